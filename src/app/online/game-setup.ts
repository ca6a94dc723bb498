import type { ModeId } from '../../game/modes';
import { MODES, ONLINE_MODE_IDS } from '../../game/modes';
import { tuningChanges } from '../../game/modes/dials';
import type { ReadonlyRun } from '../../game/readonly-run';
import { clamp } from '../../math/scalar';
import type { GameInfo, GameSetup, MemberView, RoomView } from '../../net/messages';
import { unranked } from '../../saves/model/progress';
import type { Profile, Save } from '../../saves/model/schemas';
import { SLOT_NAMES } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import type { Copy } from '../../saves/storage/catalogue';
import type { Session } from '../session';
import { randomSeed } from '../session';

/** The arena is never narrower or wider than this, whatever the windows are. */
const ASPECTS = { least: 4 / 3, most: 2.1 };

function unlocksOf(mode: ModeId): { option: string; progress: string } | undefined {
  const { online } = MODES[mode];
  return online?.kind === 'shared' ? online.unlocks : undefined;
}

/** All that a profile has found that matters to an online game. */
export function unlocksIn(profile: Profile): string[] {
  const fields = profile as unknown as Record<string, string[] | undefined>;
  return ONLINE_MODE_IDS.flatMap((mode) => fields[unlocksOf(mode)?.progress ?? ''] ?? []);
}

/** One arena has to suit every window. An upright one shows it turned, so that counts as lying down. */
function agreedAspect(players: readonly MemberView[]): number {
  const product = players.reduce((all, { aspect }) => all * Math.max(aspect, 1 / aspect), 1);
  return clamp(product ** (1 / players.length), ASPECTS.least, ASPECTS.most);
}

/** The game that the host has picked, with everything that decides a run agreed. */
export function setupFor({ plan: { mode, options }, members }: RoomView, ranked: boolean): GameSetup {
  const players = members.filter(({ seat }) => seat !== null);
  const unlocks = unlocksOf(mode);
  // Only what every player has counts as found, so that each can still find what they lack.
  const known = (players[0]?.unlocks ?? []).filter((id) => players.every((player) => player.unlocks.includes(id)));
  const agreed = { aspect: agreedAspect(players), ...(unlocks && { [unlocks.option]: known }) };
  return { mode, ranked, options: { seed: randomSeed(), ...options, ...agreed } };
}

/** `hasEnded` is for a copy of a run that was played on to its end, which is not ranked a second time. */
export function setupFromSave(save: Save, hasEnded: boolean): GameSetup {
  const { runId, ranked, mark, slowed, run } = hasEnded ? unranked(save, 'reloaded') : save;
  const id = hasEnded ? `run-${randomSeed().toString(36)}-${randomSeed().toString(36)}` : runId;
  return { mode: run.mode, options: {}, ranked, save: { runId: id, ships: run.ships.length, mark, slowed } };
}

/** The saves that a room can go on from: unfinished, and with a ship for a second player. */
export function hostableCopies({ slots }: SaveService): Copy[] {
  const copies = SLOT_NAMES.flatMap((slot) => slots.newest(slot) ?? [])
    .filter(
      ({ summary: { mode, players, over } }) =>
        MODES[mode].online?.kind === 'shared' && !MODES[mode].isMatch && players > 1 && !over,
    )
    .sort((a, b) => b.key[2] - a.key[2]);
  return copies.filter((copy, at) => copies.findIndex(({ summary }) => summary.runId === copy.summary.runId) === at);
}

/** How an online game stands in this profile. A watcher earns nothing. */
export function standingOf(
  info: GameInfo,
  run: ReadonlyRun,
  profile: Profile,
): Pick<Session, 'ranked' | 'mark' | 'slowed'> {
  const { ranked, save } = info.setup;
  const standing = {
    ranked: ranked && info.seat !== null,
    mark: info.seat === null ? undefined : save?.mark,
    slowed: save?.slowed ?? false,
  };
  if (info.seat === null) return standing;
  if (Object.keys(tuningChanges(run.tuning)).length > 0) return { ...standing, ranked: false, mark: 'tuned' };
  if (!ranked) return standing;
  // Another player's save is a stranger's file, unless this profile was in that run before.
  const isKnown = [...profile.recent, ...profile.scores].some(({ runId }) => runId === info.runId);
  if (save && !isKnown) return { ...standing, ranked: false, mark: 'imported' };
  return info.desyncs > 0 ? { ...standing, ranked: false, mark: 'resynced' } : standing;
}
