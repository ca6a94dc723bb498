import { expect } from 'vitest';
import { snapshot } from '../../src/game/snapshot';
import { restore } from '../../src/game/snapshot/restore';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';

/** Plays a run and a twin that goes through JSON now and then. Each has its own pilot. `start` is options, or makes a run. */
export function playTwins(start, pilot, gap, limit = 100_000) {
  const begin = () => (typeof start === 'function' ? start() : startRun(start));
  const run = begin();
  let twin = begin();
  while (!run.over && run.tick < limit) {
    tick(run, pilot(run));
    tick(twin, pilot(twin));
    if (run.tick % gap !== 0 && !run.over) continue;
    const saved = JSON.stringify(snapshot(twin));
    expect(saved).toBe(JSON.stringify(snapshot(run)));
    twin = restore(JSON.parse(saved));
  }
  return run;
}
