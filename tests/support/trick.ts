import { IDLE } from '../../src/game/input';
import { readLevel } from '../../src/game/levels/problems';
import { Simulation } from '../../src/game/simulation';

/** Keeps a level from being cleared. */
export const FAR_TARGET = { type: 'target', x: -44, y: -23 };

/** A level with a ship at (−30, 0) that faces east and, unless `rock` is false, a rock in its reach and off its course. */
export function pieceLevel(pieces, { rock = {}, ...fields } = {}) {
  const start = [{ type: 'ship', x: -30, y: 0 }, ...(rock ? [{ type: 'rock', x: -22, y: 6, ...rock }] : [])];
  return {
    format: 'asteroids-3d-level',
    version: 1,
    kind: 'trick',
    title: 'A test',
    ...fields,
    pieces: [...start, ...pieces],
  };
}

/** Starts a level, or one made of some pieces. */
export function tryOf(level) {
  const simulation = Simulation.start({ mode: 'trick', level: Array.isArray(level) ? pieceLevel(level) : level });
  return { simulation, run: simulation.run, state: simulation.run.mode.state };
}

export function hold(attempt, input, ticks) {
  for (let left = ticks; left > 0; left--) attempt.simulation.tick([{ ...IDLE, ...input }]);
  return attempt;
}

/** Throws the rock east, and waits. */
export const thrown = (pieces, fields, wait = 130) =>
  hold(hold(tryOf(pieceLevel(pieces, fields)), { tether: true }, 40), {}, wait);

/** Throws the rock after so many ticks, and plays on until the level ends. */
export function clearedBy(level, ticksHeld = 40) {
  const attempt = hold(tryOf(level), { tether: true }, ticksHeld);
  while (!attempt.run.over) hold(attempt, {}, 1);
  return attempt.simulation;
}

/** A level of one throw, with its proof. Each `nth` is another level. */
export function provedLevel(nth, fields) {
  const level = readLevel(pieceLevel([{ type: 'target', x: 10 + nth, y: 0 }], { rock: { y: 0 }, ...fields }));
  const { ticks, inputs } = clearedBy(level).log();
  return { ...level, proof: { ticks, inputs } };
}
