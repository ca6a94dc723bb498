import { ENEMIES } from '../../src/game/enemies';
import { IDLE } from '../../src/game/input';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { createShot, removeDead } from '../../src/game/systems/bodies';
import { hurt } from '../../src/game/systems/damage';
import { addEnemy, addRock } from '../../src/game/systems/spawn';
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
  return addRock(run, { kind, size, at: { x, y }, velocity: { x: vx, y: vy } });
}

export function enemy(run, name, x, y, vx = 0, vy = 0) {
  return addEnemy(run, ENEMIES[name], { at: { x, y }, velocity: { x: vx, y: vy } });
}

export function shot(run, x, y, vx, player = 0) {
  const [kind, damage] = player === null ? ['plasma', 12] : ['cannon', 1];
  const state = { kind, player, life: 60, damage, pierce: 0, homing: 0, blast: 0, lastHit: 0, chain: 0 };
  return createShot(run, { id: run.nextId++, x, y, vx, vy: 0, radius: 0.25 }, state);
}

/** The player's doing, with no shot in the way. */
export function strike(run, target, damage = Infinity, player = 0) {
  hurt(run, target, { damage, player });
}

/** Runs ticks until something is so, and returns how many that took. */
export function ticksUntil(run, done, input = {}) {
  for (let count = 1; count <= 20_000; count++) if (done(hold(run, 1, input))) return count;
  throw new Error(`It never came about that ${done}`);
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
export const has = (type) => (events) => ofType(events, type).length > 0;
export const headingOf = ({ body }) => Math.atan2(body.velocity.y, body.velocity.x);
export const rounded = (value, places = 2) => Number(value.toFixed(places)) + 0;
