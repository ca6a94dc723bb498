import { randomUUID } from 'node:crypto';
import { hasBots, isSavedOnline, MODES, onlineSeatsOf } from '../../game/modes';
import { LevelShelf } from '../../net/level-shelf';
import type { GamePlan } from '../../net/messages';
import { botsIn } from '../../net/messages';
import { BOT_NAME, EMPTY_SEAT_NAME } from '../../net/problems';
import type { StateMessage } from '../../net/wire';
import { ProtocolError } from '../../net/wire';
import { checkOptions, setupFor } from './game-setup';
import type { Member } from './member';
import { RaceRelay } from './race-relay';
import type { Relay, RelayHost } from './relay';
import { SharedRelay } from './shared-relay';

/** What a room will play next. It holds all that the game needs, so that does not depend on any one member's being there. */
export class Lobby {
  /** Rises with each new plan. A member is ready for one plan, and not for whatever comes next. */
  revision = 0;
  /** A save that the host is about to name in a plan. */
  offered: StateMessage | undefined;
  readonly levels = new LevelShelf();
  /** What the plan goes on from: the host's save, or the game that was stopped. */
  private source: StateMessage | SharedRelay | undefined;
  private gameNumber = 0;

  constructor(
    public plan: GamePlan,
    private readonly host: RelayHost,
  ) {}

  get seats(): number {
    return this.plan.save?.ships ?? onlineSeatsOf(this.plan.mode);
  }

  get areAllReady(): boolean {
    const { players } = this.host.party;
    return players.length >= (hasBots(this.plan.mode) ? 1 : 2) && players.every(({ isReady }) => isReady);
  }

  /** Takes the host's plan. Throws a `ProtocolError` for a plan that no game could start from. */
  choose(plan: GamePlan, by: Member): void {
    const { offered } = this;
    this.offered = undefined;
    const level = this.levels.get(plan.level)?.level;
    // The save's state or the level was dropped if the member has only just become the host.
    if ((plan.save && !offered) || (plan.level && !level)) return;
    if (plan.save && (!isSavedOnline(plan.mode) || plan.save.ships > onlineSeatsOf(plan.mode)))
      throw new ProtocolError('a save that cannot be hosted');
    checkOptions(setupFor(plan, [by]), 1, level);
    if (plan.save || JSON.stringify(plan) !== JSON.stringify(this.plan)) this.change(plan, plan.save && offered);
  }

  /** Starts the plan with the seated members, of whom there must be at least one. */
  begin(): Relay {
    const { plan, source, host } = this;
    const { online } = MODES[plan.mode];
    const setup = setupFor(plan, host.party.players);
    const names = host.party.players.map(({ name }) => name);
    checkOptions(setup, names.length, this.levels.get(plan.level)?.level);
    names.push(...Array<string>(botsIn(setup)).fill(BOT_NAME));
    // A save's ship that nobody is here to fly goes to the autopilot, and to the next who comes.
    while (names.length < (setup.save?.ships ?? 0)) names.push(EMPTY_SEAT_NAME);
    // Game number 0 is reserved for a save that the host offers.
    this.gameNumber = (this.gameNumber % 255) + 1;
    const header = { number: this.gameNumber, runId: setup.save?.runId ?? `online-${randomUUID()}`, setup, names };
    if (source instanceof SharedRelay) return source.resume(header);
    return online?.kind === 'race'
      ? new RaceRelay(header, host, online.seconds)
      : new SharedRelay(header, host, source);
  }

  /** Call after a game. A game that was stopped in the middle becomes the plan, so that it can be continued. */
  follow(relay: Relay, isFinished: boolean): void {
    const { save, ...plan } = this.plan;
    const stopped = !isFinished && relay instanceof SharedRelay && relay.asSave();
    if (stopped) this.change({ ...plan, save: stopped }, relay);
    else if (save) this.change(plan, undefined);
  }

  private change(plan: GamePlan, source: Lobby['source']): void {
    this.plan = plan;
    this.source = source;
    this.revision++;
    for (const member of this.host.party.members) member.isReady = false;
  }
}
