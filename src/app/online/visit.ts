import { MODES } from '../../game/modes';
import { Simulation } from '../../game/simulation';
import { Viewpoint } from '../../game/viewpoint';
import { clamp } from '../../math/scalar';
import type { GamePlan, Hello, MemberView, RoomView, Signal } from '../../net/messages';
import type { RaceGame, Racer } from '../../net/race-game';
import type { OnlineGame, RoomListener } from '../../net/room-client';
import { RoomClient } from '../../net/room-client';
import type { SharedGame } from '../../net/shared-game';
import { onlineSlot } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import type { Copy } from '../../saves/storage/catalogue';
import { RULES_HASH } from '../../schema/build';
import type { RoomProblem } from '../../text/online';
import { EMPTY_SEAT_NAME } from '../../text/online';
import type { App } from '../app';
import type { PlayOptions } from '../screens';
import type { Session } from '../session';
import { newSession, unrank } from '../session';
import { Connection } from './connection';
import { setupFor, setupFromSave, standingOf, unlocksIn } from './game-setup';
import { nameIn } from './names';
import { RaceChecker } from './race-checker';
import { RaceDriver } from './race-driver';
import type { OnlineDriverParts } from './shared-driver';
import { SharedDriver } from './shared-driver';

export interface VisitParts extends Omit<OnlineDriverParts, 'host'> {
  app: App;
  saves: SaveService;
  aspect(): number;
  /** Something for the player to know, that needs no answer. */
  tell(news: RoomNews): void;
  /** The visit is over. With a reason, it was not the player's doing. */
  ended(reason?: RoomProblem | Error): void;
}

export type RoomNews =
  | { type: 'signal'; member: MemberView; signal: Signal }
  | { type: 'desync' }
  | { type: 'stopped'; isSaved: boolean }
  | { type: 'joined' | 'left' | 'dropped' | 'returned'; name: string };

/** The player's stay in one room, from its lobby through its games. It keeps the app's session and screens in step with it. */
export class Visit implements RoomListener {
  readonly client: RoomClient;
  readonly connection: Connection;
  /** The app's session for the room's game, while that is on screen. */
  session: Session | undefined;
  /** For the host: the save that the next game goes on from. */
  private save: Copy | undefined;
  private isRanked = true;
  /** The host has asked for the game that everyone is ready for. */
  private hasAskedToBegin = false;
  private checker: RaceChecker | undefined;
  private pause = { isShown: false, isShared: false };
  private toldProfile = '';
  private lastRoom: RoomView | undefined;

  constructor(
    code: string | undefined,
    private readonly parts: VisitParts,
  ) {
    const { app, clock, ended } = parts;
    this.client = new RoomClient(clock.now, this);
    this.connection = new Connection(code, {
      client: this.client,
      clock,
      hello: () => ({ version: RULES_HASH, ...this.profile }),
      dropped: () => app.interrupt(),
      ended,
    });
  }

  /** The room's game, while it is on screen. */
  get game(): OnlineGame | undefined {
    return this.session && this.client.game;
  }

  /** For the host. Runs that the debug handle has set up are never ranked. */
  plan({ mode, players: _, ...options }: PlayOptions, isRanked = true): void {
    this.save = undefined;
    this.isRanked = isRanked;
    this.client.say({ type: 'plan', plan: { mode, options: options as GamePlan['options'] } });
  }

  planFrom(copy: Copy): void {
    const { mode, wave } = copy.summary;
    this.save = copy;
    this.client.say({ type: 'plan', plan: { mode, options: {}, savedAtWave: wave } });
  }

  /** For the host: starts the planned game with whoever has a seat. */
  async begin(): Promise<void> {
    const { client, parts } = this;
    const copy = client.room?.plan.savedAtWave === undefined ? undefined : this.save;
    const save = copy && (await parts.saves.slots.read(copy));
    if (copy && save) client.begin(setupFromSave(save, parts.saves.slots.hasEnded(copy.summary)), save);
    else if (client.room && !copy) client.begin(setupFor(client.room, this.isRanked));
  }

  /** For a watcher of a race: follows the next racer. */
  watchNext(): void {
    const { game } = this;
    const { sessionDriver } = this.parts.app;
    if (game?.kind === 'race' && sessionDriver instanceof RaceDriver)
      this.showRace(game, game.racers[(sessionDriver.racer.seat + 1) % game.racers.length]);
  }

  frame(): void {
    const { game, session, client } = this;
    const profile = JSON.stringify(this.profile);
    this.connection.frame();
    if (profile !== this.toldProfile && !session) client.say({ type: 'profile', ...this.profile });
    if (!session) this.toldProfile = profile;
    if (game?.kind === 'shared' && game.info.seat !== null && !client.room?.isPublic) this.followPause(game);
    // Not before, because it would take a core from the player's own run.
    if (session?.run.over) this.checker?.checkNext();
  }

  end(): void {
    this.connection.leave();
    this.leaveGame();
  }

