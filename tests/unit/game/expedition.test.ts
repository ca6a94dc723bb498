import { describe, expect, test } from 'vitest';
import { wares } from '../../../src/game/modes/expedition/dock';
import { enterSector, finishSector } from '../../../src/game/modes/expedition/journey';
import { install } from '../../../src/game/modes/expedition/outfit';
import { SECTORS } from '../../../src/game/modes/expedition/sectors';
import { isUnlocked } from '../../../src/game/modes/expedition/tables';
import { UPGRADE_NAMES } from '../../../src/game/modes/expedition/upgrades';
import { restore, snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { hurt } from '../../../src/game/systems/damage';
import { drop } from '../../../src/game/systems/pickups';
import { addEnemy, addStructure } from '../../../src/game/systems/spawn';
import { creditSave } from '../../../src/saves/model/progress';
import { newProfile } from '../../../src/saves/model/scores';
import { defaultSettings } from '../../../src/saves/model/settings';
import { clear, hold, ofType, rock, seeds, speedOf } from '../support';

const STILL = { x: 0, y: 0 };

/** The first sector with an unprotected ship pointing along +x, and two still rocks far off to keep the wave going. */
function quiet(options = {}) {
  const run = startRun({ mode: 'expedition', seed: 1, difficulty: 'veteran', ...options });
  rock(run, 0, -50, 28);
  rock(run, 0, -45, 28);
  for (const ship of run.ships) Object.assign(ship, { angle: 0, protection: 0 });
  return run;
}

function inSector(sector, changes = {}, options = {}) {
  const run = startRun({ mode: 'expedition', seed: 1, ...options });
  Object.assign(run.mode.state.map[0][0], { sector, ...changes });
  enterSector(run, run.mode.state);
  run.ships[0].protection = 1e6;
  return run;
}

function docked(options) {
  const run = quiet(options);
  finishSector(run, run.mode.state, true);
  hold(run, 240);
  return run;
}

const choose = (run, choice) => hold(run, 1, { choice });
const shoot = (run, ticks = 50) => [...hold(run, 1, { fire: true }), ...hold(run, ticks)];
const kills = (run) => run.tally.rocks;

function crash(run, input) {
  rock(run, 1, 6, 0, -15, 0);
  hold(run, 25, input);
  return run.ships[0].health;
}

describe('each upgrade changes how the ship plays', () => {
  const afterShotAt =
    (spots, kind = 'meteor') =>
    (run) => {
      for (const [x, y] of spots) rock(run, 0, x, y, 0, 0, kind);
      shoot(run, 60);
      return kills(run);
    };
  const coin = (x) => (run) => {
    drop(run, 'coin', { x, y: 0 });
    run.pickups[0].body.velocity.setZero();
    hold(run, 60);
    return run.mode.state.coins;
  };
  // An experiment, and its result without and with the upgrade.
  const experiments = {
    damage: [(run) => [rock(run, 2, 15, 0, 0, 0, 'iron'), shoot(run)][0].health, 5, 4.5],
    rapid: [(run) => ofType(hold(run, 168, { fire: true }), 'shotFired').length, 12, 14],
    spread: [
      afterShotAt([
        [30, 2],
        [30, -2],
      ]),
      0,
      2,
    ],
    pierce: [
      afterShotAt([
        [10, 0],
        [20, 0],
      ]),
      1,
      2,
    ],
    homing: [afterShotAt([[30, 5]]), 0, 1],
    flak: [(run) => [rock(run, 0, 20, 0), rock(run, 2, 20, 4.8, 0, 0, 'iron'), shoot(run)][1].health, 6, 5.5],
    tailGun: [afterShotAt([[-15, 0]]), 0, 1],
    coils: [afterShotAt([[52, 0]]), 0, 1],
    plating: [(run) => run.ships[0].maxHealth, 100, 125],
    armour: [crash, 82, 85],
    capacitor: [(run) => hold(run, 185, { shield: true }) && run.ships[0].shielding, false, true],
    ram: [(run) => crash(run, { shield: true }) && kills(run), 0, 1],
    nanites: [(run) => Object.assign(run.ships[0], { health: 50 }) && hold(run, 480) && run.ships[0].health, 50, 52],
    thrusters: [(run) => hold(run, 60, { thrust: 1 }) && Math.round(speedOf(run.ships[0])), 24, 30],
    magnet: [coin(14), 0, 2],
    refinery: [coin(5), 2, 3],
  };

  test.each(UPGRADE_NAMES)('%s', (name) => {
    const [experiment, without, fitted] = experiments[name];
    const run = quiet();
    install(run, run.mode.state, name);
    expect([experiment(quiet()), experiment(run)]).toEqual([without, fitted]);
  });
});

describe('the physics', () => {
  test('the shield bounces the ship off a rock, unharmed, with momentum kept', () => {
    const run = quiet();
    const { body } = rock(run, 2, 5.5, 0, -10, 0);
    hold(run, 2, { shield: true });
    const [ship] = run.ships;
    expect(ship.health).toBe(100);
    expect(ship.body.velocity.x).toBeLessThan(-15);
    expect(ship.body.velocity.x * ship.body.mass + body.velocity.x * body.mass).toBeCloseTo(-10 * body.mass);
    expect(ship.shield).toBeLessThan(1);
  });

  test('ice shatters into six', () => {
    const run = quiet();
    rock(run, 2, 15, 0, 0, 0, 'ice');
    shoot(run, 20);
    expect(run.rocks.filter(({ kind, size }) => kind === 'ice' && size === 0)).toHaveLength(6);
  });

  test('a shot shoves iron, and the iron wrecks the enemy that it meets', () => {
    const run = quiet();
    const iron = rock(run, 1, 10, 0, 0, 0, 'iron');
    const mine = addEnemy(run, 'mine', { x: 18, y: 0 }, STILL);
    shoot(run, 70);
    expect([iron.health, mine.health, run.tally.enemies]).toEqual([2, 0, 1]);
  });

  test('volatile rocks chain, and push what they do not break', () => {
    const run = quiet();
    for (const x of [20, 26, 32]) rock(run, 1, x, 0, 0, 0, 'volatile');
    const bystander = rock(run, 1, 20, -10);
    expect(ofType(shoot(run), 'blast')).toHaveLength(3);
    expect(bystander.body.velocity.y).toBeLessThan(-1);
  });

  test('ore drops coins', () => {
    const run = quiet();
    hurt(run, rock(run, 2, 30, 0, 0, 0, 'ore'), 3, true);
    expect(run.pickups.map(({ kind }) => kind)).toEqual(['coin', 'coin']);
  });

  test('a well bends ships, rocks and shots', () => {
    const run = quiet();
    addStructure(run, 'well', { x: 10, y: 12 }, 1.5);
    const stone = rock(run, 1, 20, -6);
    shoot(run, 20);
    for (const entity of [run.ships[0], stone, run.shots[0]]) expect(entity.body.velocity.y).toBeGreaterThan(0.5);
  });
});

describe('enemies', () => {
  test('a mine homes in, and blows up beside the ship', () => {
    const run = quiet();
    addEnemy(run, 'mine', { x: 25, y: 10 }, STILL);
    expect(ofType(hold(run, 400), 'blast')).toHaveLength(1);
    expect(run.ships[0].health).toBeLessThan(100);
  });

  test('a satellite splits into three hunters', () => {
    const run = quiet();
    hurt(run, addEnemy(run, 'satellite', { x: 25, y: 10 }, STILL), 6, true);
    hold(run, 1);
    expect(run.enemies.map(({ kind }) => kind)).toEqual(['hunter', 'hunter', 'hunter']);
  });

  test.each(['gate', 'glacier', 'horizon'])(
    'the boss of %s is hurt only through its weak points, and has three phases',
    (sector) => {
      const run = inSector(sector);
      const [boss] = run.enemies;
      hold(run, 1);
      hurt(run, boss, 10, true);
      expect(boss.health).toBe(boss.maxHealth);
      const phases = new Set();
      while (run.mode.state.phase === 'flight') {
        phases.add(boss.phase);
        hurt(run, run.enemies.find(({ parent }) => parent === boss.id) ?? boss, 10, true);
        hold(run, 1);
      }
      expect([...phases]).toEqual([1, 2, 3]);
    },
  );

  test('the Lancer shows its line for over a second, and charges down it wherever the ship has gone', () => {
    const run = inSector('glacier');
    const [lancer] = run.enemies;
    while (lancer.lines === 0) hold(run, 1);
    const { aim } = lancer;
    run.ships[0].body.place(40, 10);
    hold(run, 70);
    expect(speedOf(lancer)).toBeLessThan(1);
    hold(run, 15);
    expect(Math.atan2(lancer.body.velocity.y, lancer.body.velocity.x)).toBeCloseTo(aim);
  });
});

describe('the campaign', () => {
  test.each(seeds(10))(
    'the map has three regions, each ending in a boss, and every stop can be reached (seed %i)',
    (seed) => {
      const { map } = quiet({ seed }).mode.state;
      expect(map.map(([{ sector }]) => SECTORS[sector].goal === 'boss')).toEqual(
        seeds(15).map((step) => step % 5 === 0),
      );
      map.slice(1).forEach((column, at) => {
        expect(new Set(map[at].flatMap(({ exits }) => exits)).size).toBe(column.length);
      });
      expect(quiet({ seed: seed + 1 }).mode.state.map).not.toEqual(map);
    },
  );

  test.each([
    ['hailstones', 'Sector complete'],
    ['relay', 'Objective failed'],
    ['claim', 'Objective failed'],
  ])('%s ends even if the player does nothing: %s', (sector, text) => {
    const run = inSector(sector, { threat: 3 }, { difficulty: 'ace' });
    run.ships[0].body.place(45, 25);
    expect(ofType(hold(run, 11_100), 'announced')).toEqual([{ type: 'announced', text }]);
    expect(run.mode.state).toMatchObject({ phase: 'dock', completed: 1 });
  });

  test('the dock takes the price, and refuses what cannot be paid for or is not there', () => {
    const run = docked();
    const { state } = run.mode;
    const { price } = wares(run, state).find(({ id }) => id === 'damage');
    state.coins = price + 5;
    for (const choice of ['buy:damage', 'buy:damage', 'buy:nothing', 'lane:0']) choose(run, choice);
    expect(state).toMatchObject({ coins: 5, phase: 'dock', inventory: { upgrades: { damage: 1 } } });
  });

  test('a held key spends one bomb or one kit', () => {
    const run = quiet();
    rock(run, 0, 15, 5);
    run.mode.state.inventory.repairKits = 2;
    run.ships[0].health = 10;
    hold(run, 30, { bomb: true });
    hold(run, 1);
    hold(run, 30, { repair: true });
    expect([kills(run), run.ships[0].health, run.mode.state.inventory]).toMatchObject([
      1,
      60,
      { bombs: 1, repairKits: 1 },
    ]);
  });

  test('a power-up works, and then runs out', () => {
    const run = quiet();
    drop(run, 'trident', STILL);
    hold(run, 2);
    shoot(run, 600);
    shoot(run, 0);
    expect(run.tally.shots).toBe(4);
  });

  test.each([
    ['veteran', false],
    ['ace', true],
  ])('death on %s: the run is over is %s', (difficulty, over) => {
    const run = docked({ difficulty });
    const { coins } = run.mode.state;
    for (const choice of ['buy:magnet', 'launch', 'lane:1']) choose(run, choice);
    clear(run);
    Object.assign(run.ships[0], { health: 1, protection: 0 });
    rock(run, 2, run.ships[0].body.position.x, run.ships[0].body.position.y);
    hold(run, 130);
    const saved = restore(snapshot(run));
    choose(saved, 'checkpoint');
    expect(saved.over).toBe(over);
    expect(saved.mode.state).toMatchObject(
      over ? { phase: 'lost' } : { phase: 'dock', coins, completed: 1, route: [0] },
    );
    expect(saved.mode.state.inventory.upgrades).toEqual(over ? { magnet: 1 } : {});
  });

  test('a relic goes into the profile, unlocks a hull, and is not found twice', () => {
    const find = (knownRelics) => {
      const run = inSector('scrapyard', { reward: 'relic' }, { knownRelics });
      finishSector(run, run.mode.state, true);
      hold(run, 240);
      const save = { runId: 'r', ranked: true, slowed: false, savedAt: '2026-01-01T00:00:00Z', run: snapshot(run) };
      return creditSave({ ...newProfile('A', defaultSettings()), relics: knownRelics }, save).relics;
    };
    expect([isUnlocked('wasp', []), isUnlocked('wasp', find([]))]).toEqual([false, true]);
    expect(find(['sting'])).toEqual(['sting', 'lamp']);
  });

  test('the three hulls fly differently', () => {
    const speeds = ['bulwark', 'kestrel', 'wasp'].map((hull) => {
      const run = quiet({ hull });
      hold(run, 60, { thrust: 1 });
      return [Math.round(speedOf(run.ships[0])), run.ships[0].maxHealth];
    });
    expect(speeds).toEqual([
      [19, 160],
      [24, 100],
      [38, 65],
    ]);
  });

  test('rocks wait for the first lessons, each of which ends soon after it is done; skipping ends them all', () => {
    const run = startRun({ mode: 'expedition', seed: 1, lessons: true });
    const taught = () => run.mode.briefing(run).lesson?.controls;
    hold(run, 100);
    expect([taught(), run.rocks.length]).toEqual([['left', 'right'], 0]);
    hold(run, 80, { turn: 1 });
    expect(taught()).toEqual(['forward', 'reverse']);
    choose(run, 'skip-lessons');
    hold(run, 1);
    expect([taught(), run.rocks.length > 0]).toEqual([undefined, true]);
  });

  test('a save whose route leaves its map is refused', () => {
    const saved = snapshot(quiet());
    saved.expedition.route = [2];
    expect(() => restore(saved)).toThrow('expedition must have a route that follows its map');
  });
});
