import { describe, expect, test } from 'vitest';
import { shopItems } from '../../../../src/game/modes/expedition/dock';
import { finishSector } from '../../../../src/game/modes/expedition/journey';
import { UPGRADE_NAMES, UPGRADES } from '../../../../src/game/modes/expedition/upgrades';
import { drop } from '../../../../src/game/systems/pickups';
import { UPGRADE_TEXT } from '../../../../src/modes/expedition/names';
import { reportText } from '../../../../src/modes/expedition/text';
import { choose, crash, docked, inSector, quiet, shoot } from '../../../support/expedition';
import { enemy, headingOf, hold, ofType, rock, rounded, seeds, shot, strike, ticksUntil } from '../../../support/game';

function withPickup(kind) {
  const run = quiet();
  drop(run, { kind, at: { x: 0, y: 0 } });
  hold(run, 1);
  return run;
}

describe('pickups', () => {
  test('overdrive doubles the rate of fire', () => {
    const volleys = (run) => ofType(hold(run, 168, { fire: true }), 'shotFired').length;
    expect([volleys(quiet()), volleys(withPickup('overdrive'))]).toEqual([16, 34]);
  });

  test('trident adds two barrels', () => {
    const run = withPickup('trident');
    shoot(run, 0);
    expect(run.shots.map((each) => rounded(headingOf(each)))).toEqual([-0.13, 0, 0.13]);
  });

  test('aegis stops all damage', () => {
    expect([crash(quiet()), crash(withPickup('aegis'))]).toEqual([84, 100]);
  });

  test.each([
    ['overdrive', 10],
    ['trident', 10],
    ['aegis', 8],
  ])('%s runs out after %i s', (kind, seconds) => {
    const run = withPickup(kind);
    const usual = JSON.stringify(quiet().mode.rules.shipSpec(run));
    expect(ticksUntil(run, () => JSON.stringify(run.mode.rules.shipSpec(run)) === usual)).toBe(seconds * 60 - 1);
  });

  test('a patch mends 15 for each ship that is left', () => {
    const run = quiet({ players: 2 });
    run.ships[0].health = 50;
    Object.assign(run.ships[1], { health: 0, status: 'out' });
    drop(run, { kind: 'patch', at: run.ships[0].body.position });
    hold(run, 1);
    expect(run.ships.map(({ health }) => health)).toEqual([65, 0]);
  });

  test('one that nobody fetches is gone after 16 s', () => {
    const run = quiet();
    drop(run, { kind: 'coin', at: { x: 40, y: -10 } });
    expect(ticksUntil(run, () => run.pickups.length === 0)).toBe(961);
  });

  test('a sturdier enemy is likelier to drop a coin or a prize; a rock seldom drops either', () => {
    const dropped = (add) => {
      const run = quiet();
      for (let left = 2000; left > 0; left--) strike(run, add(run));
      const coins = run.pickups.filter(({ kind }) => kind === 'coin').length;
      return [coins / 2000, (run.pickups.length - coins) / 2000];
    };
    expect(dropped((run) => enemy(run, 'mine', 30, 0))).toEqual([
      expect.closeTo(0.12, 1.3),
      expect.closeTo(0.024, 1.7),
    ]);
    expect(dropped((run) => enemy(run, 'bearer', 30, 0))).toEqual([
      expect.closeTo(0.24, 1.3),
      expect.closeTo(0.048, 1.6),
    ]);
    expect(dropped((run) => rock(run, 0, 30, 0))).toEqual([expect.closeTo(0.02, 1.7), expect.closeTo(0.002, 2.3)]);
  });
});

describe('items', () => {
  test('a bomb does 14 damage near the ship, clears enemy fire, and leaves the ship safe for a second', () => {
    const run = quiet();
    const [near, far] = [20, -30].map((x) => Object.assign(enemy(run, 'satellite', x, 0), { health: 20 }));
    shot(run, 50, 20, 1, null);
    hold(run, 1, { bomb: true });
    expect([near.health, far.health, run.shots]).toEqual([6, 20, []]);
    expect(run.ships[0]).toMatchObject({ health: 100, protection: 60 });
  });

  test('nothing is spent that is not carried, nor a kit on a whole hull', () => {
    const run = quiet();
    run.mode.state.inventory.bombs = 0;
    expect(ofType(hold(run, 1, { bomb: true, repair: true }), 'blast')).toEqual([]);
    expect(run.mode.state.inventory).toMatchObject({ bombs: 0, repairKits: 1 });
  });
});

