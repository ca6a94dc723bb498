import { signal } from '@preact/signals';
import { MODES, modeOf } from '../../game/modes';
import type { Signal } from '../../net/messages';
import { ROOM_PROBLEMS, type RoomProblem } from '../../net/problems';
import { codeIn, invitationTo, QUICK_MATCH } from '../../net/room-code';
import type { SlotName } from '../../saves/model/schemas';
import type { Address } from '../../shell/browser/address';
import { hasServer, serverAddress } from '../../shell/browser/server-address';
import type { Updates } from '../../shell/browser/updates';
import type { Observer } from '../../shell/runner';
import type { Session } from '../../shell/session';
import { t } from '../../text';
import { accountOf, updateAccount } from '../leaderboards/account';
import { RoomIdentity } from './identity';
import { PageAddresses } from './page-addresses';
import { Pings } from './pings';
import { RoomSession, type RoomSessionParts } from './room-session';
import { RoomProblemError } from './socket';

/** The browser remembers that it is in a room this often, since it may close with no warning. */
const REMEMBER_MS = 5000;
/** Problems after which asking for the same room again is no use. */
const FINAL: readonly RoomProblem[] = ['gone', 'version', 'removed', 'barred', 'foreign', 'noServer'];

export interface OnlineParts extends Omit<RoomSessionParts, 'ended' | 'identity' | 'pings'> {
  address: Address;
  updates: Updates;
}

/** Why the player is in no room. `retry` is what may mend that. */
export interface RoomFailure {
  title: string;
  detail: string;
  retry?: { verb: string; run(): void };
}

/** Takes the player into and out of rooms, one at a time. */
export class OnlineService implements Observer {
  /** The player is in a room, or at the ways into one. */
  readonly isOpen = signal(false);
  readonly failure = signal<RoomFailure | undefined>(undefined);
  readonly pings: Pings;
  /** Milliseconds that the debug panel adds to each round trip. */
  addedLatency = 0;
  /** Where a campaign that was played in the present or the last room is saved. */
  campaignSlot: SlotName | undefined;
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
    this.campaignSlot = undefined;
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

  /** Leaves the room, and shows `reason` if there is one. */
  leave(reason?: RoomProblem | Error): void {
    const { roomSession, parts } = this;
    const { session, connection, client } = roomSession ?? {};
    this.current.value = undefined;
    this.failure.value = undefined;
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
    if (session.drive && MODES[modeOf(session.run)].isCampaign) this.campaignSlot = session.slot;
    if (session === roomSession?.session) return;
    if (roomSession?.session) roomSession.leaveGame();
    if (!session.demo) this.leave();
  }

  /** Shows the lobby. A run in progress is saved and quit first. */
  private offerRooms(failure?: RoomFailure): void {
    const { runner } = this.parts;
    this.failure.value = failure;
    if (!runner.session.demo) runner.quit();
    this.isOpen.value = true;
  }

  /** `session` is the game that has been cut short, if any. */
  private explain(reason: RoomProblem | Error, code?: string, session?: Session): void {
    const { updates, tell } = this.parts;
    const isLink = reason instanceof Error && !code;
    const { title, detail } =
      reason instanceof Error
        ? { title: isLink ? t('This link does not work') : t('The game cannot go on'), detail: reason.message }
        : { title: ROOM_PROBLEMS[reason].title(), detail: ROOM_PROBLEMS[reason].detail() };
    const isSaved = session?.slot && !session.run.over;
    const saved = isSaved ? ` ${t('Your game is saved up to this moment: press Continue, or host it again.')}` : '';
    const link = code && code !== QUICK_MATCH ? invitationTo('', code) : undefined;
    const failure: RoomFailure = { title, detail: detail + saved };
    if (reason === 'version') failure.retry = { verb: t('Update'), run: () => void updates.fetchAndApply(link) };
    if (typeof reason === 'string' && !FINAL.includes(reason))
      failure.retry = { verb: t('Try again'), run: () => this.go(code) };
    if (!failure.retry && code === this.identity.lastRoom) this.identity.lastRoom = undefined;
    if (this.roomSession) tell({ type: 'refused', title, detail });
    else this.offerRooms(failure);
  }
}
