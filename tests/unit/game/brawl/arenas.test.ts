import { expect, test } from 'vitest';
import { ARENA_NAMES } from '../../../../src/game/modes/brawl/arenas';
import { autopilot } from '../../../../src/game/pilots/autopilot';
import { snapshot } from '../../../../src/game/snapshot';
import { restore } from '../../../../src/game/snapshot/restore';
import { startRun } from '../../../../src/game/start';
import { tick } from '../../../../src/game/tick';
import { percentile } from '../../../../src/math/scalar';
import { duel, fight, fightUntil, killsIn, thrownBy } from '../../../support/brawl';
import { fly, has, rock, rounded, speedOf } from '../../../support/game';

const flownFrom = (arena, at, velocity, ticks) => {
  const run = duel({ arena });
  for (const ship of run.ships) ship.body.place(ship.player * 8 - 40, -23);
  const { body } = thrownBy(run, 0, at, velocity);
  fight(run, ticks);
  return body;
};

test.each([
  ['minefield', -1, -1],
  ['river', 1, -1],
  ['void', 1, 1],
])('in %s a throw goes on (1) or comes back (−1) at the side: %i, and at the top: %i', (arena, side, top) => {
  expect(Math.sign(flownFrom(arena, [42, 20], [32, 0], 20).velocity.x)).toBe(side);
  expect(Math.sign(flownFrom(arena, [30, 20], [0, 32], 20).velocity.y)).toBe(top);
});

test('nothing is hooked through a wall, and everything across an edge that wraps', () => {
  const marks = ['minefield', 'void'].map((arena) => {
    const run = duel({ arena });
    run.ships[0].body.place(44, 0);
    rock(run, 1, -44, 0);
    fight(run, 1);
    return run.ships[0].mark > 0;
  });
  expect(marks).toEqual([false, true]);
});

test('the sun bends a throw, burns a ship through its shield, and can be hooked to sling round', () => {
  expect(flownFrom('sun', [-20, 10], [32, 0], 55).velocity.y).toBeLessThan(-15);
  const run = duel({ arena: 'sun' });
  fight(run, 120, { tether: true }, (at) => ({ thrust: 1, shield: at > 25 }));
  expect([killsIn(run), speedOf(run.ships[0]) > 21]).toEqual([[[1, null, 'sun']], true]);
});

test('the river carries a ship that is in it, and not one on its bank', () => {
  const run = duel({ arena: 'river' });
  run.ships[1].body.place(0, 18);
  fight(run, 120);
  expect([run.ships[0].body.velocity.x > 12, speedOf(run.ships[1])]).toEqual([true, 0]);
});

test('a bumper sends a throw back faster, and still deadly', () => {
  const { velocity, owner } = flownFrom('bumpers', [10, 0], [32, 0], 20);
  expect([rounded(velocity.x, 0), owner.hurled > 70]).toEqual([-37, true]);
});

test('the wreck turns, and stops a throw', () => {
  const run = duel({ arena: 'wreck' });
  const [{ body }] = run.structures;
  for (const ship of run.ships) ship.body.place(ship.player * 60 - 30, 0);
  const before = body.quaternion.clone();
  const thrown = thrownBy(run, 0, [-18, 0], [32, 0]);
  fight(run, 60);
  expect([thrown.body.removed, rounded(2 * body.quaternion.mult(before.conjugate()).z, 1), killsIn(run)]).toEqual([
    true,
    0.4,
    [],
  ]);
});

test('a volatile rock that is shot wrecks a rival beside it', () => {
  const run = duel();
  rock(run, 1, 9, 0, 0, 0, 'volatile');
  fight(run, 40, { fire: true });
  expect(killsIn(run)).toEqual([[1, 0, 'blast']]);
});

test.each([
  [2, 65.5],
  [4, 41.5],
])('the ring ends a round of %i ships that nobody fights within %d s, outermost first', (players, seconds) => {
  const run = duel({ players });
  run.ships[0].body.place(0, 0);
  fightUntil(run, has('roundEnded'));
  const [{ winner, ticks, lastKill }] = run.mode.state.history;
  expect([winner, lastKill.cause, ticks > (seconds - 20) * 60, ticks < seconds * 60]).toEqual([0, 'ring', true, true]);
});

test.each(ARENA_NAMES)('%s keeps rocks to throw, and its ships within it, and saves whole', (arena) => {
  const run = startRun({ mode: 'brawl', seed: 3, bots: 3, arena });
  const stocked = [];
  while (run.tick < 1500) {
    tick(run, autopilot(run));
    stocked.push(run.rocks.filter(({ size }) => size > 0).length);
    for (const { body } of run.ships)
      expect(Math.max(Math.abs(body.position.x) / 48, Math.abs(body.position.y) / 27)).toBeLessThanOrEqual(1);
  }
  expect(percentile(stocked, 0.5)).toBeGreaterThanOrEqual(3);
  const twin = restore(snapshot(run));
  for (const each of [run, twin]) fly(each, ({ tick }) => tick >= 2100);
  expect(snapshot(twin)).toEqual(snapshot(run));
});
