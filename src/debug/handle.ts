import * as v from 'valibot';
import { IDLE, type Input } from '../game/input';
import type { RunOptions } from '../game/options';
import { autopilot } from '../game/pilots/autopilot';
import { Simulation } from '../game/simulation';
import { snapshot } from '../game/snapshot';
import type { Snapshot } from '../game/snapshot/schema';
import { ticks } from '../game/time';
import type { Masks } from '../render/masks';
import type { RenderStats } from '../render/scene/stage';
import { migrateSnapshot } from '../saves/model/migrations';
import { BUTTON_NAMES } from '../schema/actions';
import { flag, validate, whole, within } from '../schema/fields';
import { tabulate } from '../schema/tables';
import { newSession, unrank } from '../shell/session';
import { SHIPPED_LEVELS } from '../text/levels';
import type { Clarity } from './clarity';
import { masksInView, measureClarity } from './clarity';
import type { OnlineHandle } from './online-handle';
import { createOnlineHandle } from './online-handle';
import type { DebugParts } from './parts';
import { rendererOf } from './parts';
import type { HitchReport } from './profiling/hitches';
import { reportOf } from './profiling/hitches';
import type { Profiler } from './profiling/profiler';

/** No effect lasts longer than this, so a long `advance` shows only its last ticks. */
const SEEN_TICKS = ticks(2.5);

const heldInput = v.strictObject(
  {
    turn: v.optional(within(-1, 1), 0),
    thrust: v.optional(within(-1, 1), 0),
    ...tabulate(BUTTON_NAMES, () => v.optional(flag, false)),
    choice: v.optional(v.nullable(v.string('must be text')), null),
  },
  (issue) => (issue.path ? 'is not an input' : 'must be an object or "autopilot"'),
);

/** `window.asteroids`: a lasting interface for tests, benchmarks and tuning. See docs/debug-handle.md. */
export interface Handle {
  start(options: Omit<RunOptions, 'aspect'>): void;
  advance(count: number, input?: Partial<Input> | 'autopilot'): void;
  snapshot(): Snapshot;
  restore(state: unknown): void;
  resume(): void;
  stats(): RenderStats;
  masks(): Masks;
  clarity(): Clarity;
  hitches(): HitchReport[];
  replay(): Promise<Uint8Array>;
  levels(): Promise<{ id: string; levelId: string; level: unknown }[]>;
  online: OnlineHandle;
}

export function createHandle(parts: DebugParts, profiler: Profiler): Handle {
  const { runner, view, loop, replays } = parts;
  return {
    online: createOnlineHandle(parts),

    start(options): void {
      runner.begin(newSession(parts.sessions.simulation(options), { ranked: false, clock: 'held' }));
    },
    advance(count, input = IDLE): void {
      validate(whole(), count, 'The number of ticks');
      const held = input === 'autopilot' ? undefined : validate(heldInput, input, 'The input');
      if (runner.session.drive) throw new Error('Cannot advance: an online game keeps the server’s time');
      unrank(runner.session);
      for (let left = count; left > 0; left--) {
        const { run } = runner.session;
        runner.step(held ? run.ships.map(() => held) : autopilot(run), left <= SEEN_TICKS);
      }
      view.cut();
    },
    snapshot: () => snapshot(runner.session.run),
    restore(state): void {
      runner.begin(newSession(Simulation.restore(migrateSnapshot(state)), { ranked: false, clock: 'held' }));
    },
    resume(): void {
      runner.resume();
      runner.session.clock = 'running';
    },
    stats(): RenderStats {
      if (view.stale) loop.draw(0);
      return rendererOf(parts).stats();
    },
    masks: () => masksInView(parts),
    clarity: () => measureClarity(parts),
    hitches: () => profiler.hitches.worst.map(reportOf),
    async levels(): ReturnType<Handle['levels']> {
      const { documentOf } = await parts.tricks.load();
      return SHIPPED_LEVELS.map(({ slug, id }) => ({ id: slug, levelId: id, level: documentOf(slug) }));
    },
    replay: async () => (await replays.load()).currentFile(parts),
  };
}
