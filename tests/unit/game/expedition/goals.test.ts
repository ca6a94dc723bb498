import { describe, expect, test } from 'vitest';
import { sightPrey } from '../../../../src/game/enemies/moves';
import { GOALS } from '../../../../src/game/modes/expedition/goals';
import { finishSector } from '../../../../src/game/modes/expedition/journey';
import { destroy } from '../../../../src/game/systems/damage';
import { drop } from '../../../../src/game/systems/pickups';
import { bearing, CENTRE, obstacles } from '../../../../src/game/systems/places';
import { hurtWard, wardsOf } from '../../../../src/game/systems/structures';
import { Viewpoint } from '../../../../src/game/viewpoint';
import { wrapAngle } from '../../../../src/math/trig';
import { wrap } from '../../../../src/math/wrap';
import { apart, CALM, inSector, newsOf, ofKind, quiet } from '../../../support/expedition';
import {
  clear,
  enemy,
  fly,
  has,
  headingOf,
  hold,
  ofType,
  rock,
  rounded,
  seeds,
  shot,
  strike,
  ticksUntil,
} from '../../../support/game';
import { swing } from '../../../support/tether';

const statusOf = (run) => GOALS[run.mode.state.scene.goal].status(run, run.mode.state);
const outcomeOf = (events) => newsOf(events, 'sectorEnded')[0]?.won;
/** With only what its goal brings. */
const calm = (sector, changes = {}, options = {}) => inSector(sector, changes, options, CALM);

/** It does nothing to the field, and shows that the pilot is there. */
const BUSY = { turn: 0.05 };

/** Plays until the sector ends, doing something before each tick. */
function playOut(run, act = () => {}, input = BUSY) {
  const took = ticksUntil(run, (events) => outcomeOf(events) !== undefined || void act(), input);
  return { seconds: took / 60, won: outcomeOf(run.events) };
}

const sweep = (run) => () => clear(run, [...run.rocks, ...run.enemies]);

test('clear the field: six waves, and it is won when the leader of the last falls, whatever else is left', () => {
  const run = inSector('shallows', {}, {}, { rocksAround: 0 });
  const waves = new Set();
  ticksUntil(run, () => waves.add(statusOf(run).count?.done) && (run.mode.state.scene.isLeaderOut || sweep(run)()));
  expect([[...waves], statusOf(run)]).toEqual([[1, 2, 3, 4, 5, undefined], { progress: 1, boss: 'gunship' }]);
  expect(outcomeOf(hold(run, 200))).toBeUndefined();
  destroy(run, ofKind(run.enemies, 'gunship')[0], 0);
  expect([outcomeOf(hold(run, 1, BUSY)), run.enemies.length > 0]).toEqual([true, true]);
});

test('survive the storm: meteors come at the ship, comets come with a warning, and it is won by lasting', () => {
  const run = calm('hailstones');
  sweep(run)();
  ticksUntil(run, () => run.rocks.length > 0);
  const [meteor] = run.rocks;
  expect([
    meteor.kind,
    Math.abs(wrapAngle(headingOf(meteor) - bearing(run, meteor.body.position, CENTRE))) < 0.11,
  ]).toEqual(['meteor', true]);
  ticksUntil(run, has('warned'));
  expect([run.mode.view.warnings().length, ofKind(run.rocks, 'comet')]).toEqual([1, []]);
  expect([playOut(run, sweep(run), {}).won, run.tick]).toEqual([true, run.tuning.surviveSeconds * 60]);
});

describe('protect the station', () => {
  test('is won if it stands to the end', () => {
    const run = calm('relay');
    expect(playOut(run, sweep(run))).toEqual({ seconds: run.tuning.protectSeconds, won: true });
  });

  test('it takes half of what a ship would, a rock is smashed on it, and one enemy in three goes for it', () => {
    const run = calm('relay');
    const [station] = wardsOf(run);
    sweep(run)();
    rock(run, 2, 9, 0, -5, 0, 'meteor');
    shot(run, -8, 0, 20, null);
    hold(run, 10);
    expect([station.maxHealth - station.health, run.rocks, run.shots]).toEqual([12 + 6, [], []]);
    const bearings = seeds(6).map(() => rounded(sightPrey(run, enemy(run, 'fighter', -20, 0)).bearing));
    expect(bearings.filter((each) => each === 0)).toHaveLength(2);
  });

  test('is failed when it falls, pays nothing, and the journey goes on', () => {
    const run = calm('relay');
    hurtWard(run, wardsOf(run)[0], 1e5);
    expect(playOut(run).won).toBe(false);
    hold(run, 240);
    expect(run.mode.state).toMatchObject({ phase: 'dock', completed: 1, coins: 0, report: [{ id: 'failed' }] });
  });
});

