import { signal } from '@preact/signals';
import { isSavedOnline, MODES } from '../../game/modes';
import type { Simulation } from '../../game/simulation';
import { Viewpoint } from '../../game/viewpoint';
import { clamp } from '../../math/scalar';
import type { Hello, MemberView, RoomView, Signal } from '../../net/messages';
import type { RoomProblem } from '../../net/problems';
import type { RaceGame, Racer } from '../../net/race-game';
import { RaceRun } from '../../net/race-run';
import { type OnlineGame, RoomClient, type RoomListener } from '../../net/room-client';
import type { SharedGame } from '../../net/shared-game';
import type { View } from '../../render/view';
import { onlineSlot } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import type { Copy } from '../../saves/storage/catalogue';
import { RULES_HASH } from '../../schema/build';
import { serverAddress } from '../../shell/browser/server-address';
import type { Runner } from '../../shell/runner';
import { newSession, type PlayOptions, type Session, unrank } from '../../shell/session';
import { accountOf } from '../leaderboards/account';
import { Connection } from './connection';
import type { RoomIdentity } from './identity';
import { planFromSave, saveReplacedBy, standingOf, unlocksIn } from './online-saves';
import type { Pings } from './pings';
import { RaceChecker } from './race-checker';
import { RaceDriver } from './race-driver';
import { memberChanges, type RoomNews } from './room-news';
import { type OnlineDriverParts, SharedDriver } from './shared-driver';

export interface RoomSessionParts extends Omit<OnlineDriverParts, 'host'> {
  runner: Runner;
  saves: SaveService;
  identity: RoomIdentity;
  view: View;
  pings: Pings;
  windowAspect(): number;
  tell(news: RoomNews): void;
  /** Asks whether one of the player's saves may be replaced. */
  askToReplace(copy: Copy, agreed: () => void, hasGameBegun: boolean): void;
  /** The player is out of the room. With a reason, that was not their own doing. */
  ended(reason?: RoomProblem | Error): void;
}

/** The player's stay in one room, from its lobby through its games. It keeps the runner's session in step with the room. */
export class RoomSession implements RoomListener {
  /** The standings of a race are being shown, apart from any run of the player's own. */
  readonly isReviewing = signal(false);
  readonly connection: Connection;
  private readonly roomClient: RoomClient;
  /** Rises with each message that changes the client, which has no signals of its own. */
  private readonly revision = signal(0);
  private readonly shown = signal<Session | undefined>(undefined);
  /** The run whose save the player has agreed to have replaced. */
  private givenUp: string | undefined;
  private checker: RaceChecker | undefined;
  private wasPaused = false;
  private toldProfile = '';
  private lastRoom: RoomView | undefined;

  constructor(
    code: string | undefined,
    private readonly parts: RoomSessionParts,
  ) {
    const { runner, clock, identity, ended } = parts;
    const { token } = identity;
    this.roomClient = new RoomClient(clock.now, this);
    this.connection = new Connection(code, {
      server: serverAddress(),
      client: this.roomClient,
      clock,
      hello: () => ({ version: RULES_HASH, token, ...this.profile }),
      dropped: () => runner.interrupt(),
      ended,
    });
  }

  /** Reading the client subscribes a component to every change that the server makes to it. */
  get client(): RoomClient {
    void this.revision.value;
    return this.roomClient;
  }

  /** The runner's session for the room's game, while that is on screen. */
  get session(): Session | undefined {
    return this.shown.value;
  }

  /** The room's game, while it is on screen. */
  get game(): OnlineGame | undefined {
    return this.session && this.client.game;
  }

  /** A game is going that the player has not yet agreed to have replace their save. */
  get isHoldingBack(): boolean {
    const { game, room } = this.client;
    return !this.session && game?.kind === 'shared' && room?.isPlaying === true;
  }

  /** For the host. Runs that the debug handle has set up are never ranked. */
  plan(options: PlayOptions, ranked = true): void {
    this.client.plan(this.client.planOf(options, ranked));
  }

  async planFrom(copy: Copy): Promise<void> {
    const { slots } = this.parts.saves;
    const save = await slots.read(copy);
    if (save) this.client.plan(planFromSave(save, slots.hasEnded(copy.summary)), save);
  }

