import { randomInt, randomUUID } from 'node:crypto';
import { hasBots, isSavedOnline, MODES, onlineSeatsOf } from '../../game/modes';
import { ALLIES, teamOf } from '../../game/modes/seats';
import { MAX_PLAYERS } from '../../game/players';
import { LevelShelf } from '../../net/level-shelf';
import type { ClientMessage, GamePlan } from '../../net/messages';
import { botsIn, hasTeams, isSamePlan, seatsOf } from '../../net/messages';
import { BOT_NAME, EMPTY_SEAT_NAME } from '../../net/problems';
import type { StateMessage } from '../../net/wire';
import { ProtocolError } from '../../net/wire';
import type { EveningRecord } from './evening';
import { Evening } from './evening';
import { checkOptions, setupFor } from './game-setup';
import type { Member } from './member';
import { RaceRelay } from './race-relay';
import type { Relay, RelayHost } from './relay';
import type { SharedRecord } from './shared-relay';
import { SharedRelay } from './shared-relay';

/** The protocol allows a few more, for those that the room adds as a game begins. */
const MAX_PLAN_OPTIONS = 12;

export type LobbyMessage = Extract<
  ClientMessage,
  { type: 'plan' | 'shuffle' | 'handicap' | 'turns' | 'playlist' | 'clearTable' }
>;

export interface LobbyRecord extends Pick<Lobby, 'plan' | 'revision' | 'ally'> {
  gameNumber: number;
  evening: EveningRecord;
  source: { offered: StateMessage; by: string } | SharedRecord | undefined;
}

/** What a room will play next, and who will play it. It holds all that the game needs, so that does not depend on any one member's being there. */
export class Lobby {
  /** Rises with each new plan. A member is ready for one plan, and not for whatever comes next. */
  revision = 0;
  /** A save that the host is about to name in a plan. */
  offered: StateMessage | undefined;
  /** In a game of teams: the seat that is on the first seat's side. */
  ally = 1;
  evening = new Evening();
  readonly levels = new LevelShelf();
  /** What the plan goes on from: the host's save, or the game that was stopped. */
  private source: { offered: StateMessage; by: string } | SharedRelay | undefined;
  private gameNumber = 0;

  constructor(
    public plan: GamePlan,
    private readonly host: RelayHost,
  ) {}

  get seats(): number {
    return seatsOf(this.plan);
  }

  get areAllReady(): boolean {
    const { players } = this.host.party;
    return players.length >= (hasBots(this.plan.mode) ? 1 : 2) && players.every(({ isReady }) => isReady);
  }

  /** Those who want a seat and have none, and will get one in the game after the one that they are sitting out. */
  get upNext(): Member[] {
    const waiting = this.host.party.members.filter(({ seat, wantsToWatch }) => seat === null && !wantsToWatch);
    const staying = this.evening.record.turns === 'winnerStays' ? 1 + Number(hasTeams(this.plan)) : 0;
    return this.evening.inTurn(waiting).slice(0, this.seats - staying);
  }

  get record(): LobbyRecord {
    const { plan, revision, ally, gameNumber, evening, source } = this;
    const kept = source instanceof SharedRelay ? source.record : source;
    return { plan, revision, ally, gameNumber, evening: evening.record, source: kept };
  }

  restore({ evening, source, ...fields }: LobbyRecord): void {
    Object.assign(this, fields);
    this.evening = new Evening(evening);
    this.source = source && 'kind' in source ? SharedRelay.restore(source, this.host) : source;
  }

  /** Gives the seats to those whose turn it is. With `absent`, those who are away or have dropped come last, or not at all. */
  reseat(absent?: 'last' | 'never'): void {
    const { source, host } = this;
    const wanting = host.party.members.filter((it) => !it.wantsToWatch && (it.isPresent || absent !== 'never'));
    // A game that goes on from earlier is for those whose game it is.
    const owns = ({ token }: Member): number =>
      Number(source instanceof SharedRelay ? source.seatOf(token) !== null : source?.by === token);
    const inTurn = source ? wanting.sort((a, b) => owns(b) - owns(a)) : this.evening.inTurn(wanting);
    if (absent) inTurn.sort((a, b) => Number(b.isPresent) - Number(a.isPresent));
    host.party.seat(inTurn.slice(0, this.seats), hasTeams(this.plan));
  }

