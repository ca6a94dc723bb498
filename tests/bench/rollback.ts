import { RELIC_NAMES } from '../../src/game/modes/expedition/tables';
import { autopilot } from '../../src/game/pilots/autopilot';
import { Simulation } from '../../src/game/simulation';
import { careless } from '../support/pilots';
import { MAX_ROLLBACK_TICKS, syncTest } from '../support/sync';
import { SYNC_SCENES } from '../support/sync-scenes';
import { atMost, median, race, reported } from './measure';

const CAMPAIGN = { mode: 'expedition', seed: 3, players: 2, difficulty: 'ace', knownRelics: RELIC_NAMES };
const FIGHT_TICKS = 240;
const ROUNDS = 15;

/** A whole game, and the start of its four seconds with the most bodies. */
function busiestFight(options = CAMPAIGN) {
  const simulation = Simulation.start(options, { expeditionHarm: 0 });
  let best = { bodies: 0 };
  while (!simulation.run.over) {
    const fight = { checkpoint: simulation.checkpoint(), inputs: [], bodies: 0 };
    while (fight.inputs.length < FIGHT_TICKS) {
      fight.inputs.push(autopilot(simulation.run));
      simulation.tick(fight.inputs.at(-1));
      fight.bodies += simulation.run.plane.bodies.length / FIGHT_TICKS;
    }
    if (fight.bodies > best.bodies) best = fight;
  }
  return { simulation, ...best };
}

export function rollback() {
  const { simulation, checkpoint, inputs, bodies } = busiestFight();
  const playEight = (from, afterEach) => {
    for (let at = from; at < from + MAX_ROLLBACK_TICKS; at++) {
      simulation.tick(inputs[at]);
      afterEach?.();
    }
  };
  /** Each stretch of eight ticks is played once plainly and once as a rollback, so both time the same ticks. */
  const round = (afterEach) => {
    const spent = { plain: 0, rolled: 0, checksums: 0 };
    simulation.rewind(checkpoint);
    let kept = checkpoint;
    for (let from = 0; from < FIGHT_TICKS; from += MAX_ROLLBACK_TICKS) {
      const start = performance.now();
      playEight(from);
      const played = performance.now();
      simulation.rewind(kept);
      playEight(from, afterEach);
      kept = simulation.checkpoint();
      const rolled = performance.now();
      simulation.checksum();
      spent.plain += played - start;
      spent.rolled += rolled - played;
      spent.checksums += performance.now() - rolled;
    }
    const plainTick = spent.plain / MAX_ROLLBACK_TICKS;
    return { rolled: spent.rolled / plainTick, checksum: spent.checksums / plainTick, ms: spent.plain / FIGHT_TICKS };
  };
  const rounds = (afterEach) => Array.from({ length: ROUNDS + 3 }, () => round(afterEach)).slice(3);
  const [once, always] = [rounds(), rounds(() => simulation.checkpoint())];
  const middle = (list, name) => median(list.map((each) => each[name]));
  console.log(`\nRollback: ${Math.round(bodies)} bodies, and a plain tick takes ${middle(once, 'ms').toFixed(3)} ms`);
  return [
    atMost('a rewind, eight ticks and a checkpoint, in plain ticks', middle(once, 'rolled'), 10),
    reported('the same with a checkpoint after every tick', middle(always, 'rolled')),
    reported('a checksum, in plain ticks', middle(once, 'checksum')),
  ];
}

/** As the prediction does it, with a checkpoint after every tick. The bots think again in each tick that is replayed. */
export function brawlRollback() {
  const frameOf = ({ simulation, checkpoint, inputs }) => {
    let [kept, from] = [checkpoint, 0];
    return {
      step() {
        simulation.rewind(kept);
        for (let at = from; at < from + MAX_ROLLBACK_TICKS; at++) {
          simulation.tick(inputs[at]);
          kept = simulation.checkpoint();
        }
        from = (from + MAX_ROLLBACK_TICKS) % FIGHT_TICKS;
        if (from === 0) kept = checkpoint;
      },
    };
  };
  const brawl = { mode: 'brawl', seed: 1, bots: 3, level: 'ace', arena: 'minefield' };
  const times = race(
    { brawl: frameOf(busiestFight(brawl)), coOp: frameOf(busiestFight()) },
    ROUNDS,
    FIGHT_TICKS / MAX_ROLLBACK_TICKS,
  );
  return [
    atMost(
      'a rollback frame of a Brawl for four ÷ of the busiest co-op fight',
      median(times.brawl) / median(times.coOp),
      1,
    ),
  ];
}

/** The sync test at length. It throws at the first difference. */
export function sync() {
  const wholeGames = [
    [{ mode: 'arcade', seed: 1, players: 2 }, 9000, careless],
    [{ mode: 'siege', seed: 2 }, 3000, careless],
    [{ mode: 'storm', seed: 2, rocks: 500 }, 10_900, autopilot],
    [{ mode: 'brawl', seed: 2, players: 2, bots: 2 }, 12_000, autopilot],
    [CAMPAIGN, 40_000, autopilot],
    [{ ...CAMPAIGN, seed: 4, weapon: 'rail' }, 8000, careless],
  ];
  const plans = [
    ...Object.values(SYNC_SCENES).map((begin) => [begin, { ticks: 2000, seed: 2 }]),
    ...wholeGames.map(([options, ticks, pilot]) => [() => Simulation.start(options), { ticks, pilot }]),
  ];
  const eventTypes = new Set(plans.flatMap(([begin, plan]) => [...syncTest(begin, plan).eventTypes]));
  return [
    reported(
      'ticks that stayed in sync',
      plans.reduce((sum, [, { ticks }]) => sum + ticks, 0),
    ),
    reported('kinds of event among them', eventTypes.size),
  ];
}
