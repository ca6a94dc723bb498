import type { AudioState } from '../../audio/soundscape';
import type { Speaker } from '../../audio/speaker';
import type { ReadonlyShip } from '../../game/entities/ship';
import type { Input } from '../../game/input';
import type { SlowMotionClip } from '../../game/modes/view';
import type { ReadonlyRun } from '../../game/readonly-run';
import { Simulation } from '../../game/simulation';
import { snapshot } from '../../game/snapshot';
import type { Snapshot } from '../../game/snapshot/schema';
import { ticks } from '../../game/time';
import { Viewpoint } from '../../game/viewpoint';
import { clamp } from '../../math/scalar';
import type { Picture, View } from '../../render/view';
import type { Driver, SessionDriver } from './driver';

/** The past is kept for this long, with a snapshot this often. */
const PAST = { ticks: ticks(6), snapshotGap: ticks(1) };

interface Moment {
  tick: number;
  /** The inputs that led to this tick. */
  inputs: readonly Input[];
  state: Snapshot | undefined;
}

export interface KillCamParts {
  view: Pick<View, 'observe'>;
  speaker: Pick<Speaker, 'tick'>;
}

/** Stays on its ship even after a wreck. */
class FixedViewpoint extends Viewpoint {
  override get focus(): ReadonlyShip {
    return this.ships.at(0) as ReadonlyShip;
  }
}

/** Keeps the session's run going, out of sight, while it shows a copy of that run playing the last kill again. */
class SlowMotion implements Driver {
  readonly hasHitStop = false;
  readonly showsOwnTicks = true;
  private readonly shown: Viewpoint;

  constructor(
    private readonly live: SessionDriver,
    private readonly clip: { simulation: Simulation; victim: number; past: readonly Moment[] },
    private readonly parts: KillCamParts,
  ) {
    this.shown = new FixedViewpoint(clip.simulation.run, [clip.victim]);
  }

  get viewpoint(): Viewpoint {
    return this.live.viewpoint;
  }

  get speed(): number {
    return this.live.speed;
  }

  get maxTicks(): number {
    return this.live.maxTicks;
  }

  get dueTick(): number | undefined {
    return this.live.dueTick;
  }

  get hearing(): AudioState {
    return { viewpoint: this.viewpoint, isFlying: false };
  }

  beginFrame(seconds: number): void {
    this.live.beginFrame?.(seconds);
  }

  tick(): void {
    this.live.tick(false);
  }

  picture(alpha: number): Picture {
    const { clip, shown, parts } = this;
    const { run } = this.viewpoint;
    const { tick = shown.run.tick, speed = 0, closeUp } = run.mode.view.killCam?.(run) ?? {};
    const due = tick + speed * this.live.picture(alpha).alpha;
    for (const moment of clip.past) {
      if (moment.tick !== shown.run.tick + 1 || shown.run.tick >= due) continue;
      clip.simulation.tick(moment.inputs);
      parts.view.observe(shown);
      if (this.speed > 0) parts.speaker.tick(shown);
    }
    return {
      viewpoint: shown,
      alpha: clamp(1 + due - shown.run.tick, 0, 1),
      camera: closeUp ? undefined : 'close',
      closeUp,
      isClean: true,
    };
  }
}

/** Remembers the last seconds of a run, to show a kill again when the mode asks for that. */
export class KillCam {
  private past: Moment[] = [];
  private showing: SlowMotion | undefined;

  constructor(private readonly parts: KillCamParts) {}

  forget(): void {
    this.past = [];
    this.showing = undefined;
  }

  /** Online these are the confirmed ticks, so what is shown again is what really happened. */
  remember(run: ReadonlyRun, inputs: readonly Input[]): void {
    const { tick } = run;
    if (!run.mode.view.killCam || tick === this.past.at(-1)?.tick) return;
    this.past.push({ tick, inputs, state: tick % PAST.snapshotGap === 0 ? snapshot(run) : undefined });
    if (this.past.length > PAST.ticks) this.past.shift();
  }

  /** The driver to use now. A run that was loaded too late to have seen the kill just goes on. */
  over(live: SessionDriver): Driver {
    const { run } = live.viewpoint;
    const wanted = run.mode.view.killCam?.(run);
    this.showing = wanted && (this.showing ?? this.begin(live, wanted));
    return this.showing ?? live;
  }

  private begin(live: SessionDriver, wanted: SlowMotionClip): SlowMotion | undefined {
    const { past, parts } = this;
    const start = past.findLast(({ tick, state }) => state && tick <= wanted.from);
    if (!start) return undefined;
    const simulation = Simulation.restore(start.state);
    for (const { tick, inputs } of past) if (tick > start.tick && tick <= wanted.tick) simulation.tick(inputs);
    return new SlowMotion(live, { simulation, victim: wanted.victim, past }, parts);
  }
}
