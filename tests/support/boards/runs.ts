import { IDLE } from '../../../src/game/input';
import { dailySeed } from '../../../src/game/modes/storm/state';
import { InputReader } from '../../../src/game/replay/input-reader';
import { optionsOf } from '../../../src/game/replay/log';
import { Simulation } from '../../../src/game/simulation';
import { hash } from '../../../src/math/random';
import { fromBase64 } from '../../../src/schema/base64';
import { flyOn, replayOf } from '../replays';

/** Presses keys at random, without looking. Each `hand` presses others. */
export const mashing = (hand) => (run) =>
  run.ships.map(({ player }) => {
    const pick = (salt, every) => Math.floor(3 * hash(Math.floor(run.tick / every), hand * 16 + player * 4 + salt)) - 1;
    return {
      ...IDLE,
      turn: pick(0, 11) || pick(1, 7),
      thrust: Number(pick(2, 40) > 0),
      fire: true,
      tether: pick(3, 70) >= 0,
    };
  });

/** A whole run by keys, flown just now. */
export function finished(options, { hand = 1, pilot = mashing(hand), until = Infinity, ...changes } = {}) {
  return replayOf(flyOn(Simulation.start(options), until, pilot), { date: new Date().toISOString(), ...changes });
}

/** Runs that take a moment to make and to verify. */
export const arcadeRun = (seed, changes) => finished({ mode: 'arcade', seed }, changes);

export function dailyRun(date = new Date().toISOString(), changes = {}) {
  return finished({ mode: 'storm', daily: true, seed: dailySeed(date) }, { date, ...changes });
}

/** Some runs with different scores, best first. */
export function arcadeLadder(count) {
  const byScore = new Map();
  for (let seed = 1; byScore.size < count; seed++) {
    const run = arcadeRun(seed);
    byScore.set(run.score, run);
  }
  return [...byScore.values()].sort((a, b) => b.score - a.score);
}

/** A new run from another's inputs, as a cheat would make one. `edit` gets each tick's, and `delay` puts idle ticks first. */
export function editedCopy(replay, { edit = (input) => input, delay = 0, options = {} } = {}) {
  const reader = new InputReader(fromBase64(replay.inputs), replay);
  const pilot = (run) => {
    if (run.tick >= delay) reader.advance(run.tick - delay);
    return reader.inputs.map((input) => edit({ ...input }, run));
  };
  return finished({ ...optionsOf(replay), ...options }, { pilot, name: 'Copycat' });
}
