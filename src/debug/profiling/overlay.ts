import { percentile } from '../../math/scalar';
import type { RenderStats } from '../../render/scene/stage';
import { PHASES, type Phase } from '../../shell/probe';
import type { OnlineStatus } from '../online-handle';
import type { FrameRecord } from './frames';
import type { PassTimes } from './gpu-timer';

const WIDTH = 300;
const HEIGHT = 80;
const REDRAW_MS = 200;
const COLORS: Record<Phase, string> = {
  input: '#c9d3e0',
  simulate: '#4fdcff',
  rules: '#58a8f0',
  physics: '#6f8dff',
  effects: '#ff9f5a',
  sound: '#d6e86a',
  rollback: '#ffffff',
  sync: '#8cf0a8',
  render: '#ffd17a',
  ui: '#e09cff',
  save: '#ff7088',
};

function spread(values: number[]): string {
  return [0.5, 0.95, 0.99].map((share) => percentile(values, share).toFixed(1).padStart(8)).join('');
}

export class Overlay {
  private readonly element = document.createElement('aside');
  private readonly graph = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  private readonly lines = Array.from({ length: PHASES.length + 6 }, () => document.createElement('div'));
  private drawnAt = -Infinity;

  constructor() {
    this.element.className = 'profiler';
    this.element.ariaLabel = 'Frame times';
    this.element.append(this.graph, ...this.lines);
    PHASES.forEach((phase, at) => {
      this.lines[at + 2].style.color = COLORS[phase];
    });
    document.body.append(this.element);
  }

  get isDue(): boolean {
    return performance.now() - this.drawnAt >= REDRAW_MS;
  }

  remove(): void {
    this.element.remove();
  }

  draw(samples: readonly FrameRecord[], stats: RenderStats, gpu: PassTimes | undefined, online: OnlineStatus): void {
    this.drawnAt = performance.now();
    const frames = samples.map((sample) => sample.milliseconds);
    [
      'ms             p50     p95     p99',
      `frame     ${spread(frames)}`,
      ...PHASES.map((phase) => phase.padEnd(10) + spread(samples.map((sample) => sample.phases[phase]))),
      `GPU ${
        gpu
          ? Object.entries(gpu)
              .map(([pass, time]) => `${pass} ${time.toFixed(1)}`)
              .join(' · ')
          : 'time not offered'
      }`,
      `GPU memory ${Math.round(stats.gpuBytes / 1e6)} MB · ${stats.quality} tier`,
      `${stats.drawCalls} calls · ${stats.triangles} triangles · ${samples.at(-1)?.bodies} bodies`,
      online.isConnected
        ? `latency ${online.latency} ms · ${online.predictedTick - online.confirmedTick} ahead · ${online.rollbacks} rollbacks`
        : '',
    ].forEach((text, at) => {
      this.lines[at].textContent = text;
    });
    this.plot(samples, HEIGHT / Math.max(20, percentile(frames, 0.9) * 1.2));
  }

  private plot(samples: readonly FrameRecord[], pixelsPerMs: number): void {
    const context = this.graph.getContext('2d', { willReadFrequently: true });
    if (!context) return;
    const bar = (color: string, x: number, from: number, milliseconds: number, width = 2): void => {
      context.fillStyle = color;
      context.fillRect(x, HEIGHT - from * pixelsPerMs, width, -milliseconds * pixelsPerMs);
    };
    context.clearRect(0, 0, WIDTH, HEIGHT);
    samples.slice(-WIDTH / 2).forEach(({ milliseconds, phases }, at) => {
      bar('#26324f', at * 2, 0, milliseconds);
      let stacked = 0;
      for (const phase of PHASES) {
        // Physics runs inside the rules, and those three inside simulate.
        const inner = { simulate: phases.rules + phases.effects + phases.sound, rules: phases.physics }[
          phase as string
        ];
        const own = Math.max(0, phases[phase] - (inner ?? 0));
        bar(COLORS[phase], at * 2, stacked, own);
        stacked += own;
      }
    });
    bar('#ffffff66', 0, 1000 / 60, 1 / pixelsPerMs, WIDTH);
  }
}
