import { expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { snapshot } from '../../../src/game/snapshot';
import { tick } from '../../../src/game/tick';
import { docked, inSector, quiet } from '../../support/expedition';
import { hold, quietArcade } from '../../support/game';

test.each([{ turn: Number.NaN }, { thrust: Infinity }, { turn: undefined }, { thrust: '1' }])(
  '%o is refused before it touches the run',
  (input) => {
    const run = quietArcade();
    const before = snapshot(run);
    expect(() => hold(run, 1, input)).toThrow(`${Object.keys(input)} must be a number`);
    expect(snapshot(run)).toEqual(before);
  },
);

test.each(['nonsense', 'launch', 'lane:0', 'buy:damage', 'give-up', 'skip-lessons'])(
  'holding the choice %s in flight changes nothing, the clocks included',
  (choice) => {
    const [plain, choosing] = [inSector('hailstones'), inSector('hailstones')];
    hold(plain, 300, { fire: true });
    hold(choosing, 300, { fire: true, choice });
    expect(snapshot(choosing)).toEqual(snapshot(plain));
  },
);

test('one player’s unknown choice does not block the other’s, and two good ones make one purchase', () => {
  const run = docked({ players: 2 });
  run.mode.state.coins = 1000;
  expect(hold(run, 1, { choice: 'buy:nothing' })).toEqual([]);
  hold(run, 1, { choice: 'buy:bombs' });
  tick(
    run,
    ['nonsense', 'launch'].map((choice) => ({ ...IDLE, choice })),
  );
  expect(run.mode.state).toMatchObject({ phase: 'map', inventory: { bombs: 3 } });
});

test('Repair acts while Bomb is still held, and the other way round', () => {
  for (const first of ['bomb', 'repair']) {
    const run = quiet();
    run.ships[0].health = 10;
    hold(run, 5, { [first]: true });
    hold(run, 5, { bomb: true, repair: true });
    expect(run.mode.state.inventory).toMatchObject({ bombs: 1, repairKits: 0 });
  }
});
