import type { Member } from './member';

const TICKS_KEPT = 16;

/** The checksum of most players. Once no majority is possible, the first player's counts. */
function majorityChecksum(reported: ReadonlyMap<Member, number>, players: readonly Member[]): number | undefined {
  const values = players.map((player) => reported.get(player));
  const isMost = (value: number | undefined): boolean =>
    value !== undefined && 2 * values.filter((other) => other === value).length > values.length;
  return values.find(isMost) ?? (values.length <= 2 || !values.includes(undefined) ? values[0] : undefined);
}

/** What each member's game has come to at the last few ticks that are checked. */
export class Checksums {
  private readonly byTick = new Map<number, Map<Member, number>>();

  /** Returns the members whose games are now known to be wrong at that tick. */
  add(member: Member, tick: number, checksum: number, players: readonly Member[]): Member[] {
    const { byTick } = this;
    const reported = byTick.get(tick) ?? new Map<Member, number>();
    byTick.set(tick, reported.set(member, checksum));
    if (byTick.size > TICKS_KEPT) byTick.delete(Math.min(...byTick.keys()));
    const right = majorityChecksum(reported, players);
    return right === undefined ? [] : [...reported.keys()].filter((other) => reported.get(other) !== right);
  }

  /** Call when a member's game has been replaced. */
  forget(member: Member): void {
    for (const reported of this.byTick.values()) reported.delete(member);
  }
}
