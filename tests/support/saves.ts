import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { readFile } from '../../src/saves/formats';

export const contentsOf = async (bytes, choices) => (await readFile(bytes, choices)).contents;

/** A ranked save of a new run, made to look as if it had got somewhere. For a campaign, `wave` is its sector. */
export function saveOf(mode, runId, { tick = 1, wave = 1, score = tick, over = false, ...options } = {}) {
  const run = { ...snapshot(startRun({ mode, seed: 1, rocks: 5, ...options })), tick, wave, score, over };
  if (run.expedition) Object.assign(run.expedition, { completed: wave - 1, route: Array(wave).fill(0) });
  return { runId, ranked: true, slowed: false, savedAt: new Date().toISOString(), thumbnail: null, run };
}
