import type { AudioState } from '../../audio/soundscape';
import { Stage } from '../../game/modes/trick/stage';
import { Viewpoint } from '../../game/viewpoint';
import type { Picture, View } from '../../render/view';
import type { Clock } from '../../shell/clock';
import type { Driver } from '../../shell/drivers/driver';
import type { Camera } from './camera';
import type { Editor } from './editor';

/** Following the time slider takes at most this much of a frame. */
const FORECAST_MS = 12;
/** The picture is drawn for this long after a change, which lets a new sky come in, and then rests. */
const AWAKE_SECONDS = 2.5;
/** In a level with more pieces than this, a drag moves only an outline, and the picture follows at the drop. */
const MAX_LIVE_PIECES = 600;

/** Shows the editor's level in the game's own picture. No ticks are due, but those that the time slider asks for. */
export class StageDriver implements Driver {
  readonly speed = 0;
  readonly maxTicks = 0;
  readonly hasHitStop = false;
  readonly showsOwnTicks = true;
  readonly hearing: AudioState = { viewpoint: undefined, isFlying: false };
  viewpoint: Viewpoint;
  private stage: Stage;
  private camera: Camera | undefined;
  private restsIn = AWAKE_SECONDS;

  constructor(
    private readonly editor: Editor,
    private readonly parts: { view: View; clock: Clock },
  ) {
    this.stage = new Stage(editor.settled.peek());
    this.viewpoint = new Viewpoint(this.stage.run);
  }

  beginFrame(seconds: number): void {
    const { editor, stage } = this;
    const { view, clock } = this.parts;
    const [{ level: shown }, tick, camera] = [editor.shown.peek(), editor.tick.peek(), editor.camera.peek()];
    const level = shown.pieces.length > MAX_LIVE_PIECES ? editor.settled.peek() : shown;
    const isChanged = level !== stage.level || tick !== stage.run.tick || camera !== this.camera;
    const isFollowed = level === stage.level || (level !== editor.settled.peek() && stage.adjust(level));
    if (!isFollowed || tick < stage.run.tick) {
      this.stage = new Stage(level);
      this.viewpoint = new Viewpoint(this.stage.run);
    }
    for (const until = clock.now() + FORECAST_MS; this.stage.run.tick < tick && clock.now() < until; )
      this.stage.step();
    if (level.sky !== stage.level.sky || !this.camera) view.cut();
    this.camera = camera;
    this.restsIn = isChanged ? AWAKE_SECONDS : this.restsIn - Math.min(seconds, 0.1);
    view.stale ||= isChanged || (this.restsIn > 0 && level === shown);
  }

  tick(): void {}

  picture(): Picture {
    const { viewpoint, camera } = this;
    const shown = camera && {
      x: camera.x,
      y: camera.y,
      isTurned: camera.isTurned,
      height: camera.height / camera.scale,
    };
    return { viewpoint, alpha: 1, camera: 'tipped', window: shown, isClean: true };
  }
}
