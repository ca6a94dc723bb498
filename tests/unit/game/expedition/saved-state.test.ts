import { expect, test } from 'vitest';
import { finishSector } from '../../../../src/game/modes/expedition/journey';
import { install } from '../../../../src/game/modes/expedition/outfit';
import { snapshot } from '../../../../src/game/snapshot';
import { restore } from '../../../../src/game/snapshot/restore';
import { hurtShip } from '../../../../src/game/systems/damage';
import { quiet } from '../../../support/expedition';
import { hold } from '../../../support/game';

test.each([
  ['a lane that is not on the map', (state) => state.route.splice(0, 1, 2)],
  ['more sectors completed than flown', (state) => Object.assign(state, { completed: 3 })],
  ['a dock before the first sector is done', (state) => Object.assign(state, { phase: 'dock' })],
  ['a win before the first sector is done', (state) => Object.assign(state, { phase: 'won' })],
  ['a checkpoint ahead of the ship', (state) => Object.assign(state.checkpoint, { completed: 1 })],
  ['a stop that leads nowhere', (state) => state.map[1][0].exits.splice(0)],
  ['an exit to a lane that is not there', (state) => state.map[3][0].exits.push(2)],
  [
    'a dock after the last sector',
    (state) => Object.assign(state, { phase: 'dock', completed: 15, route: Array(15).fill(0) }),
  ],
])('a campaign with %s is refused', (_, spoil) => {
  const saved = snapshot(quiet());
  spoil(saved.expedition);
  expect(() => restore(saved)).toThrow('expedition must have a route that follows its map');
});

test('one with an upgrade past its top level is refused', () => {
  const saved = snapshot(quiet());
  saved.expedition.inventory.upgrades.tailGun = 2;
  expect(() => restore(saved)).toThrow('top level');
});

test('a wrecked partner is given no health by a free upgrade but its least, and returns at the dock with 80%', () => {
  const run = quiet({ players: 2 });
  const [, partner] = run.ships;
  hurtShip(run, partner, 1000);
  install(run, run.mode.state, 'magnet');
  expect([partner.status, partner.health]).toEqual(['out', 1]);
  finishSector(run, run.mode.state, false);
  hold(run, 240);
  expect(partner).toMatchObject({ status: 'docked', lives: 1, health: 80 });
});
