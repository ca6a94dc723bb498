import type { AudioState } from '../../audio/soundscape';
import type { Speaker } from '../../audio/speaker';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { ReplayIndex } from '../../game/replay/indexer';
import { Playback } from '../../game/replay/playback';
import { ticks } from '../../game/time';
import { Viewpoint } from '../../game/viewpoint';
import { clamp } from '../../math/scalar';
import type { CameraView } from '../../render/camera/framing';
import type { Picture, View } from '../../render/view';
import type { Replay } from '../../saves/model/schemas';
import type { Driver } from '../../shell/drivers/driver';
import type { Probe } from '../../shell/probe';
import { t } from '../../text';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8];
/** The field drifts on for this long, so that the last wreck is seen. */
const AFTERMATH = ticks(2);
/** A seek shows this many ticks to the effects, so that it does not land on a picture with no fire in it. */
const RUN_UP = 45;
/** A jump to a highlight lands this long before it. */
const LEAD_IN = ticks(2.5);
const MAX_AUDIBLE_SPEED = 2;
const IDLE_AFTER_SECONDS = 4;
const ORBIT = { tilt: [15, 84], distance: [7, 70] } as const;

export type ViewerCamera = Extract<CameraView, 'tipped' | 'overhead' | 'chase' | 'orbit'>;

export interface ViewerParts {
  view: View;
  speaker: Speaker;
  probe: Probe;
}

/** Shows a replay: its inputs come from the log, and the player works the timeline and the camera. */
export class Viewer implements Driver {
  readonly maxTicks = 48;
  readonly hasHitStop = false;
  readonly showsOwnTicks = true;
  isPlaying = true;
  /** The speed that the player has picked. */
  rate = 1;
  viewpoint: Viewpoint;
  camera: ViewerCamera;
  readonly cameras: readonly ViewerCamera[];
  readonly end: number;
  /** Called in each frame, for controls that are held. */
  onFrame: ((seconds: number) => void) | undefined;
  private readonly playback: Playback;
  /** A seek waits for the next frame, so that a drag along the timeline makes one for each frame at most. */
  private seekTarget: number | undefined;
  /** A frame that has had a seek plays no ticks as well. */
  private hasJustLanded = false;
  private idleSeconds = 0;

  constructor(
    readonly replay: Replay,
    readonly index: ReplayIndex,
    private readonly parts: ViewerParts,
  ) {
    this.playback = new Playback(replay);
    this.viewpoint = new Viewpoint(this.run);
    this.end = replay.ticks + AFTERMATH;
    // One close view cannot follow two ships.
    this.cameras = this.viewpoint.isShared ? ['tipped', 'overhead', 'orbit'] : ['tipped', 'overhead', 'chase', 'orbit'];
    this.camera = this.cameras.find((name) => name === parts.view.options.camera) ?? 'tipped';
  }

  get run(): ReadonlyRun {
    return this.playback.run;
  }

  get speed(): number {
    return this.isPlaying && !this.hasJustLanded ? this.rate : 0;
  }

  /** The tick that the timeline shows. */
  get position(): number {
    return this.seekTarget ?? this.run.tick;
  }

  picture(alpha: number): Picture {
    const { viewpoint, camera } = this;
    // From low down, points and markers would pile up along the horizon.
    return { viewpoint, camera, alpha: this.isPlaying ? alpha : 1, isClean: camera === 'orbit' };
  }

  get hearing(): AudioState {
    return { viewpoint: this.viewpoint, isFlying: this.isPlaying && this.rate <= MAX_AUDIBLE_SPEED };
  }

  /** Whether the replay has played for a while with no control touched, so that the controls can hide. */
  get isResting(): boolean {
    return this.idleSeconds > IDLE_AFTER_SECONDS;
  }

  wake(): void {
    this.idleSeconds = 0;
  }

  beginFrame(seconds: number): void {
    this.idleSeconds = this.isPlaying ? this.idleSeconds + Math.min(seconds, 0.1) : 0;
    this.onFrame?.(seconds);
    const { seekTarget } = this;
    this.hasJustLanded = seekTarget !== undefined;
    if (seekTarget !== undefined) this.parts.probe.time('simulate', () => this.land(seekTarget));
    if (this.isPlaying) this.parts.view.stale = true;
  }

  tick(): void {
    if (this.run.tick < this.end) this.parts.probe.time('simulate', () => this.step());
    if (this.hearing.isFlying) this.parts.speaker.tick(this.viewpoint);
    this.isPlaying = this.run.tick < this.end;
  }

  /** Plays or pauses. At the end, plays again from the beginning. */
  toggle(): void {
    if (!this.isPlaying && this.position >= this.end) this.seek(0);
    this.isPlaying = !this.isPlaying;
    this.parts.view.stale = true;
  }

  seek(tick: number): void {
    this.seekTarget = clamp(Math.round(tick), this.replay.from, this.end);
  }

  stepBy(count: 1 | -1): void {
    this.isPlaying = false;
    this.seek(this.position + count);
  }

  /** Going back skips a highlight that began less than a second ago. */
  toHighlight(way: 1 | -1): void {
    const starts = this.index.highlights.map(({ tick }) => tick - LEAD_IN);
    const next =
      way > 0
        ? starts.find((tick) => tick > this.position)
        : starts.findLast((tick) => tick < this.position - ticks(1));
    this.seek(next ?? (way > 0 ? this.end : 0));
  }

  changeSpeed(way: 1 | -1): void {
    this.rate = SPEEDS[SPEEDS.indexOf(this.rate) + way] ?? this.rate;
  }

  nextCamera(): void {
    this.camera = this.cameras[(this.cameras.indexOf(this.camera) + 1) % this.cameras.length];
    this.parts.view.stale = true;
  }

  /** Moves the orbit camera, switching to it if need be. `yaw` is in radians, `tilt` in degrees, `zoom` a factor. */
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
    view.sync({ ...this.picture(1), isClean: true }, 0);
    view.render();
    view.stale = true;
    return new Promise((resolve, reject) =>
      view.canvas.toBlob((blob) => (blob ? resolve(blob) : reject(new Error(t('The browser gave no picture.'))))),
    );
  }

  private step(): void {
    this.playback.step();
    this.parts.view.observe(this.viewpoint);
  }

  private land(target: number): void {
    const { view } = this.parts;
    this.seekTarget = undefined;
    if (target < this.run.tick || target > this.run.tick + RUN_UP) {
      this.playback.seek(Math.max(this.replay.from, target - RUN_UP), this.index.keyframes);
      this.viewpoint = new Viewpoint(this.run);
      view.reset();
    }
    while (this.run.tick < target) this.step();
    view.cut();
  }
}
