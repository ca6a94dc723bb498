import type { AudioState } from '../../audio/soundscape';
import { isCarrying } from '../../game/entities/ship';
import { autopilot } from '../../game/pilots/autopilot';
import { Simulation } from '../../game/simulation';
import { ticks } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import type { Picture } from '../../render/view';
import type { Probe } from '../probe';
import type { Session } from '../session';
import { newSession, randomSeed } from '../session';
import type { DriverHost, SessionDriver } from './driver';
import { MAX_TICKS_IN_PLAY } from './driver';

/** The title is close to the ship, where a fight at full speed would be a blur behind the menu. */
const SPEED = 0.55;
/** The title opens on a rock that is being swung, or after this long if the autopilot has found none. */
const MAX_HEAD_START = ticks(4);

/** Stands behind the title until there is a scene to draw the demo in, and costs the start almost nothing. */
export function emptyDemoSession(): Session {
  return newSession(Simulation.start({ mode: 'arcade', seed: 0 }), { demo: true, slot: undefined, ranked: false });
}

/** A small Storm, because it shows the tether, which a player of Arcade would otherwise never see. */
export function demoSession(seed = randomSeed()): Session {
  const simulation = Simulation.start({ mode: 'storm', rocks: 500, seed });
  const { run } = simulation;
  while (run.tick < MAX_HEAD_START && !run.ships.some(isCarrying)) simulation.tick(autopilot(run));
  return newSession(simulation, { demo: true, slot: undefined, ranked: false });
}

/** The autopilot's silent run behind the title. */
export class DemoDriver implements SessionDriver {
  readonly maxTicks = MAX_TICKS_IN_PLAY;
  readonly hasHitStop = true;
  readonly hearing: AudioState = { viewpoint: undefined, isFlying: false };
  readonly viewpoint: Viewpoint;

  constructor(
    private readonly session: Session,
    private readonly host: DriverHost,
    private readonly probe: Probe,
  ) {
    this.viewpoint = session.viewpoint;
  }

  get speed(): number {
    return this.host.isMoving ? SPEED * this.host.pace.slowMotion : 0;
  }

  tick(): void {
    const { probe, host, session } = this;
    const inputs = probe.time('input', () => autopilot(session.run));
    probe.time('simulate', () => host.step(inputs));
  }

  /** The autopilot makes its own choices. */
  choose(): void {}

  picture(alpha: number): Picture {
    const { viewpoint, clock } = this.session;
    return { viewpoint, alpha: clock === 'running' ? alpha : 1, exhibit: this.host.exhibit.value, camera: 'showcase' };
  }
}
