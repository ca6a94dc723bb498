import { signal } from '@preact/signals';
import type { Signal } from '../../net/messages';
import type { RoomProblem } from '../../net/problems';
import { ROOM_PROBLEMS } from '../../net/problems';
import { codeIn, invitationTo, QUICK_MATCH } from '../../net/room-code';
import type { Address } from '../../shell/browser/address';
import { hasServer, serverAddress } from '../../shell/browser/server-address';
import type { Updates } from '../../shell/browser/updates';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';
import { accountOf, updateAccount } from '../leaderboards/account';
import { RoomIdentity } from './identity';
import { PageAddresses } from './page-addresses';
import { Pings } from './pings';
import type { RoomSessionParts } from './room-session';
import { RoomSession } from './room-session';
import { RoomProblemError } from './socket';

/** The browser remembers that it is in a room this often, since it may close with no warning. */
const REMEMBER_MS = 5000;
/** After these it is worth asking for the same room again. */
const PASSING: readonly RoomProblem[] = [
  'unreachable',
  'unavailable',
  'busy',
  'crowded',
  'full',
  'lost',
  'replaced',
  'invalid',
  'flooding',
];

export interface OnlineParts extends Omit<RoomSessionParts, 'ended' | 'identity' | 'pings'> {
  address: Address;
  updates: Updates;
}

/** Why the player is in no room. `retry` is what may mend that. */
export interface Setback {
  title: string;
  detail: string;
  retry?: { verb: string; run(): void };
}

/** Takes the player into a room and out of it. It is in one at most. */
export class OnlineService implements Observer {
  /** The player is in a room, or at the ways into one. */
  readonly isOpen = signal(false);
  readonly setback = signal<Setback | undefined>(undefined);
  readonly pings: Pings;
  /** Milliseconds that the debug panel adds to each round trip. */
  addedLatency = 0;
  readonly identity = new RoomIdentity(serverAddress());
  readonly pages = new PageAddresses();
  private readonly current = signal<RoomSession | undefined>(undefined);
  private rememberedAt = -Infinity;

  constructor(private readonly parts: OnlineParts) {
    this.pings = new Pings(parts.clock);
    document.addEventListener('visibilitychange', () => this.roomSession?.client.askTime());
  }

  get roomSession(): RoomSession | undefined {
    return this.current.value;
  }

  /** The link that takes a seat. */
  get invitation(): string | undefined {
    const code = this.roomSession?.connection.code;
    return code && invitationTo(this.pages.chosen, code);
  }

  /** Offers the ways into a room or, given an invitation or `QUICK_MATCH`, joins one. */
  open(invitation?: string): void {
    try {
      if (invitation === undefined) this.offerRooms();
      else this.go(invitation === QUICK_MATCH ? invitation : codeIn(invitation));
    } catch (error) {
      this.explain(error as Error);
    }
  }

  /** As `enter`, with any failure shown. */
  go(code?: string): void {
    this.enter(code).catch((error: Error) =>
      this.explain(error instanceof RoomProblemError ? error.problem : error, code),
    );
  }

  /** Opens a new room or, given a code, joins one. A room that the player is in is left only once that has worked. */
  async enter(code?: string): Promise<RoomSession> {
    const { saves, address } = this.parts;
    const before = this.roomSession;
    if (before && code === before.connection.code) return before;
    const roomSession: RoomSession = new RoomSession(code, {
      ...this.parts,
      identity: this.identity,
      pings: this.pings,
      ended: (reason) => this.roomSession === roomSession && this.leave(reason),
    });
    const keepInAddress = (kept: string): void =>
      address.keep(invitationTo('', kept), () => this.roomSession === roomSession);
    if (!before) {
      this.current.value = roomSession;
      if (code && code !== QUICK_MATCH) keepInAddress(code);
      this.offerRooms();
    }
    // The token sends nothing to the boards. It lets the server know later whose runs these were.
    if (!accountOf(saves.profile)?.token) await updateAccount(saves, () => ({}));
    try {
      await roomSession.connection.open();
    } catch (error) {
      if (this.roomSession === roomSession) this.current.value = undefined;
      const isDown = error instanceof RoomProblemError && error.problem === 'noServer' && hasServer();
      throw isDown ? new RoomProblemError('unreachable') : error;
    }
    if (before) {
      this.leave();
      this.current.value = roomSession;
      this.offerRooms();
    }
    this.rememberedAt = -Infinity;
    if (roomSession.connection.code) keepInAddress(roomSession.connection.code);
    return roomSession;
  }

  /** With a reason, that is shown. */
  leave(reason?: RoomProblem | Error): void {
    const { roomSession, parts } = this;
    const { session, connection, client } = roomSession ?? {};
    this.current.value = undefined;
    this.setback.value = undefined;
    this.isOpen.value = false;
    if (client?.room?.isPublic && !reason) this.identity.lastRoom = undefined;
    roomSession?.end();
    if (session) parts.runner.quit();
    if (reason) this.explain(reason, connection?.code, session);
  }

  /** From the results: back to the room, and ready for the same again. */
  rematch(): void {
    this.parts.runner.quit();
    this.roomSession?.getReady();
  }

  signal(signal: Signal): void {
    this.roomSession?.client.say({ type: 'signal', signal });
  }

  frameEnded(): void {
    const { roomSession, parts } = this;
    if (!roomSession) return;
    roomSession.connection.addedLatency = this.addedLatency;
    roomSession.frame();
    if (!roomSession.client.isConnected || parts.clock.now() - this.rememberedAt < REMEMBER_MS) return;
    this.rememberedAt = parts.clock.now();
    this.identity.lastRoom = roomSession.connection.code;
    if (!roomSession.session) void this.pages.refresh();
  }

  pauseChanged(isPaused: boolean): void {
    this.roomSession?.sharePause(isPaused);
  }

  /** Starting any run of one's own leaves the room. */
  began(session: Session): void {
    const { roomSession } = this;
    if (session === roomSession?.session) return;
    if (roomSession?.session) roomSession.leaveGame();
    if (!session.demo) this.leave();
  }

  /** A run in progress saves itself first. */
  private offerRooms(setback?: Setback): void {
    const { runner } = this.parts;
    this.setback.value = setback;
    if (!runner.session.demo) runner.quit();
    this.isOpen.value = true;
  }

  /** `session` is the game that has been cut short, if any. */
  private explain(reason: RoomProblem | Error, code?: string, session?: Session): void {
    const { updates, tell } = this.parts;
    const isLink = reason instanceof Error && !code;
    const { title, detail } =
      reason instanceof Error
        ? { title: isLink ? 'This link does not work' : 'The game cannot go on', detail: reason.message }
        : ROOM_PROBLEMS[reason];
    const kept =
      session?.slot && !session.run.over
        ? ' Your game is saved up to this moment: press Continue, or host it again.'
        : '';
    const link = code && code !== QUICK_MATCH ? invitationTo('', code) : undefined;
    const setback: Setback = { title, detail: detail + kept };
    if (reason === 'version') setback.retry = { verb: 'Update', run: () => void updates.fetchAndApply(link) };
    if (PASSING.some((each) => each === reason)) setback.retry = { verb: 'Try again', run: () => this.go(code) };
    if (!setback.retry && code === this.identity.lastRoom) this.identity.lastRoom = undefined;
    if (this.roomSession) tell({ type: 'refused', title, detail });
    else this.offerRooms(setback);
  }
}
