import type { Input } from './input';
import { checkInput } from './input';
import type { Run } from './run';
import { removeDead } from './systems/bodies';
import { ageChains } from './systems/chains';
import { ageRocks } from './systems/damage';
import { steerEnemies } from './systems/enemies';
import { steerShips } from './systems/flying';
import { resolveHits } from './systems/hits';
import { driftPickups } from './systems/pickups';
import { ageShots } from './systems/shots';
import { updateStructures } from './systems/structures';
import { faceBodies, followBodies } from './systems/turning';
import { markTargets } from './tether/marks';
import { driveWinches, updateRopeStrain } from './tether/winch';

/** One sixtieth of a second, given one input for each player. */
export function tick(run: Run, inputs: readonly Input[]): void {
  for (const input of inputs) checkInput(input);
  run.events.length = 0;
  run.tick++;
  steerShips(run, run.mode.rules.steering?.(run, inputs) ?? inputs);
  steerEnemies(run);
  updateStructures(run);
  driftPickups(run);
  run.mode.rules.beforeStep?.(run);
  const ropes = driveWinches(run);
  faceBodies(run);
  run.plane.step();
  followBodies(run);
  updateRopeStrain(ropes);
  resolveHits(run);
  ageRocks(run);
  ageShots(run);
  ageChains(run);
  markTargets(run);
  run.mode.rules.afterStep?.(run);
  removeDead(run);
  if (!run.over) run.mode.rules.endTick(run, inputs);
  removeDead(run);
}
