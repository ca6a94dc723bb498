import { ROOM_LIMITS } from '../../net/limits';
import type { EveningView, GamePlan, TableRow, TurnRule } from '../../net/messages';
import { isSamePlan } from '../../net/messages';
import type { Member } from './member';

/** What the evening knows of one browser. It outlasts the member, so that leaving and coming back changes nothing. */
interface Entry extends TableRow {
  satOut: number;
  /** The number of the last game that they played, or 0. */
  lastPlayed: number;
  wonLast: boolean;
}

export interface EveningRecord {
  turns: TurnRule;
  games: number;
  /** By token. */
  entries: Map<string, Entry>;
  playlist: GamePlan[];
  played: number;
}

const NEWCOMER = { points: 0, wins: 0, games: 0, satOut: 0, lastPlayed: 0, wonLast: false };

/** What lasts from one of a room's games to the next: the table, whose turn it is, and the playlist. */
export class Evening {
  constructor(
    readonly record: EveningRecord = { turns: 'takeTurns', games: 0, entries: new Map(), playlist: [], played: 0 },
  ) {}

  view(members: readonly Member[]): EveningView {
    const { turns, entries, playlist, played } = this.record;
    for (const { token, id, name } of members) Object.assign(entries.get(token) ?? {}, { member: id, name });
    const table = [...entries.values()]
      .filter(({ games }) => games > 0)
      .sort((a, b) => b.points - a.points || b.wins - a.wins)
      .map(({ member, name, points, wins, games }) => ({ member, name, points, wins, games }));
    return { turns, table, playlist, played };
  }

  /** In the order of their claims to a seat: a winner who stays, whoever has sat out most, and then whoever has waited longest. */
  inTurn(members: readonly Member[]): Member[] {
    const claims = new Map(members.map((member) => [member, this.claimOf(member)]));
    return members.toSorted((a, b) => {
      const [one, other] = [claims.get(a) ?? [], claims.get(b) ?? []];
      return other[0] - one[0] || other[1] - one[1] || other[2] - one[2];
    });
  }

  /**
   * Counts a game that has come to its result. Each player gets a point, and one more for each seat that finished behind
   * theirs. `standings` is by seat, and `seatOf` gives the seat that a member played the whole game in.
   */
  count(members: readonly Member[], standings: readonly number[], seatOf: (member: Member) => number | null): void {
    const { record } = this;
    const satOut = members.map((member) => this.satOutOf(member));
    record.games++;
    for (const entry of record.entries.values()) entry.wonLast = false;
    for (const [at, member] of members.entries()) {
      if (member.seat === null && (member.wantsToWatch || !member.isPresent)) continue;
      const entry = this.entryOf(member, members);
      entry.satOut = satOut[at] + Number(member.seat === null);
      if (member.seat === null) continue;
      const own = standings[seatOf(member) ?? -1] ?? -Infinity;
      const beaten = standings.filter((other) => other < own).length;
      entry.wonLast = beaten > 0 && own === Math.max(...standings);
      entry.points += 1 + beaten;
      entry.wins += Number(entry.wonLast);
      entry.games++;
      entry.lastPlayed = record.games;
    }
  }

  /** Whose turn it is stays as it was. */
  clearTable(): void {
    for (const entry of this.record.entries.values()) Object.assign(entry, { points: 0, wins: 0, games: 0 });
    if (this.record.playlist.length === 0) this.record.played = 0;
  }

  setPlaylist(games: GamePlan[]): void {
    const { record } = this;
    // A list that has been played out, or that the host has emptied, is over.
    if (record.playlist.length === 0 || games.length === 0) record.played = 0;
    record.playlist = games;
  }

  /** Call after a game has been counted. A game that was not the playlist's leaves that where it was. */
  followPlaylist(finished: GamePlan): void {
    const { record } = this;
    if (record.playlist.length === 0) record.played = 0;
    else if (isSamePlan(finished, record.playlist[0])) {
      record.playlist.shift();
      record.played++;
    }
  }

  private claimOf(member: Member): number[] {
    const { wonLast, lastPlayed } = this.record.entries.get(member.token) ?? NEWCOMER;
    return [Number(wonLast && this.record.turns === 'winnerStays'), this.satOutOf(member), -lastPlayed];
  }

  /** Nobody is more than one turn behind, or a newcomer or a beaten winner would sit out several games to catch up. */
  private satOutOf({ token }: Member): number {
    const { entries } = this.record;
    const most = Math.max(0, ...Array.from(entries.values(), ({ satOut }) => satOut));
    return Math.max(entries.get(token)?.satOut ?? 0, most - 1);
  }

  /** A full table forgets the lowest of those who have left. */
  private entryOf({ token, id, name }: Member, members: readonly Member[]): Entry {
    const { entries } = this.record;
    const entry = entries.get(token) ?? { ...NEWCOMER, member: id, name };
    entries.set(token, entry);
    const gone = [...entries].filter(([other]) => !members.some((member) => member.token === other));
    if (entries.size > ROOM_LIMITS.tableRows) entries.delete(gone.sort(([, a], [, b]) => a.points - b.points)[0][0]);
    return entry;
  }
}
