import { autopilot } from '../../src/game/pilots/autopilot';
import { Simulation } from '../../src/game/simulation';
import { snapshot } from '../../src/game/snapshot';
import { mashing } from './boards/runs';

/** Plays a level by random keys, or an arena by bots. Returns what went wrong, if anything did. */
export function brokenPromiseIn(level, ticks) {
  const isTrick = level.kind === 'trick';
  const simulation = Simulation.start(
    isTrick ? { mode: 'trick', level } : { mode: 'brawl', seed: 1, bots: 3, arena: level },
  );
  const { run } = simulation;
  const pilot = isTrick ? mashing(level.pieces.length) : autopilot;
  while (run.tick < ticks) simulation.tick(pilot(run));
  const faults = [];
  JSON.stringify(snapshot(run), (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) faults.push(`${key} is ${value}`);
    return value;
  });
  if (Simulation.restore(snapshot(run)).checksum() !== simulation.checksum())
    faults.push('it does not load as it was saved');
  return faults.length > 0 ? `${faults} in ${JSON.stringify(level)}` : undefined;
}
