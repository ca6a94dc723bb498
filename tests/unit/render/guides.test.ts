import { expect, test } from 'vitest';
import { Viewpoint } from '../../../src/game/viewpoint';
import { isThreat } from '../../../src/render/guides/edge-markers';
import { quiet } from '../../support/expedition';
import { rock } from '../../support/game';

test('a rock is warned of for each ship that is flying, and not for a wreck', () => {
  const run = quiet({ players: 2 });
  run.ships[0].body.place(0, 0);
  run.ships[1].body.place(0, 50);
  const warnings = () => [0, 50].map((y) => isThreat(new Viewpoint(run), rock(run, 1, 30, y, -25, 0).body));
  expect(warnings()).toEqual([true, true]);
  run.ships[0].status = 'out';
  expect(warnings()).toEqual([false, true]);
});
