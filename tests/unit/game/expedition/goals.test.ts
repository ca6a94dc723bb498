import { describe, expect, test } from 'vitest';
import { GOALS } from '../../../../src/game/modes/expedition/goals';
import { flightOf } from '../../../../src/game/modes/expedition/goals/goal';
import { finishSector } from '../../../../src/game/modes/expedition/journey';
import { currentSector } from '../../../../src/game/modes/expedition/state';
import { destroy } from '../../../../src/game/systems/damage';
import { drop } from '../../../../src/game/systems/pickups';
import { bearing } from '../../../../src/game/systems/places';
import { inSector, quiet } from '../../../support/expedition';
import {
  clear,
  enemy,
  headingOf,
  hold,
  rock,
  rounded,
  seeds,
  shot,
  speedOf,
  strike,
  ticksUntil,
} from '../../../support/game';

const statusOf = (run) => GOALS[currentSector(run.mode.state).goal].status(run, run.mode.state);
const outcomeOf = (events) => events.find(({ news }) => news?.id === 'sectorEnded')?.news.won;

/** Plays until the sector ends, doing something before each tick. */
function playOut(run, act = () => {}) {
  const took = ticksUntil(run, (events) => outcomeOf(events) !== undefined || void act());
  return { seconds: took / 60, won: outcomeOf(run.events) };
}

const sweep = (run) => () => clear(run, [...run.rocks, ...run.enemies]);

/** The seconds at which rocks arrive, when each is taken away at once. */
function arrivals(run, seconds) {
  const found = [];
  for (let tick = 1; tick <= seconds * 60; tick++) {
    hold(run, 1);
    found.push(
      ...run.rocks.map((each) => ({
        at: tick / 60,
        kind: each.kind,
        speed: speedOf(each),
        heading: headingOf(each),
        from: { ...each.body.position },
      })),
    );
    sweep(run)();
  }
  return found;
}

test.each([
  ['shallows', 1, {}, 0.85],
  ['shallows', 3, { difficulty: 'veteran' }, 1.54],
  ['anvil', 3, { difficulty: 'ace' }, 3.08],
  ['shallows', 1, { players: 2 }, 1.06],
])('the crowd in %s at threat %i with %j is %f', (sector, threat, options, crowd) => {
  const run = inSector(sector, { threat }, options);
  expect(flightOf(run, run.mode.state).crowd).toBeCloseTo(crowd);
});

describe('clear the field', () => {
  test.each([
    ['shallows', [2, 3, 4, 4, 5], [0, 0, 1, 1, 1]],
    ['floes', [3, 4, 4, 5, 6, 6, 7], [0, 0, 1, 1, 2, 2, 3]],
    ['anvil', [4, 4, 5, 6, 6, 7, 8, 9, 9], [0, 1, 1, 2, 3, 3, 4, 4, 5]],
  ])('%s is won after waves of %j rocks and %j enemies', (sector, rocks, enemies) => {
    const run = inSector(sector);
    const waves = [];
    const { won } = playOut(run, () => {
      waves.push([run.rocks.length, run.enemies.length]);
      sweep(run)();
    });
    expect([won, waves]).toEqual([true, rocks.map((count, at) => [count, enemies[at]])]);
  });

  test('the next wave does not wait for the last rock, but the win does', () => {
    const run = inSector('shallows');
    hold(run, 1);
    clear(run, run.rocks.slice(1));
    hold(run, 1);
    expect(statusOf(run)).toEqual({ progress: 0.2, count: { done: 2, of: 5 } });
    run.mode.state.goalCount = 5;
    clear(run, run.rocks.slice(1));
    expect(outcomeOf(hold(run, 60))).toBeUndefined();
  });

  test('from the second wave an enemy comes every 20 s, if there is none', () => {
    const run = inSector('shallows');
    hold(run, 1);
    run.mode.state.goalCount = 2;
    expect(ticksUntil(run, () => run.enemies.length > 0)).toBe(1199);
  });

  test('that goes on down to the last rock, and no further', () => {
    const enemiesWith = (rocks) => {
      const run = inSector('shallows');
      hold(run, 1);
      Object.assign(run.mode.state, { goalCount: 5, clock: 1199 });
      clear(run, run.rocks.slice(rocks));
      return hold(run, 1) && run.enemies.length;
    };
    expect([1, 0].map(enemiesWith)).toEqual([1, 0]);
  });
});

