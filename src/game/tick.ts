import { steerEnemies } from './enemies/steer';
import { resolveHits } from './hits';
import type { Input } from './input';
import type { Run } from './run';
import { steerShips } from './ships';
import { ageShots } from './shots';
import { removeDead } from './spawn';

/** One sixtieth of a second, given one input for each player. */
export function tick(run: Run, inputs: readonly Input[]): void {
  run.events.length = 0;
  run.tick++;
  steerShips(run, inputs);
  steerEnemies(run);
  run.plane.step();
  resolveHits(run);
  ageShots(run);
  removeDead(run);
  if (!run.over) run.mode.advance(run, inputs);
  removeDead(run);
}
