import { ROOM_LIMITS } from '../../net/limits';
import type { Hello, Refusal } from '../../net/messages';
import { Member } from './member';

/** A room remembers this many members who were removed, and keeps them out. */
const REMOVALS_KEPT = 64;

/** Who is in a room, who is its host, and who has which seat. */
export class Party {
  /** In the order in which they came. */
  readonly members: Member[] = [];
  private readonly removedTokens: string[] = [];
  private lastId = 0;

  /** The connected member who came first. So the room goes on without its host, who is the host again on returning. */
  get host(): Member | undefined {
    return this.members.find(({ peer }) => peer) ?? this.members[0];
  }

  get players(): Member[] {
    return this.members.filter(({ seat }) => seat !== null);
  }

  inSeat(seat: number): Member | undefined {
    return this.members.find((member) => member.seat === seat);
  }

  /** The member that someone is coming back as. */
  placeOf({ token, earlierToken }: Hello): Member | undefined {
    return (
      this.members.find((member) => member.token === token) ??
      this.members.find((member) => member.token === earlierToken && !member.peer)
    );
  }

  refusalFor(hello: Hello): Refusal | undefined {
    if (this.placeOf(hello)) return undefined;
    if (this.removedTokens.some((token) => token === hello.token || token === hello.earlierToken)) return 'removed';
    return this.members.length >= ROOM_LIMITS.members ? 'full' : undefined;
  }

  add(hello: Hello, now: number): Member {
    const member = new Member(++this.lastId, hello, now);
    this.members.push(member);
    return member;
  }

  delete(member: Member): void {
    this.members.splice(this.members.indexOf(member), 1);
    member.seat = null;
  }

  keepOut({ token }: Member): void {
    if (this.removedTokens.push(token) > REMOVALS_KEPT) this.removedTokens.shift();
  }

  /** Whether a member's place has been held for as long as it is. */
  hasExpired({ peer, seenAt }: Member, now: number): boolean {
    return !peer && now - seenAt > (this.members.length === 1 ? ROOM_LIMITS.lastMemberHeldMs : ROOM_LIMITS.heldMs);
  }

  /** Between games: the seats go to those who want one, in the order in which they came. */
  reseat(seats: number, canSit: (member: Member) => boolean = () => true): void {
    let next = 0;
    for (const member of this.members)
      member.seat = next < seats && !member.wantsToWatch && canSit(member) ? next++ : null;
  }
}