  /** Asks first, if the planned game would replace a save of the player's. */
  getReady(): void {
    const { plan, revision } = this.client.room ?? {};
    if (plan)
      this.afterAsking(saveReplacedBy(this.parts.saves, plan.mode, plan.save), () =>
        this.client.setReady(true, revision),
      );
  }

  /** For the host: starts the planned game now, whoever is not ready. */
  begin(): void {
    this.client.say({ type: 'begin' });
  }

  /** Puts the room's game on screen. Someone who came late, or was not there to press Ready, is asked about their save now. */
  showGame(): void {
    const { game } = this.client;
    if (!game) return;
    const { setup, runId, seat, isClosed } = game.info;
    const replaced = seat === null ? undefined : saveReplacedBy(this.parts.saves, setup.mode, { runId });
    if (game.kind === 'race' && isClosed) this.showStandings();
    else if (game.kind === 'race') this.showRace(game, game.own ?? game.racers[0]);
    else if (isClosed) this.showShared(game, !replaced);
    else {
      if (replaced && replaced.summary.runId !== this.givenUp) this.backToLobby();
      this.afterAsking(replaced, () => this.client.game === game && this.showShared(game, true));
    }
  }

  /** For a watcher of a race: follows the next racer. */
  watchNext(): void {
    const { game } = this;
    const { driver } = this.parts.runner;
    if (game?.kind === 'race' && driver instanceof RaceDriver)
      this.showRace(game, game.racers[(driver.racer.seat + 1) % game.racers.length]);
  }

  frame(): void {
    const { session, client } = this;
    const profile = JSON.stringify(this.profile);
    this.connection.frame();
    if (profile !== this.toldProfile && !session) client.say({ type: 'profile', ...this.profile });
    if (!session) this.toldProfile = profile;
    // Checks wait for the run's end, because they would take a core from the player's own run.
    if (session?.run.over || this.isReviewing.value) this.checker?.checkNext();
    else if (this.checker && !session) this.leaveGame();
  }

  /** A player's pause is everybody's. */
  sharePause(isPaused: boolean): void {
    if (this.sharesPause) this.client.say({ type: 'pause', isPaused });
  }

  end(): void {
    this.connection.leave();
    this.leaveGame();
  }

  /** Another session has taken the screen, or the player has closed a race's standings. */
  leaveGame(): void {
    if (this.session ? this.hasEnded : this.checker) this.client.dismissResult();
    this.releaseSession();
  }

  isLooking(): boolean {
    return !document.hidden && this.parts.view.isReady && !this.isHoldingBack;
  }

  changed(): void {
    const { client, lastRoom, parts } = this;
    const { room } = client;
    if (room && lastRoom && room !== lastRoom) memberChanges(lastRoom, room, client.me?.id).forEach(parts.tell);
    this.lastRoom = room;
    this.followPause();
    this.revision.value++;
  }

  gameBegan(): void {
    this.wasPaused = false;
    this.showGame();
  }

  gameStopped(game: OnlineGame): void {
    const { session, parts } = this;
    if (!session || this.hasEnded) return;
    this.backToLobby();
    parts.tell({ type: 'stopped', isSaved: session.slot !== undefined });
    if (game.kind === 'race') this.showStandings();
  }

  stoodBy(): void {
    this.backToLobby();
    this.isReviewing.value = false;
  }

  autopiloted(): void {
    if (!this.session?.ranked || this.session.run.over) return;
    unrank(this.session, 'autopilot');
    this.parts.tell({ type: 'autopilot' });
  }

  desynced(): void {
    if (this.session?.ranked) unrank(this.session, 'resynced');
    this.parts.tell({ type: 'desync' });
  }

  signalled(member: MemberView, signal: Signal): void {
    this.parts.pings.add(member.id, signal);
    this.parts.tell({ type: 'signal', member, signal });
  }

  timed(sent: number, answered: number): void {
    this.parts.probe.roundTrip?.(sent, answered);
  }

  failed(error: Error): void {
    this.parts.ended(error);
  }

  private get profile(): Pick<Hello, 'name' | 'aspect' | 'unlocks' | 'key'> {
    const { profile } = this.parts.saves;
    return {
      name: profile.name,
      aspect: clamp(Math.round(this.parts.windowAspect() * 20) / 20, 0.1, 10),
      unlocks: unlocksIn(profile),
      key: accountOf(profile)?.token,
    };
  }