  /** Another session has taken the screen. */
  leaveGame(): void {
    const { game } = this;
    if (game?.kind === 'shared') game.step = (inputs): void => game.confirmed.tick(inputs);
    this.checker?.stop();
    this.checker = undefined;
    this.session = undefined;
  }

  changed(): void {
    const { room, isHost } = this.client;
    const players = room?.members.filter(({ seat }) => seat !== null) ?? [];
    const hasBots = room !== undefined && MODES[room.plan.mode].botsFor !== undefined;
    const areAllReady =
      isHost && !room?.isPlaying && players.length > Number(!hasBots) && players.every(({ isReady }) => isReady);
    if (areAllReady && !this.hasAskedToBegin) void this.begin();
    this.hasAskedToBegin = areAllReady;
    if (room && room !== this.lastRoom) this.follow(room);
    this.parts.app.changed();
  }

  gameBegan(game: OnlineGame): void {
    this.pause = { isShown: false, isShared: false };
    this.save = undefined;
    if (game.kind === 'race') this.showRace(game, game.own ?? game.racers[0]);
    else this.showShared(game);
  }

  gameStopped(game: OnlineGame): void {
    const { session, parts } = this;
    const isComplete = game.kind === 'race' && !game.own && game.racers.every(({ latest }) => latest?.isOver);
    if (!session || session.run.over || isComplete) return;
    parts.app.quit();
    parts.tell({ type: 'stopped', isSaved: session.slot !== undefined });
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

  private get profile(): Pick<Hello, 'name' | 'aspect' | 'unlocks'> {
    const { profile } = this.parts.saves;
    return {
      name: profile.name,
      aspect: clamp(Math.round(this.parts.aspect() * 20) / 20, 0.1, 10),
      unlocks: unlocksIn(profile),
    };
  }

  private follow(room: RoomView): void {
    const { lastRoom, client, parts } = this;
    this.lastRoom = room;
    // The game ended while this player was cut off from it.
    if (!room.isPlaying && this.game?.kind === 'shared') this.gameStopped(this.game);
    // A save is its host's own, and the plan may have outlasted either.
    if (client.isHost && !room.isPlaying && room.plan.savedAtWave !== undefined && !this.save)
      this.plan({ mode: room.plan.mode });
    if (!lastRoom) return;
    for (const member of room.members.filter(({ id }) => id !== client.me?.id)) {
      const was = lastRoom.members.find(({ id }) => id === member.id)?.presence;
      const name = nameIn(room, member);
      if (!was) parts.tell({ type: 'joined', name });
      else if ((was === 'dropped') !== (member.presence === 'dropped'))
        parts.tell({ type: was === 'dropped' ? 'returned' : 'dropped', name });
    }
    for (const member of lastRoom.members.filter(({ id }) => !client.member(id)))
      parts.tell({ type: 'left', name: nameIn(lastRoom, member) });
  }

  private showShared(game: SharedGame): void {
    const { app, saves } = this.parts;
    const { info, confirmed } = game;
    // A newcomer may take a seat, and is still to be named in the results.
    const names = [...info.names];
    const nameOf = (player: number): string | undefined => {
      const { room } = this.client;
      const member = room?.members.find(({ seat }) => seat === player);
      if (room?.isPlaying && member) names[player] = member.name;
      // By seat, so that nobody's number changes when another comes or goes.
      const isShared = names.some((name, other) => other !== player && name === names[player]);
      return isShared && names[player] !== EMPTY_SEAT_NAME ? `${names[player]} ${player + 1}` : names[player];
    };
    this.show(confirmed, {
      id: info.runId,
      viewpoint: new Viewpoint(confirmed.run, info.seat === null ? undefined : [info.seat]),
      slot: info.seat === null || MODES[info.setup.mode].isMatch ? undefined : onlineSlot(info.setup.mode),
      ...standingOf(info, confirmed.run, saves.profile),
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
      ...standingOf(info, simulation.run, saves.profile),
      drive: (session) => new RaceDriver(session, game, racer, { ...this.parts, host: app }),
    });
    this.checker = new RaceChecker(game, () => app.changed());
  }

  private show(simulation: Simulation, changes: Partial<Session>): void {
    this.checker?.stop();
    this.session = newSession(simulation, changes);
    this.parts.app.begin(this.session);
  }

  /** Opening the pause menu pauses the game for all, and closing it resumes. The other players' menus follow. */
  private followPause({ info }: SharedGame): void {
    const { app } = this.parts;
    const menuAt = (): number => app.screens.findIndex(({ name }) => name === 'pause');
    const isShared = (info.pause?.by ?? null) !== null;
    const isShown = menuAt() >= 0;
    if (isShown !== this.pause.isShown) this.client.say({ type: 'pause', isPaused: isShown });
    else if (isShared && !this.pause.isShared && !isShown) app.open({ name: 'pause', asked: false });
    else if (!isShared && this.pause.isShared && isShown)
      for (const screen of app.screens.slice(menuAt())) app.close(screen);
    if (isShared && !this.pause.isShared) app.interrupt();
    this.pause = { isShown: menuAt() >= 0, isShared };
  }
}
