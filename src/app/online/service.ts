import type { Signal } from '../../net/messages';
import { invitationTo, QUICK_MATCH } from '../../net/room-code';
import { reachOfHost } from '../../saves/replays/link';
import type { RoomProblem } from '../../text/online';
import { ROOM_PROBLEMS } from '../../text/online';
import type { Observer } from '../app';
import type { Address } from '../browser/address';
import type { Updates } from '../browser/updates';
import type { Screen } from '../screens';
import type { Session } from '../session';
import { RoomProblemError } from './socket';
import type { VisitParts } from './visit';
import { Visit } from './visit';
export interface OnlineParts extends Omit<VisitParts, 'ended'> {
  address: Address;
  updates: Updates;
}

/** Takes the player into a room and out of it. It is in one at most. */
export class OnlineService implements Observer {
  visit: Visit | undefined;
  /** Milliseconds that the debug panel adds to each round trip. */
  addedLatency = 0;
  private readonly lobby: Screen = { name: 'lobby', onBack: () => this.askToLeave() };

  constructor(private readonly parts: OnlineParts) {
    parts.app.observe(this);
    document.addEventListener('visibilitychange', () => document.hidden && this.visit?.client.say({ type: 'away' }));
  }

  /** The link that takes a seat. A page at 127.0.0.1 gives the address that the server knows others can use, if any. */
  get invitation(): string | undefined {
    const { code, page } = this.visit?.connection ?? {};
    const own = location.origin + location.pathname;
    return code && invitationTo(reachOfHost(location.hostname) === 'machine' ? (page ?? own) : own, code);
  }

  /** Opens a new room or, given a code, joins one. A run in progress saves itself first. Rejects after saying why. */
  async enter(code?: string): Promise<Visit> {
    const { app, address } = this.parts;
    this.leave();
    const visit: Visit = new Visit(code, {
      ...this.parts,
      ended: (reason) => this.visit === visit && this.leave(reason),
    });
    const keepInAddress = (kept: string): void => address.keep(invitationTo('', kept), () => this.visit === visit);
    this.visit = visit;
    if (code && code !== QUICK_MATCH) keepInAddress(code);
    if (app.session.demo) this.began(app.session);
    else app.quit();
    try {
      await visit.connection.open();
    } catch (error) {
      if (this.visit === visit) this.leave(error instanceof RoomProblemError ? error.problem : (error as Error), code);
      throw error;
    }
    if (visit.connection.code) keepInAddress(visit.connection.code);
    return visit;
  }

  /** With a reason, that is shown. `code` is the room to try again, where that could help. */
  leave(reason?: RoomProblem | Error, code = this.visit?.connection.code): void {
    const { visit, parts } = this;
    if (!visit) return;
    const { session } = visit;
    this.visit = undefined;
    visit.end();
    if (session) parts.app.quit();
    parts.app.close(this.lobby);
    if (reason) parts.app.open(this.messageFor(reason, code, session));
  }

  askToLeave(): void {
    const { visit, parts } = this;
    const isSaved = visit?.session?.slot && !visit.session.run.over;
    const detail = isSaved
      ? 'The others play on, and you keep a save of the game as it is now.'
      : 'Its link takes you back in, while anyone is there.';
    if ((visit?.client.room?.members.length ?? 0) < 2 && !isSaved) this.leave();
    else parts.app.confirm('Leave the room?', detail, 'Leave', () => this.leave());
  }

  /** From the results: back to the room, and ready for the same again. */
  rematch(): void {
    this.parts.app.quit();
    this.visit?.client.say({ type: 'ready', isReady: true });
  }

  signal(signal: Signal): void {
    this.visit?.client.say({ type: 'signal', signal });
  }

  frame(): void {
    if (!this.visit) return;
    this.visit.connection.addedLatency = this.addedLatency;
    this.visit.frame();
  }

  /** Between a room's games the player is in its lobby, over the title. Any other run means that they have left it. */
  began(session: Session): void {
    const { visit, parts } = this;
    if (!visit || session === visit.session) return;
    const wasInGame = visit.session !== undefined;
    visit.leaveGame();
    if (!session.demo) this.leave();
    // The title's demo also restarts by itself, and then puts back the screens that were open.
    else if (wasInGame || !parts.app.screens.includes(this.lobby)) parts.app.open(this.lobby);
  }

  private messageFor(reason: RoomProblem | Error, code: string | undefined, session: Session | undefined): Screen {
    const { updates } = this.parts;
    const { title, detail } =
      reason instanceof Error ? { title: 'The game cannot go on', detail: reason.message } : ROOM_PROBLEMS[reason];
    const kept =
      session?.slot && !session.run.over
        ? ' Your game is saved up to this moment: press Continue, or host it again.'
        : '';
    const message = { name: 'message', title, detail: detail + kept } as const;
    if (reason === 'version')
      return {
        ...message,
        retryVerb: 'Update',
        retry: () => void updates.fetchAndApply(code && code !== QUICK_MATCH ? invitationTo('', code) : undefined),
      };
    const mayPass = ['unreachable', 'unavailable', 'busy', 'crowded', 'full', 'lost'].includes(String(reason));
    const screen: Screen = { ...message, ...(mayPass && { retry: () => this.retry(screen, code) }) };
    return screen;
  }

  private retry(message: Screen, code: string | undefined): void {
    this.parts.app.close(message);
    this.enter(code).catch(() => {});
  }
}
