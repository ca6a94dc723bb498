import { MODES } from '../../game/modes';
import { Simulation } from '../../game/simulation';
import { Viewpoint } from '../../game/viewpoint';
import { clamp } from '../../math/scalar';
import type { GamePlan, Hello, MemberView, RoomView, Signal } from '../../net/messages';
import type { RoomProblem } from '../../net/problems';
import type { RaceGame, Racer } from '../../net/race-game';
import type { OnlineGame, RoomListener } from '../../net/room-client';
import { RoomClient } from '../../net/room-client';
import type { SharedGame } from '../../net/shared-game';
import { onlineSlot } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import type { Copy } from '../../saves/storage/catalogue';
import { RULES_HASH } from '../../schema/build';
import type { App } from '../../shell/app';
import type { PlayOptions, Screen } from '../../shell/screen-types';
import type { Session } from '../../shell/session';
import { newSession, unrank } from '../../shell/session';
import { accountOf } from '../leaderboards/account';
import { Connection } from './connection';
import type { RoomIdentity } from './identity';
import { planFromSave, saveReplacedBy, standingOf, unlocksIn } from './online-saves';
import { RaceChecker } from './race-checker';
import { RaceDriver } from './race-driver';
import { comingsAndGoings, type RoomNews } from './room-news';
import type { OnlineDriverParts } from './shared-driver';
import { SharedDriver } from './shared-driver';
import { SharedPause } from './shared-pause';

export interface VisitParts extends Omit<OnlineDriverParts, 'host'> {
  app: App;
  saves: SaveService;
  identity: RoomIdentity;
  aspect(): number;
  /** The scene has been built, so that a player could see their ship. */
  isSceneReady(): boolean;
  tell(news: RoomNews): void;
  /** Asks whether one of the player's saves may be replaced. */
  askToReplace(copy: Copy, agreed: () => void, hasGameBegun: boolean): void;
  /** The visit is over. With a reason, it was not the player's doing. */
  ended(reason?: RoomProblem | Error): void;
}

/** The player's stay in one room, from its lobby through its games. It keeps the app's session and screens in step with it. */
export class RoomSession implements RoomListener {
  readonly client: RoomClient;
  readonly connection: Connection;
  /** The app's session for the room's game, while that is on screen. */
  session: Session | undefined;
  /** The run whose save the player has agreed to have replaced. */
  private givenUp: string | undefined;
  private checker: RaceChecker | undefined;
  private readonly standings: Screen = { name: 'standings' };
  private pause = new SharedPause();
  private toldProfile = '';
  private lastRoom: RoomView | undefined;

  constructor(
    code: string | undefined,
    private readonly parts: VisitParts,
  ) {
    const { app, clock, identity, ended } = parts;
    const { token } = identity;
    this.client = new RoomClient(clock.now, this);
    this.connection = new Connection(code, {
      client: this.client,
      clock,
      hello: () => ({ version: RULES_HASH, token, ...this.profile }),
      dropped: () => app.interrupt(),
      ended,
    });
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
  plan({ mode, players: _, ...options }: PlayOptions, ranked = true): void {
    this.client.plan({ mode, ranked, options: options as GamePlan['options'] });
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
    const { sessionDriver } = this.parts.app;
    if (game?.kind === 'race' && sessionDriver instanceof RaceDriver)
      this.showRace(game, game.racers[(sessionDriver.racer.seat + 1) % game.racers.length]);
  }

  frame(): void {
    const { game, session, client, parts } = this;
    const profile = JSON.stringify(this.profile);
    this.connection.frame();
    if (profile !== this.toldProfile && !session) client.say({ type: 'profile', ...this.profile });
    if (!session) this.toldProfile = profile;
    if (game?.kind === 'shared' && game.info.seat !== null && !client.room?.isPublic)
      this.pause.follow(game.info, parts.app, client);
    // Not before, because it would take a core from the player's own run.
    if (session?.run.over || parts.app.screens.includes(this.standings)) this.checker?.checkNext();
    else if (this.checker && !session) this.leaveGame();
  }

  end(): void {
    this.connection.leave();
    this.leaveGame();
    this.parts.app.close(this.standings);
  }

  /** Another session has taken the screen, or the player has closed a race's standings. */
  leaveGame(): void {
    if (this.session ? this.session.run.over : this.checker) this.client.dismissResult();
    this.releaseSession();
  }

  isLooking(): boolean {
    return !document.hidden && this.parts.isSceneReady() && !this.isHoldingBack;
  }

  changed(): void {
    const { client, lastRoom, parts } = this;
    const { room } = client;
    if (room && lastRoom && room !== lastRoom) comingsAndGoings(lastRoom, room, client.me?.id).forEach(parts.tell);
    this.lastRoom = room;
    parts.app.changed();
  }

  gameBegan(): void {
    this.pause = new SharedPause();
    this.showGame();
  }

  gameStopped(game: OnlineGame): void {
    const { session, parts } = this;
    if (!session || session.run.over) return;
    this.backToLobby();
    parts.tell({ type: 'stopped', isSaved: session.slot !== undefined });
    if (game.kind === 'race') this.showStandings();
  }

  stoodBy(): void {
    this.backToLobby();
    this.parts.app.close(this.standings);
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
      aspect: clamp(Math.round(this.parts.aspect() * 20) / 20, 0.1, 10),
      unlocks: unlocksIn(profile),
      key: accountOf(profile)?.token,
    };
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

  /** Not the player's own doing, so it does not say that they have seen a result. */
  private backToLobby(): void {
    if (!this.session) return;
    this.releaseSession();
    this.parts.app.quit();
  }

  private releaseSession(): void {
    const { game } = this;
    if (game?.kind === 'shared') game.step = (inputs): void => game.confirmed.tick(inputs);
    this.checker?.stop();
    this.checker = undefined;
    this.session = undefined;
  }

  private showStandings(): void {
    const { app } = this.parts;
    const { game } = this.client;
    if (game?.kind !== 'race') return;
    this.backToLobby();
    this.checker?.stop();
    this.checker = new RaceChecker(game, () => app.changed());
    if (!app.screens.includes(this.standings)) app.open(this.standings);
  }

  private showShared(game: SharedGame, maySave: boolean): void {
    const { app, saves } = this.parts;
    const { info, confirmed } = game;
    const { mode } = info.setup;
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
      slot: info.seat === null || MODES[mode].isMatch || !maySave ? undefined : onlineSlot(mode),
      names: MODES[mode].isMatch ? info.names : undefined,
      ...standingOf(game, confirmed.run, saves),
      drive: () => new SharedDriver(game, { ...this.parts, host: app }, nameOf),
    });
  }

  private showRace(game: RaceGame, racer: Racer): void {
    const { app, saves, clock } = this.parts;
    const { info, options } = game;
    // A host may call any field the Daily, and only today's is.
    const simulation = Simulation.start({
      ...options,
      ...MODES[options.mode].replays?.forRival?.(options, clock.date()),
    });
    this.show(simulation, {
      id: `${info.runId}-${racer.seat}`,
      slot: game.own && onlineSlot(options.mode),
      ...standingOf(game, simulation.run, saves),
      drive: (session) => new RaceDriver(session, game, racer, { ...this.parts, host: app }),
    });
    this.checker = new RaceChecker(game, () => app.changed());
  }

  private show(simulation: Simulation, changes: Partial<Session>): void {
    this.checker?.stop();
    this.checker = undefined;
    this.session = newSession(simulation, { ...changes, isSpectator: this.client.game?.info.seat === null });
    this.parts.app.begin(this.session);
  }
}
