import { MODULE_NAMES } from '../../src/game/modes/expedition/modules/names';
import { playProof } from '../../src/game/modes/trick/proof';
import { Simulation } from '../../src/game/simulation';
import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { Random } from '../../src/math/random';
import { levelOf } from '../levels/tries';
import { atStop, docked } from './expedition';
import { fly } from './game';
import { randomLevel } from './random-levels';

const flownFor = (run, ticks) => fly(run, ({ tick }) => tick >= ticks);

function partOfProof(slug, share) {
  const { proof, ...level } = levelOf(slug);
  return playProof({ ...level, proof: { ...proof, ticks: Math.round(proof.ticks * share) } }).run;
}

/** Makes the run once, and as many simulations from it as are asked for. */
export function from(makeRun) {
  let saved = '';
  return () => {
    saved ||= JSON.stringify(snapshot(makeRun()));
    return Simulation.restore(JSON.parse(saved));
  };
}

/** Two ships with every other module, some way into a sector. */
export function coOpFight(stop, sector, weapon, ticks = 400) {
  const run = atStop(stop, sector, { players: 2, weapon, seed: stop });
  run.mode.state.modules = MODULE_NAMES.filter((_, at) => at % 2 === stop % 2);
  Object.assign(run.mode.state.scene, { peaks: 2, beat: 100 });
  return flownFor(run, ticks);
}

/** For each: what begins a simulation there. Every mode is among them. */
export const SYNC_SCENES = {
  'Arcade for two': () => Simulation.start({ mode: 'arcade', seed: 3, players: 2 }),
  Siege: from(() => flownFor(startRun({ mode: 'siege', seed: 1 }), 1500)),
  Storm: from(() => flownFor(startRun({ mode: 'storm', seed: 1, rocks: 300 }), 240)),
  'Storm by rules 1': () => Simulation.start({ mode: 'storm', seed: 1, rocks: 100, rules: 1 }),
  'a Brawl with one ball': from(() => flownFor(startRun({ mode: 'brawl', seed: 1, bots: 3, variant: 'oneBall' }), 300)),
  'a Brawl for four': from(() => flownFor(startRun({ mode: 'brawl', seed: 1, players: 2, bots: 2 }), 300)),
  'a Brawl, into an arena of another size': from(() => {
    const run = startRun({ mode: 'brawl', seed: 1 });
    run.mode.state.rotation = ['bumpers', 'void'];
    return fly(run, ({ mode: { state } }) => state.phase === 'over' && state.clock > 200);
  }),
  'a Brawl in a player’s arena': from(() =>
    flownFor(startRun({ mode: 'brawl', seed: 1, bots: 3, arena: randomLevel(Random.seeded(2), 'brawl', 30) }), 300),
  ),
  'a trick shot, as its throw sets things off': from(() => partOfProof('contraption', 0.7)),
  'a trick shot, among moving pieces': from(() => partOfProof('turnstile', 0.2)),
  'an Expedition fight': from(() => coOpFight(8, 'glitter', 'missiles')),
  'an Expedition boss': from(() => coOpFight(4, 'gate', 'beam')),
  'Expedition’s dock and map': from(() => docked({ players: 2 })),
};
