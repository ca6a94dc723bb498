import type { GameEvent } from '../../game/events';
import type { Viewpoint } from '../../game/viewpoint';
import { rendererName } from '../../render/scene/stage';
import { tabulate } from '../../schema/tables';
import { PHASES } from '../../shell/probe';
import { onlineStatus } from '../online-handle';
import type { DebugParts } from '../parts';
import { rendererOf } from '../parts';
import { Theatre } from '../theatre';
import type { FrameRecord, RawFrame } from './frames';
import { newFrame, summed } from './frames';
import { GpuTimer } from './gpu-timer';
import { Hitches } from './hitches';
import { Overlay } from './overlay';
import { Tape } from './tape';
import { DevtoolsTimeline, traceOf } from './timeline';
import { watchCauses, wrapMethod } from './watch';

/** A minute's worth, for a saved trace. The overlay shows the last few seconds. */
const FRAMES = { kept: 3600, shown: 240 };
/** A frame that is only the debug handle's long `advance` would otherwise keep a span for each of its ticks. */
const MAX_NUMBERS = 3000;
/** Written after every frame, the measures would push the game out of the processor's cache. */
const BATCH_MS = 100;
const IDLE_TIMEOUT_MS = 150;
const PLACES = tabulate(PHASES, (phase) => PHASES.indexOf(phase));

/**
 * Notes what each frame does. In a frame it only reads the clock. The dear parts, which are the browser's own measures, the
 * copies of the run and the overlay, wait until the page is idle.
 */
export class Profiler {
  readonly frames: FrameRecord[] = [];
  readonly hitches = new Hitches();
  /** Freezes the overlay. Hitches are still noted. */
  isFrozen = false;
  /** Keeps the GPU timed without the overlay. */
  wantsGpu = false;
  gpu: GpuTimer | undefined;
  private readonly tape = new Tape();
  private readonly timeline = new DevtoolsTimeline();
  private frame = newFrame(0);
  private readonly unwritten: RawFrame[] = [];
  private overlay: Overlay | undefined;
  /** The present frame's length says nothing, since the page was hidden. */
  private isSpoilt = true;

  constructor(private readonly parts: DebugParts) {}

  get overlayShown(): boolean {
    return this.overlay !== undefined;
  }

  start(): void {
    const { runner, probe, view, speaker } = this.parts;
    if (probe.record) return;
    const renderer = rendererOf(this.parts);
    this.gpu = new GpuTimer(renderer);
    probe.record = (phase, start, end): void => {
      if (this.frame.spans.length < MAX_NUMBERS) this.frame.spans.push(PLACES[phase], start, end);
    };
    probe.roundTrip = (start, end): void => this.timeline.measure('latency', start, end, { color: 'secondary-dark' });
    probe.frameBegan = (): void => this.nextFrame();
    runner.observe({ began: ({ simulation }) => simulation.wrapPhysics((step) => probe.time('physics', step)) });
    runner.observe(this.tape);
    wrapMethod(view, 'observe', (call, [viewpoint, events]) => {
      for (const { type } of (events as readonly GameEvent[] | undefined) ?? (viewpoint as Viewpoint).run.events)
        this.mark(type, false);
      probe.time('effects', call);
    });
    for (const name of ['tick', 'frame'] as const) wrapMethod(speaker, name, (call) => probe.time('sound', call));
    watchCauses(renderer.stage.context, (cause) => this.mark(cause, true));
    document.addEventListener('visibilitychange', () => {
      this.isSpoilt = true;
    });
  }

  showOverlay(shown: boolean): void {
    this.overlay?.remove();
    this.overlay = shown ? new Overlay() : undefined;
    if (shown) this.start();
  }

  trace(): object {
    const { stage } = rendererOf(this.parts);
    return traceOf(this.frames, this.hitches.worst, {
      browser: navigator.userAgent,
      gpu: rendererName(stage.context),
      ...rendererOf(this.parts).stats(),
    });
  }

  private mark(name: string, isCause: boolean): void {
    if (this.frame.marks.length < MAX_NUMBERS) this.frame.marks.push({ name, at: performance.now(), isCause });
  }

  private nextFrame(): void {
    const { frame, parts, isSpoilt } = this;
    const { driver } = parts.loop;
    const { run } = driver.viewpoint;
    this.frame = newFrame(performance.now());
    this.isSpoilt = false;
    this.gpu?.beginFrame(this.overlayShown || this.wantsGpu, this.frame.start);
    if (isSpoilt) return;
    frame.milliseconds = this.frame.start - frame.start;
    frame.tick = run.tick;
    frame.mode = parts.runner.session.demo && driver === parts.runner.driver ? 'title' : run.mode.id;
    frame.bodies = run.plane.bodies.length;
    frame.drawCalls = rendererOf(parts).stage.renderer.info.render.calls;
    if (!(driver instanceof Theatre) && this.hitches.isWorse(frame))
      this.hitches.add(summed(frame), parts.nav.driver ? undefined : this.tape.leadingTo(run.tick));
    if (this.unwritten.push(frame) === 1) setTimeout(() => this.whenIdle(() => this.write()), BATCH_MS);
  }

  /** Safari has no idle callbacks. */
  private whenIdle(work: () => void): void {
    if ('requestIdleCallback' in window) requestIdleCallback(work, { timeout: IDLE_TIMEOUT_MS });
    else setTimeout(work);
  }

  private write(): void {
    const { overlay, frames, parts } = this;
    for (const frame of this.unwritten.splice(0).map(summed)) {
      frames.push(frame);
      this.timeline.addFrame(frame);
    }
    frames.splice(0, frames.length - FRAMES.kept);
    this.tape.copyIfDue();
    this.writeGpu();
    if (overlay?.isDue && !this.isFrozen)
      overlay.draw(frames.slice(-FRAMES.shown), rendererOf(parts).stats(), this.gpu?.latest, onlineStatus(parts));
  }

  /** The GPU gives only lengths, so the passes are laid end to end from the start of their frame. */
  private writeGpu(): void {
    let start = this.gpu?.timedAt ?? 0;
    for (const [pass, milliseconds] of Object.entries(this.gpu?.collect() ?? {})) {
      this.timeline.measure(`GPU: ${pass}`, start, start + milliseconds, { track: 'GPU', color: 'tertiary-dark' });
      start += milliseconds;
    }
  }
}