  /** A player changes teams with whoever has a seat, be that a bot. */
  swap({ seat }: Member, other: number): void {
    if (seat === null || other >= MAX_PLAYERS || seat >= MAX_PLAYERS) return;
    const teamAfter = (at: number): number => teamOf(at === seat ? other : at === other ? seat : at, this.ally);
    this.ally = ALLIES.find((ally) => teamAfter(ally) === teamAfter(0)) ?? this.ally;
  }

  /** Takes one of the host's choices. Throws a `ProtocolError` for a plan that no game could start from. */
  take(message: LobbyMessage, by: Member): void {
    const { evening } = this;
    if (message.type === 'plan') this.choose(message.plan, by);
    else if (message.type === 'playlist') this.choosePlaylist(message.games, by);
    else if (message.type === 'shuffle') this.ally = ((this.ally + randomInt(ALLIES.length - 1)) % ALLIES.length) + 1;
    else if (message.type === 'turns') evening.record.turns = message.rule;
    else if (message.type === 'clearTable') evening.clearTable();
    else
      for (const member of this.host.party.members)
        if (member.id === message.member) member.handicap = message.handicap;
  }

  /** Starts the plan with the seated members, of whom there must be at least one. */
  begin(): SharedRelay | RaceRelay {
    const { plan, source, host } = this;
    const { online } = MODES[plan.mode];
    const setup = setupFor(plan, host.party.playersBySeat, this.ally);
    const names = host.party.playersBySeat.map(({ name }) => name);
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
      : new SharedRelay(header, host, source?.offered);
  }

  /** Call after a game. A game that was stopped in the middle becomes the plan, so that it can be continued. */
  follow(relay: Relay, isFinished: boolean): void {
    const { save, ...plan } = this.plan;
    const stopped = !isFinished && relay instanceof SharedRelay && relay.asSave();
    if (isFinished) {
      this.evening.count(this.host.party.members, relay.standings, ({ token }) => relay.startingSeatOf(token));
      this.evening.followPlaylist(plan);
    }
    const [listed] = this.evening.record.playlist;
    if (stopped) this.change({ ...plan, save: stopped }, relay);
    else if (save || (isFinished && listed)) this.change((isFinished && listed) || plan, undefined);
  }

  private choose(plan: GamePlan, by: Member): void {
    const { offered } = this;
    this.offered = undefined;
    // The save's state or the level was dropped if the member has only just become the host.
    if ((plan.save && !offered) || !this.check(plan, by)) return;
    if (plan.save || !isSamePlan(plan, this.plan)) this.change(plan, plan.save && offered && { offered, by: by.token });
  }

  private choosePlaylist(games: GamePlan[], by: Member): void {
    if (games.some(({ save }) => save)) throw new ProtocolError('a save in a playlist');
    if (!games.every((game) => this.check(game, by))) return;
    this.evening.setPlaylist(games);
    if (games.length > 0) this.choose(games[0], by);
  }

  /** Returns whether the room has the plan's level. */
  private check(plan: GamePlan, by: Member): boolean {
    const level = this.levels.get(plan.level)?.level;
    if (plan.level && !level) return false;
    if (plan.save && (!isSavedOnline(plan.mode) || plan.save.ships > onlineSeatsOf(plan.mode)))
      throw new ProtocolError('a save that cannot be hosted');
    if (Object.keys(plan.options).length > MAX_PLAN_OPTIONS) throw new ProtocolError('too many options');
    checkOptions(setupFor(plan, [by]), 1, level);
    return true;
  }

  private change(plan: GamePlan, source: Lobby['source']): void {
    this.plan = plan;
    this.source = source;
    this.revision++;
    for (const member of this.host.party.members) member.isReady = false;
  }
}
