import { expect, test } from 'vitest';
import { flightOf } from '../../../../src/game/modes/expedition/field/flight';
import { ROSTER, sendFormation } from '../../../../src/game/modes/expedition/field/formations';
import { SET_PIECES } from '../../../../src/game/modes/expedition/field/set-pieces';
import { finishSector } from '../../../../src/game/modes/expedition/journey';
import { snapshot } from '../../../../src/game/snapshot';
import { repairSnapshot } from '../../../../src/game/snapshot/mend';
import { restore } from '../../../../src/game/snapshot/restore';
import { hurtShip } from '../../../../src/game/systems/damage';
import { solidById } from '../../../../src/game/systems/lookup';
import { distanceToShip } from '../../../../src/game/systems/places';
import { addStructure } from '../../../../src/game/systems/spawn';
import { CALM, inSector, quiet } from '../../../support/expedition';
import { clear, enemy, hold, ofType, quietArcade, rounded, seeds, strike } from '../../../support/game';
import { swing } from '../../../support/tether';

test.each([
  ...ROSTER.map(({ kind }) => [kind, ({ run }) => sendFormation(run, kind, { count: 5 })]),
  ...Object.entries(SET_PIECES),
])('%s never arrives on top of a partner', (_, send) => {
  const gaps = seeds(16).flatMap((seed) => {
    const run = quiet({ players: 2, seed });
    run.ships[1].body.position.set(seed % 2 ? 46 : 56, 0, 0);
    send(flightOf(run, run.mode.state));
    return [...run.enemies, ...run.rocks].map(({ body }) => distanceToShip(run, body.position) - body.radius);
  });
  expect(Math.min(...gaps)).toBeGreaterThan(5);
});

test('a collapse is named as what wrecked the ship, and sets off what a hit sets off', () => {
  const run = inSector('landslide', {}, { difficulty: 'veteran' }, CALM);
  clear(run);
  run.mode.state.modules = ['spite'];
  run.mode.state.scene.site.x = 5;
  run.ships[0].protection = 0;
  hold(run, 1);
  expect(run.shots.length).toBe(14);
  Object.assign(run.ships[0], { protection: 0, health: 1 });
  hold(run, 1);
  expect(run.mode.state.wreckedBy).toBe('collapse');
});

test('a sector that is dragged out stops paying, but for its leader', () => {
  const points = ([clock, kind]) => {
    const run = quiet();
    run.mode.state.clock = clock;
    strike(run, enemy(run, kind, 30, 0));
    return run.score > 0;
  };
  expect(
    [
      [14_399, 'fighter'],
      [14_400, 'fighter'],
      [14_400, 'gunship'],
    ].map(points),
  ).toEqual([true, false, true]);
});

test('a failed sector is not celebrated', () => {
  const run = quiet();
  finishSector(run, run.mode.state, false);
  expect(ofType(run.events, 'waveCleared')).toEqual([]);
});

test('a hunter that is after a ward turns to the ward', () => {
  const run = quiet();
  const { body } = addStructure(run, { kind: 'station', at: { x: 0, y: 60 }, health: 100 });
  run.nextId = 3000;
  const hunter = enemy(run, 'hunter', 0, body.position.y - 35);
  hold(run, 100);
  // The ship is behind it, at -π/2.
  expect(hunter.angle).toBeCloseTo(Math.PI / 2, 0);
});

test('each ship of two has a Phoenix of its own', () => {
  const run = quiet({ players: 2 });
  run.mode.state.modules = ['phoenix'];
  for (const ship of run.ships) hurtShip(run, ship, 1000);
  expect(run.ships.map(({ status }) => status)).toEqual(['flying', 'flying']);
});

test('the Forge leaves a bomb a bomb', () => {
  const run = quiet();
  run.mode.state.modules = ['printer', 'forge'];
  swing(run, 10);
  expect(solidById(run, run.ships[0].grip.target).kind).toBe('volatile');
});

test('a bomb and a fire take the same share of an enemy late in a campaign as early', () => {
  const harms = [
    (run) => hold(run, 1, { bomb: true }),
    (run, target) => Object.assign(target, { burning: 31 }) && hold(run, 2),
  ];
  for (const harm of harms) {
    const [early, late] = [0, 10].map((completed) => {
      const run = quiet();
      run.mode.state.completed = completed;
      const target = enemy(run, 'carrier', 18, 0);
      harm(run, target);
      return 1 - target.health / target.maxHealth;
    });
    expect([early > 0, rounded(late / early, 1)]).toEqual([true, 1]);
  }
});

test('an edited save has no module twice, and no base in a mode that cannot crack one', () => {
  const saved = snapshot(quiet());
  saved.expedition.modules = ['glass', 'glass'];
  expect(restore(saved).mode.state.modules).toEqual(['glass']);
  const arcade = quietArcade();
  enemy(arcade, 'bastion', 20, 0);
  const [edited, fields] = [snapshot(arcade), []];
  repairSnapshot(edited, (field) => fields.push(field));
  expect([edited.enemies, fields]).toEqual([[], ['enemies.0']]);
});
