import { expect, test } from 'vitest';
import { BOSS_ENTRANCE } from '../../../src/game/entities/enemy';
import { finishSector } from '../../../src/game/modes/expedition/journey';
import { startRun } from '../../../src/game/start';
import { hurtShip } from '../../../src/game/systems/damage';
import { drop } from '../../../src/game/systems/pickups';
import { hurtWard, wardsOf } from '../../../src/game/systems/structures';
import { CALM, inSector, quiet } from '../../support/expedition';
import { clear, enemy, hold, ofType, quietArcade, rock, strike } from '../../support/game';

// Golden runs cover the state and not the events, on which every picture, sound and autosave hangs.

const types = (events) => events.map(({ type }) => type).join(' ');

test('an Arcade wave: it starts, is cleared once, and the next starts', () => {
  const run = startRun({ mode: 'arcade', seed: 1 });
  expect(run.events).toEqual([{ type: 'waveStarted', wave: 1, tick: 0 }]);
  clear(run);
  expect(hold(run, 130)).toEqual([
    { type: 'waveCleared', tick: 1 },
    { type: 'waveStarted', wave: 2, tick: 120 },
  ]);
  run.score = 10_000;
  expect(hold(run, 2)).toEqual([{ type: 'extraLife', tick: 131 }]);
});

test('a shot leaves from the nose, and its kill says what broke, where, and for how much', () => {
  const run = quietArcade();
  rock(run, 1, 10, 0);
  expect([...hold(run, 1, { fire: true }), ...hold(run, 20)]).toMatchObject([
    { type: 'shotFired', kind: 'cannon', player: 0, angle: 0, x: expect.closeTo(1.61) },
    { type: 'rockSplit', kind: 'stone', size: 1, x: 10, y: 0, radius: 1.8 },
    { type: 'scored', points: 50, x: 10, y: 0 },
  ]);
});

test('hyperspace, a saucer’s coming and going, a wreck and a return', () => {
  const run = quietArcade();
  expect([...hold(run, 1, { hyperspace: true }), ...hold(run, 60)]).toMatchObject([
    { arriving: false, x: 0 },
    { arriving: true },
  ]);
  const saucer = enemy(run, 'largeSaucer', 30, 30, 12);
  expect(run.events.at(-1)).toEqual({ type: 'warped', arriving: true, x: 30, y: 30, tick: 61 });
  saucer.age = 1e4;
  expect(hold(run, 1)).toMatchObject([{ type: 'warped', arriving: false }]);
  hurtShip(run, run.ships[0], 1);
  expect(types([run.events.at(-1), ...hold(run, 100)])).toBe('shipDestroyed shipSpawned');
});

test('a hit says whether it did harm', () => {
  const run = inSector('gate', {}, {}, CALM);
  hold(run, BOSS_ENTRANCE);
  for (const target of run.enemies.slice(0, 2)) strike(run, target, 1);
  expect(ofType(run.events, 'dented')).toMatchObject([{ harmed: false, id: run.enemies[0].id }, { harmed: true }]);
});

test('a station is dented, and falls', () => {
  const run = inSector('relay');
  hold(run, 1);
  for (const damage of [1, 1e4]) hurtWard(run, wardsOf(run)[0], damage);
  expect(run.events).toMatchObject([
    { type: 'dented', harmed: true },
    { type: 'dented' },
    { type: 'wardDestroyed', kind: 'station', radius: 6 },
  ]);
});

test('a campaign marks each turn of its way, so that it is saved and announced', () => {
  const run = quiet();
  expect(types(run.events)).toBe('choicesChanged waveStarted announced shipSpawned');
  clear(run);
  run.ships[0].health = 10;
  drop(run, { kind: 'coin', at: { x: 0, y: 0 } });
  expect(types(hold(run, 1, { repair: true }))).toBe('collected repaired');
  clear(run);
  finishSector(run, run.mode.state, true);
  expect(types(run.events.slice(2))).toBe('choicesChanged scored waveCleared announced');
  expect(hold(run, 240)).toMatchObject([{ type: 'warped', arriving: false }, { type: 'choicesChanged' }]);
  expect(['buy:bombs', 'launch'].map((choice) => types(hold(run, 1, { choice })))).toEqual([
    'choicesChanged',
    'choicesChanged',
  ]);
});