describe('gather ore', () => {
  test('is won with its quota, which grows with threat and region', () => {
    const runs = [calm('claim', { threat: 1 }), calm('claim', { threat: 3 }), calm('crucible', { threat: 1 })];
    const [quota, ...larger] = runs.map((run) => statusOf(run).count.of);
    expect(larger.every((each) => each > quota)).toBe(true);
    const gather = (count) => {
      drop(runs[0], { kind: 'ore', at: CENTRE, count });
      return outcomeOf(hold(runs[0], 2));
    };
    expect([gather(quota - 1), gather(1)]).toEqual([undefined, true]);
  });

  test('a vein is marked, and the next opens elsewhere once it is worked out', () => {
    const run = calm('claim');
    const [first] = run.mode.view.waypoints(run);
    hold(run, 120);
    expect([run.mode.view.waypoints(run), ofKind(run.rocks, 'ore').length]).toEqual([[first], 3]);
    clear(run, ofKind(run.rocks, 'ore').slice(1));
    hold(run, 60);
    expect([run.mode.view.waypoints(run)[0] === first, ofKind(run.rocks, 'ore').length]).toEqual([false, 4]);
  });

  test('ore rocks give ore here, and nowhere else', () => {
    const drops = ['claim', 'shallows'].map((sector) => {
      const run = calm(sector);
      strike(run, rock(run, 0, 30, 0, 0, 0, 'ore'));
      return run.pickups.map(({ kind }) => kind);
    });
    expect(drops).toEqual([['ore'], []]);
  });
});

describe('tow the pods home', () => {
  test('a pod trails behind on the rope, is not thrown, and counts once it is inside the ring', () => {
    const run = calm('glitter');
    const [[pod], [ship]] = [ofKind(run.structures, 'pod'), run.ships];
    clear(run, [...run.rocks, ...run.structures.filter(({ kind }) => kind !== 'pod')]);
    pod.body.place(60, 0);
    ship.body.place(48, 0);
    ship.angle = 0;
    swing(run, 2);
    expect([ship.grip.target, run.mode.view.waypoints(run)]).toEqual([pod.id, [{ x: 0, y: 0, radius: 17 }]]);
    hold(run, 100, { tether: true, thrust: -1 });
    expect([apart(run, ship, pod) < 7.1, pod.body.position.x < 50, Math.abs(pod.body.position.y) < 0.1]).toEqual([
      true,
      true,
      true,
    ]);
    expect(ofType(hold(run, 20), 'thrown')).toEqual([]);
    pod.body.place(16, 0);
    expect(newsOf(hold(run, 2), 'stepDone')).toEqual([{ id: 'stepDone', goal: 'tow', left: 3 }]);
    expect(ofKind(run.structures, 'pod').map(({ id }) => id > pod.id)).toEqual([true]);
  });

  test('the autopilot does it', () => {
    const run = fly(calm('glitter'), ({ mode }) => mode.state.phase !== 'flight');
    expect(outcomeOf(run.events)).toBe(true);
  });
});

describe('escort the convoy', () => {
  test('the haulers fly east, down a lane with no terrain, into a stream that hurts them', () => {
    const run = calm('tollway');
    const [first] = wardsOf(run);
    ticksUntil(run, () => run.ships[0].body.place(first.body.position.x, -30) || first.health < first.maxHealth);
    expect([first.body.position.x > 25, rounded(first.body.position.y, 0)]).toEqual([true, 0]);
    expect(run.mode.view.currentAt(run, first.body.position).y).toBeLessThan(0);
    expect(obstacles(run).filter(({ kind, body }) => kind !== 'hauler' && Math.abs(body.position.y) < 26)).toEqual([]);
  });

  test.each([
    [2, true],
    [3, false],
  ])('with %i of three lost, winning is %s', (lost, won) => {
    const run = calm('tollway');
    for (const hauler of wardsOf(run).slice(0, lost)) hurtWard(run, hauler, 1e5);
    const escort = () => sweep(run)() || run.ships[0].body.place(wardsOf(run)[0]?.body.position.x ?? 0, -20);
    expect(playOut(run, escort).won).toBe(won);
  });
});

test('crack the bases: each has rocks to throw, the next is founded when it falls, and the fourth wins', () => {
  const run = calm('quarry');
  const outcomes = seeds(4).map(() => {
    const [base] = ofKind(run.enemies, 'bastion');
    expect(run.rocks.filter((each) => each.size === 2 && apart(run, each, base) < 26).length).toBeGreaterThanOrEqual(4);
    destroy(run, base, 0);
    return outcomeOf(hold(run, 2));
  });
  expect(outcomes).toEqual([undefined, undefined, undefined, true]);
});

