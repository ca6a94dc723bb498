import { burnFuses } from './damage';
import { steerEnemies } from './enemies/steer';
import { resolveHits } from './hits';
import type { Input } from './input';
import { driftPickups } from './pickups';
import type { Run } from './run';
import { steerShips } from './ships';
import { ageShots } from './shots';
import { removeDead } from './spawn';
import { workStructures } from './structures';

/** One sixtieth of a second, given one input for each player. */
export function tick(run: Run, inputs: readonly Input[]): void {
  run.events.length = 0;
  run.tick++;
  steerShips(run, inputs);
  steerEnemies(run);
  workStructures(run);
  driftPickups(run);
  run.plane.step();
  resolveHits(run);
  burnFuses(run);
  ageShots(run);
  removeDead(run);
  if (!run.over) run.mode.advance(run, inputs);
  removeDead(run);
}
