import type { Hearing } from '../../audio/soundscape';
import type { Speaker } from '../../audio/speaker';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { ReplayIndex } from '../../game/replay/indexer';
import { Playback } from '../../game/replay/playback';
import { ticks } from '../../game/time';
import { clamp } from '../../math/scalar';
import type { CameraView } from '../../render/camera/rig';
import type { Picture, View } from '../../render/view';
import type { Replay } from '../../saves/model/schemas';
import { Ticker } from '../ticker';
export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
/** The field drifts on for this long, so that the last wreck is seen. */
const AFTERMATH = ticks(2);
/** A seek shows this many ticks to the effects, so that it does not land on a picture with no fire in it. */
const RUN_UP = 45;
/** A jump to a highlight lands this long before it. */
const LEAD_IN = ticks(2.5);
const FASTEST_HEARD = 2;
const RESTS_AFTER_SECONDS = 4;
const MOST_TICKS = 48;
const ORBIT = { tilt: [15, 84], distance: [7, 70] } as const;

export type ViewerCamera = Extract<CameraView, 'tipped' | 'overhead' | 'chase' | 'orbit'>;

export interface ViewerParts {
  view: View;
  speaker: Speaker;
}

/** Shows a replay: the clock, the place on the timeline and the camera. */
export class Viewer {
  isPlaying = true;
  speed = 1;
  camera: ViewerCamera;
  readonly cameras: readonly ViewerCamera[];
  readonly end: number;
  /** Called in each frame, for controls that are held. */
  onFrame: ((seconds: number) => void) | undefined;
  private readonly playback: Playback;
  private readonly ticker = new Ticker(() => performance.now(), MOST_TICKS);
  /** A seek waits for the next frame, so that a drag along the timeline makes one for each frame at most. */
  private sought: number | undefined;
  private untouchedSeconds = 0;

  constructor(
    readonly replay: Replay,
    readonly index: ReplayIndex,
    private readonly parts: ViewerParts,
  ) {
    this.playback = new Playback(replay);
    this.end = replay.ticks + AFTERMATH;
    // One close view cannot follow two ships.
    this.cameras = replay.players === 1 ? ['tipped', 'overhead', 'chase', 'orbit'] : ['tipped', 'overhead', 'orbit'];
    this.camera = this.cameras.find((name) => name === parts.view.options.camera) ?? 'tipped';
  }

  get run(): ReadonlyRun {
    return this.playback.run;
  }

  get tick(): number {
    return this.sought ?? this.run.tick;
  }

  get picture(): Picture {
    const { run, camera } = this;
    // From low down, points and markers would pile up along the horizon.
    return { run, camera, alpha: this.isPlaying ? this.ticker.alpha : 1, isClean: camera === 'orbit' };
  }

  get hearing(): Hearing {
    return { run: this.run, isFlying: this.isPlaying && this.speed <= FASTEST_HEARD };
  }

  /** It has played for a while with no control touched, so the controls can get out of the way. */
  get isResting(): boolean {
    return this.untouchedSeconds > RESTS_AFTER_SECONDS;
  }

  wake(): void {
    this.untouchedSeconds = 0;
  }

  frame(seconds: number): void {
    this.untouchedSeconds = this.isPlaying ? this.untouchedSeconds + Math.min(seconds, 0.1) : 0;
    this.onFrame?.(seconds);
    if (this.sought !== undefined) this.land(this.sought);
    else if (this.isPlaying) {
      this.ticker.run(seconds * this.speed, () => {
        if (this.run.tick < this.end) this.step();
        if (this.hearing.isFlying) this.parts.speaker.tick(this.run);
        this.isPlaying = this.run.tick < this.end;
        return this.isPlaying;
      });
      this.parts.view.stale = true;
    }
  }

  /** At the end, it plays again from the beginning. */
  toggle(): void {
    if (!this.isPlaying && this.tick >= this.end) this.seek(0);
    this.isPlaying = !this.isPlaying;
    this.parts.view.stale = true;
  }

  seek(tick: number): void {
    this.sought = clamp(Math.round(tick), this.replay.from, this.end);
  }

  stepBy(count: 1 | -1): void {
    this.isPlaying = false;
    this.seek(this.tick + count);
  }

  /** Going back, one that has only just been shown is passed over. */
  toHighlight(way: 1 | -1): void {
    const starts = this.index.highlights.map(({ tick }) => tick - LEAD_IN);
    const next =
      way > 0 ? starts.find((tick) => tick > this.tick) : starts.findLast((tick) => tick < this.tick - ticks(1));
    this.seek(next ?? (way > 0 ? this.end : 0));
  }

  changeSpeed(way: 1 | -1): void {
    this.speed = SPEEDS[SPEEDS.indexOf(this.speed) + way] ?? this.speed;
  }

  nextCamera(): void {
    this.camera = this.cameras[(this.cameras.indexOf(this.camera) + 1) % this.cameras.length];
    this.parts.view.stale = true;
  }

  /** Goes to the free view, from the side that the camera is on. Radians round, degrees down, and a factor of distance. */
  orbitBy({ yaw = 0, tilt = 0, zoom = 1 }: { yaw?: number; tilt?: number; zoom?: number }): void {
    const { view } = this.parts;
    const { orbit } = view.rig;
    orbit.yaw = (this.camera === 'orbit' ? orbit.yaw : view.rig.yaw) + yaw;
    orbit.tilt = clamp(orbit.tilt + tilt, ...ORBIT.tilt);
    orbit.distance = clamp(orbit.distance * zoom, ...ORBIT.distance);
    this.camera = 'orbit';
    view.stale = true;
  }

  /** A PNG of this moment, with no HUD, markers or points. */
  photograph(): Promise<Blob> {
    const { view } = this.parts;
    view.sync({ ...this.picture, isClean: true }, 0);
    view.render();
    view.stale = true;
    return new Promise((resolve, reject) =>
      (view.stage.context.canvas as HTMLCanvasElement).toBlob((blob) =>
        blob ? resolve(blob) : reject(new Error('The browser gave no picture.')),
      ),
    );
  }

  private step(): void {
    this.playback.step();
    this.parts.view.observe(this.run);
  }

  private land(target: number): void {
    const { view } = this.parts;
    this.sought = undefined;
    if (target < this.run.tick || target > this.run.tick + RUN_UP) {
      this.playback.seek(Math.max(this.replay.from, target - RUN_UP), this.index.keyframes);
      view.reset();
    }
    while (this.run.tick < target) this.step();
    view.cut();
  }
}