test.each(['claim', 'glitter', 'quarry'])('%s is failed when its time is up', (sector) => {
  const run = calm(sector);
  run.mode.state.clock = run.tuning.errandSeconds * 60 - 30;
  expect(playOut(run)).toEqual({ seconds: 0.5, won: false });
});

describe('outrun the collapse', () => {
  test('the fire catches a ship that stays, burns it and what else it reaches, and throws it forward', () => {
    const run = calm('landslide');
    const [stone, [ship]] = [rock(run, 1, -15, 10), run.ships];
    ship.protection = 0;
    ticksUntil(run, has('shipHurt'));
    expect([ofType(run.events, 'shipHurt')[0].cause, stone.body.removed, ship.body.velocity.x > 0]).toEqual([
      'collapse',
      true,
      true,
    ]);
  });

  test('it stays in sight behind a ship at full speed, round the arena and to the end, which takes over a minute', () => {
    const run = calm('landslide');
    const [ship] = run.ships;
    ship.angle = 0;
    let lead = 0;
    const watch = () => {
      sweep(run)();
      if (run.tick > 600) lead = Math.max(lead, Math.abs(wrap(ship.body.position.x - run.mode.view.fireWallX(), 280)));
    };
    const { seconds, won } = playOut(run, watch, { thrust: 1 });
    expect([won, seconds > 60, lead < 42]).toEqual([true, true, true]);
  });
});

describe('doing nothing', () => {
  test.each([
    ['relay', 'protect'],
    ['tollway', 'convoy'],
  ])('in %s is warned of after 15 s, and loses its wards in 40 more, even with no enemy about', (sector, goal) => {
    const run = calm(sector, {}, { difficulty: 'cadet' });
    ticksUntil(run, (events) => sweep(run)() || newsOf(events, 'unguarded').length > 0);
    expect([run.tick, newsOf(run.events, 'unguarded')]).toEqual([900, [{ id: 'unguarded', goal }]]);
    const { seconds, won } = playOut(run, sweep(run), {});
    expect([won, seconds > 37, seconds < 41]).toEqual([false, true, true]);
  });

  test('is what a pilot does who is busy far from the station, and coming back ends the boarding', () => {
    const run = calm('relay');
    const [[station], [ship]] = [wardsOf(run), run.ships];
    const stay = (x, seconds) => {
      const end = run.tick + seconds * 60;
      ticksUntil(run, () => sweep(run)() || ship.body.place(x, 0) || run.tick >= end, BUSY);
      return station.health;
    };
    const hurt = stay(51, 20.5);
    expect([hurt < station.maxHealth, stay(49, 20)]).toEqual([true, hurt]);
  });

  test.each([
    ['shallows', (run) => Object.assign(run.mode.state.scene, { isLeaderOut: true })],
    ['gate', (run) => clear(run, run.enemies)],
    ['landslide', (run) => Object.assign(run.mode.state, { goalCount: 1e6 })],
  ])('does not win %s, whatever chance brings about, until the pilot is back', (sector, meetGoal) => {
    const run = calm(sector);
    hold(run, 900);
    meetGoal(run);
    expect([outcomeOf(hold(run, 60)), outcomeOf(hold(run, 1, BUSY))]).toEqual([undefined, true]);
  });
});

test('once the first ship is out, the way from the fire and the relic are shown to the second', () => {
  const run = calm('landslide', { reward: 'relic' }, { players: 2 });
  run.ships[0].status = 'out';
  run.ships[1].body.place(20, 70);
  expect(run.mode.view.waypoints(run, new Viewpoint(run).focus)).toEqual([{ x: expect.closeTo(80), y: 70 }]);
  finishSector(run, run.mode.state, true);
  expect(apart(run, ofKind(run.pickups, 'relic')[0], run.ships[1])).toBeCloseTo(22);
});

test('a boss fills the bar with its health', () => {
  const run = calm('gate');
  run.enemies[0].health /= 4;
  expect(statusOf(run)).toEqual({ progress: 0.25, boss: 'warden' });
});

test('when a sector ends, enemy fire goes, enemies blow up for no score, and the loot is brought aboard', () => {
  const run = quiet();
  shot(run, 20, 20, 1, null);
  enemy(run, 'satellite', 20, -20);
  drop(run, { kind: 'coin', at: { x: 55, y: 30 } });
  finishSector(run, run.mode.state, true);
  hold(run, 60);
  expect([run.shots, run.enemies, run.score]).toEqual([[], [], 1000]);
  expect(ticksUntil(run, () => run.mode.rules.pendingChoice() === 'dock')).toBe(180);
  expect(run.mode.state.coins).toBe(82);
});
