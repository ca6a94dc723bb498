import CRC32 from 'crc-32';
import { levelIdOf } from '../../game/levels/level';
import type { Draft } from '../levels/draft';
import type { OwnLook } from '../model/schemas';
import { contentsKey, sortedBy } from './order';

/** Leaves room in an id for the suffix. */
const STEM_LENGTH = 55;

/**
 * Nothing says whether one version of a thing was made from another, so both stay: the later under its id, and the
 * earlier under an id that is made from its work. `join` is for two that are the same work.
 */
function everyVersion<T extends { id: string }>(
  items: readonly T[],
  dateOf: (item: T) => string,
  workOf: (item: T) => unknown,
  join: (later: T, earlier: T) => T,
): T[] {
  const byId = new Map<string, T>();
  const place = (item: T): void => {
    const held = byId.get(item.id);
    const work = contentsKey(workOf(item));
    if (!held || contentsKey(workOf(held)) === work) byId.set(item.id, held ? join(held, item) : item);
    else place({ ...item, id: `${item.id.slice(0, STEM_LENGTH)}-${(CRC32.str(item.id + work) >>> 0).toString(36)}` });
  };
  for (const item of sortedBy(items, (each) => [dateOf(each)]).reverse()) place(item);
  return sortedBy([...byId.values()], (each) => [dateOf(each)]);
}

export function mergeLooks(own: readonly OwnLook[], other: readonly OwnLook[]): OwnLook[] {
  return everyVersion(
    [...own, ...other],
    ({ changedAt }) => changedAt,
    ({ values }) => values,
    (later) => later,
  );
}

function joinDrafts(later: Draft, earlier: Draft): Draft {
  const levelId = levelIdOf(later.level);
  const clears = [later, earlier].flatMap(({ clear }) => clear ?? []);
  return {
    ...later,
    // A level that either device still has is wanted.
    deletedAt: earlier.deletedAt && later.deletedAt,
    clear: sortedBy(clears, (clear) => [clear.levelId !== levelId, clear.proof.ticks])[0],
    listing: later.listing ?? earlier.listing,
  };
}

export function mergeDrafts(own: readonly Draft[], other: readonly Draft[]): Draft[] {
  return everyVersion(
    [...own, ...other],
    ({ editedAt }) => editedAt,
    ({ level }) => level,
    joinDrafts,
  );
}
