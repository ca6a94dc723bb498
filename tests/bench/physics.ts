import { ROCK_RADII } from '../../src/game/entities/rock';
import { IDLE } from '../../src/game/input';
import { startRun } from '../../src/game/start';
import { motionOf } from '../../src/game/systems/bodies';
import { tick } from '../../src/game/tick';
import { Random } from '../../src/math/random';
import { atLeast, atMost, median, printTimes, race, reported } from './measure';
import { bareLoop, ours, PEERS, stockCannon } from './peers';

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

async function againstPeers(field, label) {
  const contenders = { [`physics step ${label}`]: ours(field) };
  for (const [name, peer] of Object.entries(PEERS)) contenders[`${name} ${label}`] = await peer(field);
  return contenders;
}

const circlesOf = (run) =>
  run.rocks.filter(({ body }) => !body.lobes).map((rock) => ({ ...motionOf(rock), mass: rock.body.mass }));

async function contendersAt(rocks) {
  const run = storm(rocks);
  const field = { circles: circlesOf(run), side: run.arena.width };
  return {
    [`whole tick ${rocks}`]: { step: () => tick(run, FIGHTING) },
    ...(await againstPeers(field, rocks)),
    [`bare loop ${rocks}`]: bareLoop(field),
    ...(rocks === 2000 && { 'stock cannon-es 2000': stockCannon(field) }),
  };
}

/** 300 bodies at Storm's density, of which 30 pairs of neighbours are roped together. */
function jointedField() {
  const random = Random.seeded(1);
  const [columns, rows, pitch] = [20, 15, 9.75];
  const side = Math.sqrt(columns * rows) * pitch;
  const circles = Array.from({ length: columns * rows }, (_, at) => {
    const radius = random.pick(ROCK_RADII);
    const [x, y] = [((at % columns) + 0.5) / columns - 0.5, (Math.floor(at / columns) + 0.5) / rows - 0.5];
    return { x: x * side, y: y * side, vx: random.spread(8), vy: random.spread(8), radius, mass: radius * radius };
  });
  const ropes = Array.from({ length: 30 }, (_, at) => ({ a: at * 10, b: at * 10 + 1, length: side / columns }));
  return { circles, side, turns: true, ropes };
}

export async function physics() {
  // Compiled code would otherwise be counted as the smaller field's memory.
  const warm = storm(2000);
  for (let at = 0; at < 600; at++) tick(warm, FIGHTING);
  const [small, large] = [2000, 20_000].map((rocks) => median(Array.from({ length: 7 }, () => memoryOf(rocks))));
  const times = race(
    {
      ...(await contendersAt(2000)),
      ...(await contendersAt(20_000)),
      ...(await againstPeers(jointedField(), 'jointed')),
    },
    40,
  );
  printTimes('One step, in Node', times);
  const ratio = (a, b) => median(times[a]) / median(times[b]);
  const overFastestPeer = (label) =>
    Math.max(...Object.keys(PEERS).map((name) => ratio(`physics step ${label}`, `${name} ${label}`)));
  return [
    atLeast('stock cannon-es step ÷ whole tick, 2,000', ratio('stock cannon-es 2000', 'whole tick 2000'), 15),
    atMost('physics step ÷ the fastest peer’s, 2,000', overFastestPeer(2000), 0.35),
    atMost('physics step ÷ the fastest peer’s, 20,000', overFastestPeer(20_000), 0.35),
    atMost('the same, 300 turning bodies with friction and 30 joints', overFastestPeer('jointed'), 1),
    atMost('tick time, 20,000 ÷ 2,000', ratio('whole tick 20000', 'whole tick 2000'), 15),
    atMost('memory, 20,000 ÷ 2,000', large / small, 11),
    reported('bytes for each rock, 20,000', large / 20_000),
    reported('physics step ÷ bare loop, 2,000', ratio('physics step 2000', 'bare loop 2000')),
    reported('physics step ÷ bare loop, 20,000', ratio('physics step 20000', 'bare loop 20000')),
  ];
}