  /** The game on screen has come to its results. The end of a time trial's try is not that. */
  private get hasEnded(): boolean {
    return this.session?.run.over === true && !this.parts.runner.driver.restart;
  }

  private get sharesPause(): boolean {
    const { game, client } = this;
    return game?.kind === 'shared' && game.info.seat !== null && !client.room?.isPublic;
  }

  /** Follows another player's pause, without telling the room of it again. */
  private followPause(): void {
    const { runner } = this.parts;
    const isPaused = (this.game?.info.pause?.by ?? null) !== null;
    if (!this.sharesPause || isPaused === this.wasPaused) return;
    this.wasPaused = isPaused;
    runner.paused.value = isPaused ? (runner.paused.value ?? { asked: false }) : undefined;
    if (isPaused) runner.interrupt();
  }

  private afterAsking(replaced: Copy | undefined, proceed: () => void): void {
    const agreed = (): void => {
      this.givenUp = replaced?.summary.runId;
      proceed();
    };
    if (replaced && replaced.summary.runId !== this.givenUp)
      this.parts.askToReplace(replaced, agreed, this.isHoldingBack);
    else proceed();
  }

  /** Leaves the game without telling the server that the player has seen its result. */
  private backToLobby(): void {
    if (!this.session) return;
    this.releaseSession();
    this.parts.runner.quit();
  }

  private releaseSession(): void {
    const { game } = this;
    if (game?.kind === 'shared') game.step = (inputs): void => game.confirmed.tick(inputs);
    this.checker?.stop();
    this.checker = undefined;
    this.shown.value = undefined;
  }

  private showStandings(): void {
    const { game } = this.client;
    if (game?.kind !== 'race') return;
    this.backToLobby();
    this.checker?.stop();
    this.checker = new RaceChecker(game);
    this.isReviewing.value = true;
  }

  private showShared(game: SharedGame, maySave: boolean): void {
    const { runner, saves } = this.parts;
    const { info, confirmed } = game;
    const { mode } = info.setup;
    const { online } = MODES[mode];
    const nameOf = (player: number): string | undefined => {
      const { room } = this.client;
      const member = room?.members.find(({ seat }) => seat === player);
      // A newcomer may take a seat, and is still to be named in the results.
      if (room?.isPlaying && member && this.client.game === game) info.names[player] = member.name;
      return info.names[player];
    };
    this.show(confirmed, {
      id: info.runId,
      viewpoint: new Viewpoint(confirmed.run, info.seat === null ? undefined : [info.seat]),
      slot: info.seat === null || !isSavedOnline(mode) || !maySave ? undefined : onlineSlot(mode),
      names: online?.kind === 'shared' && online.recordsNames ? info.names : undefined,
      ...standingOf(game, confirmed.run, saves),
      drive: () => new SharedDriver(game, { ...this.parts, host: runner }, nameOf),
    });
  }

  private showRace(game: RaceGame, racer: Racer, begun?: RaceRun): void {
    const { runner, saves, clock } = this.parts;
    const { info, options } = game;
    // A host may call any field the Daily, and only today's is.
    const race =
      begun ?? new RaceRun({ ...options, ...MODES[options.mode].replays?.forGhostRace?.(options, clock.date()) });
    const isTrial = race.limit !== undefined;
    const movedOn = (): void => {
      if (race.isOver) this.showStandings();
      else this.showRace(game, racer, race);
    };
    if (begun && this.session) this.session.isAbandoned = true;
    this.show(race.simulation, {
      id: `${info.runId}-${racer.seat}${isTrial ? `-${race.tries}` : ''}`,
      slot: game.own && !isTrial ? onlineSlot(options.mode) : undefined,
      ...standingOf(game, race.simulation.run, saves),
      drive: (session) => new RaceDriver(session, game, racer, race, { ...this.parts, host: runner, movedOn }),
    });
    if (!isTrial) this.checker = new RaceChecker(game);
  }

  private show(simulation: Simulation, changes: Partial<Session>): void {
    this.checker?.stop();
    this.checker = undefined;
    const session = newSession(simulation, { ...changes, isSpectator: this.client.game?.info.seat === null });
    this.isReviewing.value = false;
    this.shown.value = session;
    this.parts.runner.begin(session);
    this.followPause();
  }
}
