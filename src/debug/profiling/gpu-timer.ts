import type { SceneRenderer } from '../../render/renderer';
import { PostChain } from '../../render/scene/post';
import { SkyBaker } from '../../render/sky/sky-baker';
import { wrapMethod } from './watch';

const EVERY_MS = 200;

interface TimerExtension {
  TIME_ELAPSED_EXT: number;
  GPU_DISJOINT_EXT: number;
}

export type PassTimes = Partial<Record<'sky' | 'shadows' | 'scene' | 'post', number>>;
type Pass = keyof PassTimes;

/** Times each pass on the GPU, where the browser offers that. Five frames a second are timed, and each answer comes a few frames late. */
export class GpuTimer {
  /** In milliseconds, for the last frame that was timed. */
  latest: PassTimes | undefined;
  private readonly context: WebGL2RenderingContext;
  private readonly extension: TimerExtension | null;
  private queries: { pass: Pass; query: WebGLQuery }[] = [];
  private isTiming = false;
  timedAt = -Infinity;
  private open: Pass | undefined;

  constructor({ stage }: SceneRenderer) {
    this.context = stage.context;
    this.extension = stage.context.getExtension('EXT_disjoint_timer_query_webgl2');
    if (!this.extension) return;
    const timed =
      (pass: Pass) =>
      (call: () => unknown): void =>
        this.during(pass, call);
    wrapMethod(SkyBaker.prototype, 'paint', timed('sky'));
    wrapMethod(stage, 'render', timed('scene'));
    wrapMethod(stage.renderer.shadowMap, 'render', timed('shadows'));
    wrapMethod(PostChain.prototype, 'render', timed('post'));
  }

  /** Call as each frame begins. */
  beginFrame(isWanted: boolean, now: number): void {
    this.isTiming = isWanted && this.queries.length === 0 && now - this.timedAt >= EVERY_MS;
    if (this.isTiming) this.timedAt = now;
  }

  /** Call between frames, since asking waits for the GPU's process. Returns the timed frame's times if they have just come. */
  collect(): PassTimes | undefined {
    const { context, extension, queries } = this;
    const last = queries.at(-1)?.query;
    if (!extension || !last) return undefined;
    if (!context.isContextLost() && !context.getQueryParameter(last, context.QUERY_RESULT_AVAILABLE)) return undefined;
    const times: PassTimes = {};
    for (const { pass, query } of queries) {
      times[pass] = (times[pass] ?? 0) + context.getQueryParameter(query, context.QUERY_RESULT) / 1e6;
      context.deleteQuery(query);
    }
    this.queries = [];
    if (context.isContextLost() || context.getParameter(extension.GPU_DISJOINT_EXT)) return undefined;
    this.latest = times;
    return times;
  }

  /** Queries cannot nest, so a pass inside another interrupts it. */
  private during(pass: Pass, work: () => unknown): void {
    const outer = this.open;
    this.switchTo(pass);
    work();
    this.switchTo(outer);
  }

  private switchTo(pass: Pass | undefined): void {
    const { context, extension } = this;
    if (!extension || !this.isTiming || context.isContextLost()) return;
    if (this.open) context.endQuery(extension.TIME_ELAPSED_EXT);
    this.open = pass;
    if (!pass) return;
    const query = context.createQuery();
    this.queries.push({ pass, query });
    context.beginQuery(extension.TIME_ELAPSED_EXT, query);
  }
}

export const totalOf = (times: PassTimes): number => Object.values(times).reduce((sum, each) => sum + each, 0);
