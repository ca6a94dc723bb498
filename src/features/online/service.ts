import type { Signal } from '../../net/messages';
import type { RoomProblem } from '../../net/problems';
import { ROOM_PROBLEMS } from '../../net/problems';
import { invitationTo, QUICK_MATCH } from '../../net/room-code';
import type { Observer } from '../../shell/app';
import type { Address } from '../../shell/browser/address';
import { hasServer, serverAddress } from '../../shell/browser/server-address';
import type { Updates } from '../../shell/browser/updates';
import type { Screen } from '../../shell/screen-types';
import type { Session } from '../../shell/session';
import { accountOf, updateAccount } from '../leaderboards/account';
import { RoomIdentity } from './identity';
import { PageAddresses } from './page-addresses';
import type { VisitParts } from './room-session';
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

export interface OnlineParts extends Omit<VisitParts, 'ended' | 'identity'> {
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
  visit: RoomSession | undefined;
  setback: Setback | undefined;
  /** Milliseconds that the debug panel adds to each round trip. */
  addedLatency = 0;
  readonly identity = new RoomIdentity(serverAddress());
  readonly pages = new PageAddresses(() => this.parts.app.changed());
  private readonly lobby: Screen = { name: 'lobby', onBack: () => this.askToLeave() };
  private rememberedAt = -Infinity;

  constructor(private readonly parts: OnlineParts) {
    parts.app.observe(this);
    document.addEventListener('visibilitychange', () => this.visit?.client.askTime());
  }

  /** The link that takes a seat. */
  get invitation(): string | undefined {
    const code = this.visit?.connection.code;
    return code && invitationTo(this.pages.chosen, code);
  }

  /** Shows the ways into a room, and opens none. A run in progress saves itself first. */
  offerRooms(setback?: Setback): void {
    const { app } = this.parts;
    this.setback = setback;
    if (!app.session.demo) app.quit();
    this.showLobby();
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
    const before = this.visit;
    if (before && code === before.connection.code) return before;
    const visit: RoomSession = new RoomSession(code, {
      ...this.parts,
      identity: this.identity,
      ended: (reason) => this.visit === visit && this.leave(reason),
    });
    const keepInAddress = (kept: string): void => address.keep(invitationTo('', kept), () => this.visit === visit);
    if (!before) {
      this.visit = visit;
      if (code && code !== QUICK_MATCH) keepInAddress(code);
      this.offerRooms();
    }
    // The token sends nothing to the boards. It lets the server know later whose runs these were.
    if (!accountOf(saves.profile)?.token) await updateAccount(saves, () => ({}));
    try {
      await visit.connection.open();
    } catch (error) {
      if (this.visit === visit) this.visit = undefined;
      this.parts.app.changed();
      const isDown = error instanceof RoomProblemError && error.problem === 'noServer' && hasServer();
      throw isDown ? new RoomProblemError('unreachable') : error;
    }
    if (before) {
      this.leave();
      this.visit = visit;
      this.offerRooms();
    }
    this.rememberedAt = -Infinity;
    if (visit.connection.code) keepInAddress(visit.connection.code);
    return visit;
  }

  /** With a reason, that is shown. */
  leave(reason?: RoomProblem | Error): void {
    const { visit, parts } = this;
    const { session, connection, client } = visit ?? {};
    this.visit = undefined;
    this.setback = undefined;
    if (client?.room?.isPublic && !reason) this.identity.lastRoom = undefined;
    visit?.end();
    if (session) parts.app.quit();
    parts.app.close(this.lobby);
    if (reason) this.explain(reason, connection?.code, session);
  }

  askToLeave(): void {
    const { visit, parts } = this;
    const isSaved = visit?.session?.slot && !visit.session.run.over;
    const detail = isSaved
      ? 'The others play on, and you keep a save of the game as it is now.'
      : 'Its link or its code takes you back in.';
    if ((visit?.client.room?.members.length ?? 0) < 2 && !isSaved) this.leave();
    else parts.app.confirm('Leave the room?', detail, 'Leave', () => this.leave());
  }

  /** From the results: back to the room, and ready for the same again. */
  rematch(): void {
    this.parts.app.quit();
    this.visit?.getReady();
  }

  signal(signal: Signal): void {
    this.visit?.client.say({ type: 'signal', signal });
  }

  frame(): void {
    const { visit, parts } = this;
    if (!visit) return;
    visit.connection.addedLatency = this.addedLatency;
    visit.frame();
    if (!visit.client.isConnected || parts.clock.now() - this.rememberedAt < REMEMBER_MS) return;
    this.rememberedAt = parts.clock.now();
    this.identity.lastRoom = visit.connection.code;
    if (!visit.session) void this.pages.refresh();
  }

  /** Between a room's games the player is in its lobby, over the title. Any other run means that they have left it. */
  began(session: Session): void {
    const { visit } = this;
    if (!visit || session === visit.session) return;
    if (visit.session) visit.leaveGame();
    if (session.demo) this.showLobby();
    else this.leave();
  }

  /** The title's demo also restarts by itself, and then puts back the screens that were open. */
  private showLobby(): void {
    const { app } = this.parts;
    if (!app.screens.includes(this.lobby)) app.open(this.lobby);
    app.changed();
  }

  /** `session` is the game that has been cut short, if any. */
  explain(reason: RoomProblem | Error, code?: string, session?: Session): void {
    const { app, updates } = this.parts;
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
    if (this.visit) app.open({ name: 'message', title, detail });
    else this.offerRooms(setback);
  }
}