describe('rewards', () => {
  function rewarded(stop, options) {
    const run = inSector('floes', stop, options);
    run.ships[0].health = 10;
    finishSector(run, run.mode.state, true);
    hold(run, 240);
    return { run, state: run.mode.state, said: reportText(run.mode.state) };
  }

  test('pay and points grow with the threat, and a coin reward doubles the pay', () => {
    const { run, state, said } = rewarded({ threat: 2, reward: 'coins' });
    expect([state.coins, run.score, said]).toEqual([130, 2000, 'The Floes paid 130 coins.']);
  });

  test('a repair is a full one', () => {
    const { run, said } = rewarded({ reward: 'repair' });
    expect([run.ships[0].health, said]).toEqual([100, 'The Floes paid 50 coins. Your hull is fully repaired.']);
  });

  test('supplies are a bomb and a kit', () => {
    expect(rewarded({ reward: 'supplies' }).state.inventory).toMatchObject({ bombs: 3, repairKits: 2 });
  });

  test('an upgrade is fitted free', () => {
    const { state, said } = rewarded({ reward: 'upgrade' });
    const [[name, level]] = Object.entries(state.inventory.upgrades);
    expect([level, said]).toEqual([1, `The Floes paid 50 coins. Fitted free: ${UPGRADE_TEXT[name].name()}.`]);
  });

  test('a relic is the region’s next, or 100 coins once all three are owned', () => {
    expect(rewarded({ reward: 'relic' }).said).toContain(
      'Relic found: Icebreaker’s Keel. Unlocks Bulwark and Missiles.',
    );
    const { state } = rewarded({ reward: 'relic' }, { knownRelics: ['keel', 'seed', 'bell'] });
    expect([state.coins, state.relics]).toEqual([150, []]);
  });
});

describe('the dock', () => {
  function rich(options) {
    const run = docked(options);
    run.mode.state.coins = 10_000;
    return run;
  }

  test('repairs 40 at a time, and only what is damaged', () => {
    const run = rich();
    run.ships[0].health = 30;
    expect(seeds(3).map(() => choose(run, 'buy:repair') && [run.ships[0].health, run.mode.state.coins])).toEqual([
      [70, 9980],
      [100, 9960],
      [100, 9960],
    ]);
  });

  test('sells bombs at 35 and kits at 40, up to five of each', () => {
    const run = rich();
    for (const _ of seeds(6)) for (const item of ['bombs', 'repairKits']) choose(run, `buy:${item}`);
    expect(run.mode.state).toMatchObject({ coins: 10_000 - 3 * 35 - 4 * 40, inventory: { bombs: 5, repairKits: 5 } });
  });

  test('takes 30% off one upgrade, and charges by the difficulty', () => {
    for (const [difficulty, share] of Object.entries({ cadet: 0.9, veteran: 1, ace: 1.2 })) {
      const run = rich({ difficulty });
      const upgrades = shopItems(run, run.mode.state).filter(({ group }) => group !== 'supplies');
      expect(upgrades.filter(({ onSale }) => onSale)).toHaveLength(1);
      for (const { id, price, onSale } of upgrades)
        expect(Math.abs(price - UPGRADES[id].prices[0] * share * (onSale ? 0.7 : 1))).toBeLessThanOrEqual(2.51);
    }
  });

  test('every level of every upgrade comes to 7,010 coins, and none can be bought past its last', () => {
    const run = rich();
    run.tuning = { ...run.tuning, salePriceShare: 1 };
    for (const _ of seeds(5)) for (const name of UPGRADE_NAMES) choose(run, `buy:${name}`);
    expect(10_000 - run.mode.state.coins).toBe(7010);
    expect(run.mode.state.inventory.upgrades).toMatchObject({ damage: 4, tailGun: 1 });
  });

  test('the map leads back to it', () => {
    const run = docked();
    expect(['launch', 'dock'].map((choice) => choose(run, choice) && run.mode.rules.pendingChoice())).toEqual([
      'map',
      'dock',
    ]);
  });
});
