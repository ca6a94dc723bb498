import type { ConfirmedChoice } from '../../net/messages';
import type { Member } from './member';
import type { RelayHost } from './relay';

const MAX_WAITING = 8;

type Choice = Omit<ConfirmedChoice, 'tick'>;

/** The menu choices of a shared game that wait for a tick, and the votes on those that take every player. */
export class ChoiceQueue {
  private readonly waiting: Choice[] = [];
  /** The tick of the last joint choice, or infinity until it has one. A vote from before it was for the screen that it closed. */
  private decidedAt = -1;

  constructor(
    private readonly host: RelayHost,
    private readonly isJoint: (choice: string) => boolean,
  ) {}

  get length(): number {
    return this.waiting.length;
  }

  /** Adds a choice that the server itself makes. */
  add(choice: Choice): void {
    this.waiting.push(choice);
  }

  /** `seenTick` is how far the member's game had got. */
  take(member: Member, seat: number, choice: string, seenTick: number): void {
    if (!this.isJoint(choice)) {
      if (this.waiting.length < MAX_WAITING) this.waiting.push({ seat, choice });
    } else if (seenTick > this.decidedAt) {
      member.vote = choice;
      this.host.changed();
    }
  }

  /** Decides once all the players who are present agree. That can also come about by one's going away. */
  countVotes(): void {
    const { members } = this.host.party;
    const voter = members.find(({ vote, isPresent }) => vote !== null && isPresent);
    if (!voter?.vote || voter.seat === null) return;
    if (members.some(({ seat, isPresent, vote }) => seat !== null && isPresent && vote !== voter.vote)) return;
    this.waiting.push({ seat: voter.seat, choice: voter.vote });
    this.decidedAt = Infinity;
    for (const member of members) member.vote = null;
    this.host.changed();
  }

  next(tick: number): ConfirmedChoice | undefined {
    const next = this.waiting.shift();
    if (next && this.isJoint(next.choice)) this.decidedAt = tick;
    return next && { ...next, tick };
  }
}
