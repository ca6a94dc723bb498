import { PHASES, type Phase } from '../shell/probe';
import { GpuTimer } from './gpu-timer';
import { onlineStatus } from './online-handle';
import { type FrameSample, Overlay } from './overlay';
import type { DebugParts } from './parts';

/** The browser keeps every measure until told not to. A recording has its own copy, so clearing loses nothing there. */
const MEASURES_KEPT = 3000;
const FRAMES_KEPT = 240;

const TRACK_COLORS: Record<Phase, string> = {
  input: 'secondary-light',
  simulate: 'primary',
  physics: 'primary-dark',
  rollback: 'primary-light',
  sync: 'tertiary-light',
  render: 'tertiary',
  ui: 'secondary',
  save: 'error',
};

const blank = (): Record<Phase, number> =>
  Object.fromEntries(PHASES.map((phase) => [phase, 0])) as Record<Phase, number>;

/** Reports each phase of a frame to the browser's Performance panel, and to the overlay. */
export class Profiler {
  private readonly samples: FrameSample[] = [];
  private phases = blank();
  private measures = 0;
  private watching: { overlay: Overlay; gpu: GpuTimer } | undefined;

  constructor(private readonly parts: DebugParts) {}

  get overlayShown(): boolean {
    return this.watching !== undefined;
  }

  start(): void {
    const { runner, probe } = this.parts;
    if (probe.record) return;
    probe.record = (phase, start, end): void => this.record(phase, start, end);
    probe.roundTrip = (start, end): void => this.measure('latency', 'secondary-dark', start, end);
    probe.frameEnded = (milliseconds): void => this.endFrame(milliseconds);
    runner.observe({ began: ({ simulation }) => simulation.wrapPhysics((step) => probe.time('physics', step)) });
  }

  showOverlay(shown: boolean): void {
    this.watching?.overlay.remove();
    this.watching?.gpu.stop();
    this.watching = shown
      ? { overlay: new Overlay(), gpu: new GpuTimer(this.parts.renderer.stage.context) }
      : undefined;
    if (shown) this.start();
  }

  private record(phase: Phase, start: number, end: number): void {
    this.phases[phase] += end - start;
    this.measure(phase, TRACK_COLORS[phase], start, end);
    // Drawing starts as soon as the scene is laid out.
    if (phase === 'sync') this.watching?.gpu.begin();
    if (phase === 'render') this.watching?.gpu.end();
  }

  private measure(track: string, color: string, start: number, end: number): void {
    if (this.measures++ === MEASURES_KEPT) {
      for (const name of [...PHASES, 'latency']) performance.clearMeasures(name);
      this.measures = 1;
    }
    const devtools = { dataType: 'track-entry', trackGroup: 'Asteroids 3D', track, color };
    performance.measure(track, { start, end, detail: { devtools } });
  }

  private endFrame(milliseconds: number): void {
    const { runner, renderer } = this.parts;
    if (this.samples.push({ milliseconds, phases: this.phases }) > FRAMES_KEPT) this.samples.shift();
    this.phases = blank();
    if (!this.watching?.overlay.isDue) return;
    this.watching.overlay.draw(
      this.samples,
      renderer.stats(),
      runner.session.run.plane.bodies.length,
      this.watching.gpu.poll(),
      onlineStatus(this.parts),
    );
  }
}
