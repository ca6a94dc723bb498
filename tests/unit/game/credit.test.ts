import { expect, test } from 'vitest';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { explode } from '../../../src/game/systems/damage';
import { quiet } from '../../support/expedition';
import { enemy, hold, ofType, rock, shot } from '../../support/game';

// Credit follows the cause.

function chain(run) {
  return [30, 36, 42].map((x) => rock(run, 1, x, 0, 0, 0, 'volatile'));
}

test.each([
  ['the player', 0, 3],
  ['an enemy', null, 0],
])(
  'a chain of volatile rocks lit by %s gives the player that many kills, saved on the way or not',
  (_, player, kills) => {
    const run = quiet();
    chain(run);
    shot(run, 27, 0, 20, player);
    hold(run, 5);
    const restored = restore(snapshot(run));
    expect([run, restored].map((each) => ofType(hold(each, 40), 'blast').length + 1)).toEqual([3, 3]);
    expect([run.tally.rocks, restored.tally.rocks]).toEqual([kills, kills]);
  },
);

test('a fuse stays the doing of whoever lit it first', () => {
  const run = quiet();
  rock(run, 1, 30, 0, 0, 0, 'volatile');
  for (const player of [null, 0]) explode(run, { x: 30, y: 4 }, { radius: 9, damage: 1, player, hurtsShips: false });
  expect([ofType(hold(run, 20), 'rockSplit').length, run.score]).toEqual([1, 0]);
});

test('iron that merely drifts into an enemy earns nothing, and iron sent by the shield does', () => {
  const [drifting, sent] = [quiet(), quiet()];
  rock(drifting, 1, 20, 0, 10, 0, 'iron');
  enemy(drifting, 'mine', 26, 0);
  expect([ofType(hold(drifting, 40), 'enemyDestroyed').length, drifting.score]).toEqual([1, 0]);
  sent.ships[0].body.velocity.x = 30;
  rock(sent, 1, 5, 0, 0, 0, 'iron');
  enemy(sent, 'mine', 14, 0);
  hold(sent, 60, { shield: true });
  expect(sent.score).toBe(150);
});

test.each([1, 2])(
  'dying in Storm earns nothing: not by the crash, nor by the chain, nor by the blast on the way back (rules %i)',
  (rules) => {
    const run = startRun({ mode: 'storm', seed: 1, rocks: 1, rules });
    Object.assign(run.ships[0], { health: 1, protection: 0 });
    for (const x of [2, 8]) rock(run, 1, x, 0, 0, 0, 'volatile');
    for (const y of [-14, -20]) rock(run, 1, 0, y, 0, 0, 'volatile').moored = true;
    expect([ofType(hold(run, 220), 'rockSplit').length, run.tally.deaths, run.score]).toEqual([4, 1, 0]);
  },
);

test.each([
  [1, 10],
  [2, 0],
])('under Storm’s rules %i, a crash that the ship survives scores %i', (rules, score) => {
  const run = startRun({ mode: 'storm', seed: 1, rocks: 1, rules });
  run.ships[0].protection = 0;
  rock(run, 0, 1, 0);
  hold(run, 1);
  expect(run.score).toBe(score);
});
