import { IDLE } from '../../src/game/input';
import { startRun } from '../../src/game/start';
import { motionOf } from '../../src/game/systems/bodies';
import { tick } from '../../src/game/tick';
import { atLeast, atMost, median, printTimes, race, reported } from './measure';
import { bareLoop, ours, rapier, stockCannon } from './peers';

/** Flying in a wide circle with the gun going, so that rocks are split, blown up and removed. */
const FIGHTING = [{ ...IDLE, thrust: 1, turn: 0.15, fire: true }];
const storm = (rocks) => startRun({ mode: 'storm', seed: 1, rocks });

function heapUsed() {
  gc();
  const { heapUsed: objects, arrayBuffers } = process.memoryUsage();
  return objects + arrayBuffers;
}

function memoryOf(rocks) {
  // cannon-es keeps its last pairs in arrays of its own, and with them the field before.
  tick(startRun({ mode: 'siege', seed: 1 }), FIGHTING);
  const before = heapUsed();
  const run = storm(rocks);
  for (let at = 0; at < 10; at++) tick(run, FIGHTING);
  return [heapUsed() - before, run][0];
}

async function contendersAt(rocks) {
  const run = storm(rocks);
  const side = run.arena.width;
  const circles = run.rocks.map((rock) => ({ ...motionOf(rock), mass: rock.body.mass }));
  return {
    [`whole tick ${rocks}`]: { step: () => tick(run, FIGHTING) },
    [`physics step ${rocks}`]: ours(circles, side),
    [`Rapier ${rocks}`]: await rapier(circles, side),
    [`bare loop ${rocks}`]: bareLoop(circles, side),
    ...(rocks === 2000 && { 'stock cannon-es 2000': stockCannon(circles, side) }),
  };
}

export async function physics() {
  // Compiled code would otherwise be counted as the smaller field's memory.
  const warm = storm(2000);
  for (let at = 0; at < 600; at++) tick(warm, FIGHTING);
  const [small, large] = [2000, 20_000].map((rocks) => median(Array.from({ length: 7 }, () => memoryOf(rocks))));
  const times = race({ ...(await contendersAt(2000)), ...(await contendersAt(20_000)) }, 40);
  printTimes('One step, in Node', times);
  const ratio = (a, b) => median(times[a]) / median(times[b]);
  return [
    atLeast('stock cannon-es step ÷ whole tick, 2,000', ratio('stock cannon-es 2000', 'whole tick 2000'), 15),
    atMost('physics step ÷ Rapier, 2,000', ratio('physics step 2000', 'Rapier 2000'), 0.7),
    atMost('physics step ÷ Rapier, 20,000', ratio('physics step 20000', 'Rapier 20000'), 1),
    atMost('tick time, 20,000 ÷ 2,000', ratio('whole tick 20000', 'whole tick 2000'), 15),
    atMost('memory, 20,000 ÷ 2,000', large / small, 11),
    reported('bytes for each rock, 20,000', large / 20_000),
    reported('physics step ÷ bare loop, 2,000', ratio('physics step 2000', 'bare loop 2000')),
    reported('physics step ÷ bare loop, 20,000', ratio('physics step 20000', 'bare loop 20000')),
  ];
}
