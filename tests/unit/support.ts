import { IDLE } from '../../src/game/input';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { addRock, removeDead } from '../../src/game/systems/spawn';
import { tick } from '../../src/game/tick';

/** Runs ticks with one input held, and returns every event. */
export function hold(run, count, input = {}) {
  const events = [];
  for (let at = 0; at < count; at++) {
    tick(
      run,
      run.ships.map(() => ({ ...IDLE, ...input })),
    );
    events.push(...run.events);
  }
  return events;
}

export function fly(run, done) {
  while (!done(run)) tick(run, autopilot(run));
  return run;
}

export function clear(run, entities = run.rocks) {
  for (const entity of entities) run.plane.remove(entity.body);
  removeDead(run);
}

export function rock(run, size, x, y, vx = 0, vy = 0, kind = 'stone') {
  return addRock(run, kind, size, { x, y }, { x: vx, y: vy });
}

/** Arcade with the ship pointing along +x, and one still rock out of the way so that the wave goes on. */
export function quietArcade(options = {}) {
  const run = startRun({ mode: 'arcade', seed: 1, ...options });
  clear(run);
  rock(run, 0, -40, 25);
  run.mode.state.saucerWait = 1e6;
  run.ships[0].angle = 0;
  return run;
}

export const ofType = (events, type) => events.filter((event) => event.type === type);
export const speedOf = (entity) => entity.body.velocity.length();
export const seeds = (count) => Array.from({ length: count }, (_, at) => at + 1);
