import { STAND_IN_NAME } from '../../boards/refusals';
import { ROOM_LIMITS } from '../../net/limits';
import type { Hello, Refusal } from '../../net/messages';
import { BOT_NAME, EMPTY_SEAT_NAME } from '../../net/problems';
import { tokenHash } from '../boards/secrets';
import { nameKey } from '../names/name-key';
import type { MemberRecord } from './member';
import { Member } from './member';

/** A room remembers this many members who were removed, and keeps them out. */
const REMOVALS_KEPT = 64;
/** A host who is absent for no longer than this stays the host. */
const HOST_GRACE_MS = 5000;

export interface PartyRecord {
  members: MemberRecord[];
  removedTokens: string[];
  lastId: number;
}

/** Who is in a room, what they are called, who is its host, and who has which seat. */
export class Party {
  /** In order of arrival. */
  readonly members: Member[] = [];
  private readonly removedTokens: string[] = [];
  private lastId = 0;

  /** `shownName` returns a name as this room may show it, or ''. */
  constructor(
    private readonly now: () => number,
    private readonly shownName: (given: string) => string,
  ) {}

  /** The earliest member who is present. So the room goes on without its host, who is the host again on returning. */
  get host(): Member | undefined {
    const now = this.now();
    return this.members.find(({ absentSince = now }) => now - absentSince < HOST_GRACE_MS) ?? this.members[0];
  }

  get players(): Member[] {
    return this.members.filter(({ seat }) => seat !== null);
  }

  get playersBySeat(): Member[] {
    return this.players.sort((a, b) => Number(a.seat) - Number(b.seat));
  }

  get followers(): Member[] {
    return this.members.filter(({ isFollowing }) => isFollowing);
  }

  get record(): PartyRecord {
    return {
      members: this.members.map(({ record }) => record),
      removedTokens: this.removedTokens,
      lastId: this.lastId,
    };
  }

  /** Everyone is as if they had just dropped, and so has their place held. */
  restore({ members, removedTokens, lastId }: PartyRecord): void {
    for (const record of members)
      this.members.push(Object.assign(new Member(record.id, record.token, record.profile, this.now()), record));
    this.removedTokens.push(...removedTokens);
    this.lastId = lastId;
  }

  inSeat(seat: number): Member | undefined {
    return this.members.find((member) => member.seat === seat);
  }

  /** The member that someone is coming back as. */
  placeOf(hello: Hello): Member | undefined {
    const token = tokenHash(hello.token);
    return this.members.find((member) => member.token === token);
  }

  refusalFor(hello: Hello): Refusal | undefined {
    if (this.placeOf(hello)) return undefined;
    if (this.removedTokens.includes(tokenHash(hello.token))) return 'removed';
    return this.members.length >= ROOM_LIMITS.members ? 'full' : undefined;
  }

  add(hello: Hello): Member {
    const member = new Member(++this.lastId, tokenHash(hello.token), hello, this.now());
    this.members.push(member);
    return member;
  }

  delete(member: Member): void {
    this.members.splice(this.members.indexOf(member), 1);
    member.seat = null;
  }

  /** Marks silent members as absent, and drops those whose place is no longer held. Returns whether anything changed. */
  noteAbsences(now: number): boolean {
    const quiet = this.members.filter(({ isPresent, seenAt }) => isPresent && now - seenAt > ROOM_LIMITS.silenceMs);
    const expired = this.members.filter(({ peer, seenAt }) => !peer && now - seenAt > ROOM_LIMITS.heldMs);
    for (const member of quiet) member.absentSince = now;
    for (const member of expired) this.delete(member);
    return quiet.length + expired.length > 0;
  }

  ban({ token }: Member): void {
    if (this.removedTokens.push(token) > REMOVALS_KEPT) this.removedTokens.shift();
  }

  /**
   * Names those who are new or have renamed themselves, or with `isRuleNew` looks at every name again. A name that looks like
   * another's gets a number, which stays whoever else comes or goes.
   */
  updateNames(isRuleNew = false): void {
    for (const member of this.members) {
      const [given, before] = [member.profile.name, member.namedFrom];
      if (given === before?.given && !isRuleNew) continue;
      const shown = this.shownName(given) || STAND_IN_NAME;
      member.namedFrom = { given, shown };
      if (shown === before?.shown) continue;
      const others = this.members.filter((other) => other !== member).map(({ name }) => name);
      const taken = new Set([BOT_NAME, EMPTY_SEAT_NAME, ...others].map(nameKey));
      member.name = shown;
      for (let number = 2; taken.has(nameKey(member.name)); number++) member.name = `${shown} ${number}`;
    }
  }

  /**
   * Between games: gives these members the first seats, in the order in which they came. With `keepsSeats`, those who have
   * one of those seats already stay in it, and so in their team.
   */
  seat(chosen: readonly Member[], keepsSeats: boolean): void {
    for (const member of this.members)
      if (!keepsSeats || !chosen.includes(member) || (member.seat ?? 0) >= chosen.length) member.seat = null;
    for (const member of this.members)
      if (chosen.includes(member)) member.seat ??= chosen.findIndex((_, seat) => !this.inSeat(seat));
  }
}
