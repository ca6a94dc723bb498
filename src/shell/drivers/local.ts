import type { AudioState } from '../../audio/soundscape';
import type { ReadonlyShip } from '../../game/entities/ship';
import { isCarrying } from '../../game/entities/ship';
import type { Input } from '../../game/input';
import { IDLE } from '../../game/input';
import type { Viewpoint } from '../../game/viewpoint';
import type { Picture } from '../../render/view';
import type { Probe } from '../probe';
import type { Session } from '../session';
import { unrank } from '../session';
import type { Devices, DriverHost, SessionDriver } from './driver';
import { MAX_TICKS_IN_PLAY } from './driver';

/** Play at one screen: every ship is steered by this machine's devices. */
export class LocalDriver implements SessionDriver {
  readonly maxTicks = MAX_TICKS_IN_PLAY;
  readonly hasHitStop = true;
  readonly viewpoint: Viewpoint;

  constructor(
    private readonly session: Session,
    private readonly host: DriverHost,
    private readonly parts: { devices: Devices; probe: Probe },
  ) {
    this.viewpoint = session.viewpoint;
    parts.devices.takeOver(this.viewpoint);
  }

  get speed(): number {
    const { isMoving, pace } = this.host;
    return isMoving ? pace.gameSpeed * pace.slowMotion : 0;
  }

  get hearing(): AudioState {
    return { viewpoint: this.viewpoint, isFlying: this.host.isPlaying && this.host.isMoving };
  }

  tick(): void {
    const { session, host } = this;
    const { devices, probe } = this.parts;
    if (host.pace.slowMotion < 1) unrank(session);
    if (host.pace.gameSpeed < 1 && session.ticksSinceOver === 0) session.slowed = true;
    const inputs = probe.time('input', () => this.byPlayer(devices.sample(this.viewpoint)));
    probe.time('simulate', () => host.step(inputs));
  }

  /** A choice takes a tick of its own, at once, because the run may be paused. Nobody lets go of a load in that tick. */
  choose(choice: string): void {
    const { session, viewpoint } = this;
    if (session.clock === 'waiting') session.clock = 'running';
    const inputOf = (ship: ReadonlyShip): Input => ({
      ...IDLE,
      tether: isCarrying(ship),
      choice: ship === viewpoint.focus ? choice : null,
    });
    this.host.step(session.run.ships.map(inputOf));
  }

  picture(alpha: number): Picture {
    const { viewpoint, clock, bestGhost, ghost = bestGhost } = this.session;
    return { viewpoint, alpha: clock === 'running' ? alpha : 1, ghost, exhibit: this.host.exhibit.value };
  }

  /** The devices give an input for each of this screen's ships, and bots may sit between those. */
  private byPlayer(inputs: Input[]): Input[] {
    const { run, ships } = this.viewpoint;
    return ships === run.ships ? inputs : run.ships.map((ship) => inputs[ships.indexOf(ship)] ?? IDLE);
  }
}
