import { isThrownByPlayer } from '../entities';
import type { ReadonlyRun } from '../readonly-run';
import { snapshot } from '../snapshot';
import { solidById } from '../systems/lookup';
import type { Log } from './log';
import type { Keyframe } from './playback';

/** Keyframes are this many ticks apart, or further if their JSON would otherwise pass `maxLength` in all. */
const KEYFRAMES = { ticks: 150, maxLength: 64_000_000 };
/** The timeline marks the longest chains, except any within `apart` of its length from a longer one. */
const CHAINS = { marked: 5, shortest: 3, apart: 0.06 };
/**
 * In a flight path, each ship has its x, y, angle and thrust for each tick, and then the x, y and radius of the rock that it
 * last hooked, while that flies. The first is NaN while the ship is not flying, and the last is 0 with no such rock.
 */
export const PATH_FIELDS = 7;

export interface Highlight {
  kind: 'death' | 'chain';
  tick: number;
  /** A chain's length. */
  count?: number;
}

/** What the viewer and a ghost need. The two lists have an entry for each tick from the log's first to its last. */
export interface ReplayIndex {
  keyframes: Keyframe[];
  highlights: Highlight[];
  scores: Float64Array;
  path: Float32Array;
}

export class Indexer {
  private readonly index: ReplayIndex;
  private readonly chains = new Map<number, Required<Highlight>>();
  /** By player. */
  private readonly loadIds: number[] = [];
  private keyframeDue = 0;

  constructor(private readonly log: Log) {
    const length = log.ticks - log.from + 1;
    const path = new Float32Array(length * log.players * PATH_FIELDS);
    this.index = { keyframes: [], highlights: [], scores: new Float64Array(length), path };
  }

  get result(): ReplayIndex {
    const apart = CHAINS.apart * (this.log.ticks - this.log.from);
    const longest: Highlight[] = [];
    for (const chain of [...this.chains.values()].sort((a, b) => b.count - a.count))
      if (longest.length < CHAINS.marked && longest.every(({ tick }) => Math.abs(tick - chain.tick) > apart))
        longest.push(chain);
    return { ...this.index, highlights: [...this.index.highlights, ...longest].sort((a, b) => a.tick - b.tick) };
  }

  take(run: ReadonlyRun): void {
    const { tick } = run;
    const { log, index, chains } = this;
    index.scores[tick - log.from] = run.score;
    for (const { player, body, angle, thrust, status, grip } of run.ships) {
      const x = status === 'flying' ? body.position.x : Number.NaN;
      if (grip) this.loadIds[player] = grip.target;
      const load = solidById(run, this.loadIds[player] ?? 0);
      const flying =
        load && isThrownByPlayer(load) ? [load.body.position.x, load.body.position.y, load.body.radius] : [];
      index.path.set(
        [x, body.position.y, angle, thrust, ...flying],
        ((tick - log.from) * log.players + player) * PATH_FIELDS,
      );
    }
    for (const { type } of run.events) if (type === 'shipDestroyed') index.highlights.push({ kind: 'death', tick });
    for (const { id, count } of run.chains)
      if (count >= CHAINS.shortest) chains.set(id, { kind: 'chain', tick: chains.get(id)?.tick ?? tick, count });
    if (tick < this.keyframeDue) return;
    const state = JSON.stringify(snapshot(run));
    index.keyframes.push({ tick, state });
    this.keyframeDue = tick + Math.max(KEYFRAMES.ticks, ((log.ticks - log.from) * state.length) / KEYFRAMES.maxLength);
  }
}