describe('survive the storm', () => {
  test('is won by lasting 135 s', () => {
    const run = inSector('hailstones');
    hold(run, 60);
    expect(statusOf(run)).toEqual({ progress: 1 / 135, ticksLeft: 134 * 60 });
    expect(playOut(run)).toEqual({ seconds: 134, won: true });
  });

  test('rocks come straight at the ship, at about 15, and twice as often in a surge', () => {
    const run = inSector('hailstones');
    run.ships[0].body.place(5, 5);
    const rocks = arrivals(run, 30);
    expect([rocks.filter(({ at }) => at <= 19).length, rocks.filter(({ at }) => at > 19).length]).toEqual([8, 9]);
    for (const { speed, heading, from } of rocks) {
      expect(Math.abs(speed - 15)).toBeLessThanOrEqual(2.25);
      expect(heading).toBeCloseTo(bearing(run, from, { x: 5, y: 5 }));
    }
  });

  test('a meteor that misses burns out after 7 s', () => {
    const run = inSector('hailstones');
    const meteor = rock(run, 1, 40, 25, 0, 0, 'meteor');
    meteor.body.collisionFilterMask = 0;
    expect(ticksUntil(run, () => !run.rocks.includes(meteor))).toBe(421);
  });
});

describe('protect the station', () => {
  test('is won if it stands for 150 s', () => {
    const run = inSector('relay');
    expect(playOut(run, sweep(run))).toEqual({ seconds: 150, won: true });
  });

  test('rocks come at the station at about 8, every 5 s or so', () => {
    const run = inSector('relay');
    const rocks = arrivals(run, 19);
    expect(rocks.map(({ at }) => rounded(at, 1))).toEqual([5.2, 10.4, 15.6]);
    for (const { speed, heading, from } of rocks) {
      expect(Math.abs(speed - 8)).toBeLessThanOrEqual(1.2);
      expect(heading).toBeCloseTo(bearing(run, from, { x: 0, y: 0 }));
    }
  });

  test('a rock costs it as much as it would a ship, and is smashed; an enemy’s shot costs half', () => {
    const run = inSector('relay');
    const [station] = run.structures;
    rock(run, 2, 7, 0, -5, 0, 'meteor');
    shot(run, -6, 0, 20, null);
    hold(run, 10);
    expect([station.maxHealth, station.health, run.rocks, run.shots]).toEqual([566, 566 - 24 - 6, [], []]);
    expect(statusOf(run).progress).toBeCloseTo(536 / 566);
  });

  test('is failed when it falls, pays nothing, and the journey goes on', () => {
    const run = inSector('relay', { threat: 3 }, { difficulty: 'ace' });
    run.ships[0].body.place(45, 25);
    expect(playOut(run).won).toBe(false);
    hold(run, 240);
    expect(run.mode.state).toMatchObject({ phase: 'dock', completed: 1, coins: 0, report: [{ id: 'failed' }] });
  });
});

describe('gather ore', () => {
  test.each([
    ['claim', 1, 26],
    ['claim', 3, 34],
    ['crucible', 1, 50],
  ])('%s at threat %i is won with %i pieces', (sector, threat, quota) => {
    const run = inSector(sector, { threat });
    const gather = (count) => {
      drop(run, { kind: 'ore', at: run.ships[0].body.position, count });
      return outcomeOf(hold(run, 2));
    };
    expect([gather(quota - 1), statusOf(run).count, gather(1)]).toEqual([
      undefined,
      { done: quota - 1, of: quota },
      true,
    ]);
  });

  test('is failed after 180 s', () => {
    const run = inSector('claim');
    expect(playOut(run, sweep(run))).toEqual({ seconds: 180, won: false });
  });

  test('an ore rock comes every 4 s until there are four', () => {
    const run = inSector('glitter');
    const ore = () => run.rocks.filter(({ kind }) => kind === 'ore').length;
    expect(seeds(5).map(() => hold(run, 240) && ore())).toEqual([1, 2, 3, 4, 4]);
  });

  test('the smallest ore rocks give ore, here and nowhere else', () => {
    const drops = ['claim', 'shallows'].map((sector) => {
      const run = inSector(sector);
      strike(run, rock(run, 0, 30, 0, 0, 0, 'ore'));
      return run.pickups.map(({ kind }) => kind);
    });
    expect(drops).toEqual([['ore'], []]);
  });
});

describe('a boss', () => {
  test('fills the bar with its health, first attacks after 4 s, and ends the sector by dying', () => {
    const run = inSector('gate');
    const [boss] = run.enemies;
    expect(ticksUntil(run, () => boss.attacks > 0)).toBe(240);
    boss.health /= 4;
    expect(statusOf(run)).toEqual({ progress: 0.25, boss: 'warden' });
    destroy(run, boss, true);
    expect(outcomeOf(hold(run, 1))).toBe(true);
  });
});

test('when a sector ends, enemy fire goes, the rest blows up for no score, and the loot is brought aboard', () => {
  const run = quiet();
  shot(run, 20, 20, 1, null);
  enemy(run, 'satellite', 30, -20);
  drop(run, { kind: 'coin', at: { x: 55, y: 30 } });
  finishSector(run, run.mode.state, true);
  hold(run, 60);
  expect([run.shots, run.enemies, run.rocks, run.score]).toEqual([[], [], [], 1000]);
  expect(ticksUntil(run, () => run.mode.interlude() === 'dock')).toBe(180);
  expect(run.mode.state.coins).toBe(62);
});
