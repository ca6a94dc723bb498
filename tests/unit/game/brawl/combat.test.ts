import { describe, expect, test } from 'vitest';
import { distance } from '../../../../src/math/wrap';
import { arm, duel, fight, fightUntil, killsIn, thrownBy } from '../../../support/brawl';
import { has, ofType, rock, rounded, speedOf } from '../../../support/game';

const HOLD = { tether: true };
const gapTo = (run, player, { body }) =>
  distance(run.ships[player].body.position, body.position, run.plane.size) - body.radius;
const throwAt = (run, player, ...controls) =>
  fightUntil(run, (events) => events.some((event) => event.type === 'thrown' && event.player === player), ...controls);
/** Ship 0's rock, 20 units from ship 1 and coming straight at it. */
const incoming = (run, changes) => thrownBy(run, 0, [-7, 0], [32, 0], changes);

describe('a rock', () => {
  test('that is thrown wrecks a rival, and the round is the thrower’s', () => {
    const run = duel();
    arm(run, 0);
    fight(run, 150);
    expect([killsIn(run), run.mode.state.wins, run.mode.state.seats[0].kills]).toEqual([[[1, 0, 'throw']], [1, 0], 1]);
  });

  test('passes through its thrower and their ally, and keeps its speed', () => {
    const run = duel({ players: 4, teams: true });
    const thrown = thrownBy(run, 0, [-17, 0], [40, 0]);
    fight(run, 55);
    expect([killsIn(run), speedOf(thrown), speedOf(run.ships[1])]).toEqual([[], 40, 0]);
  });

  test('that is swung wrecks too, but not in the moment that it is reeled in', () => {
    const outcomes = [5, 60].map((ticks) => {
      const run = duel();
      const load = arm(run, 0, { ticks });
      run.ships[1].body.place(load.body.position.x + 1, load.body.position.y);
      load.body.velocity.set(40, 0, 0);
      fight(run, 2, HOLD);
      return killsIn(run);
    });
    expect(outcomes).toEqual([[], [[1, 0, 'swing']]]);
  });

  test.each([
    [20, []],
    [32, [[1, null, 'crash']]],
  ])('that is loose, met at a speed of %i, gives %j', (speed, kills) => {
    const run = duel();
    rock(run, 1, 17, 0);
    run.ships[1].body.velocity.set(speed, 0, 0);
    fight(run, 10);
    expect(killsIn(run)).toEqual(kills);
  });

  test('that is let go at once is only lobbed', () => {
    const [lob, full] = [3, 60].map((ticks) => {
      const run = duel();
      const load = arm(run, 0, { ticks });
      throwAt(run, 0);
      return speedOf(load);
    });
    expect([rounded(lob, 0), rounded(full, 0)]).toEqual([18, 31]);
  });

  test('smashes through a smaller one, and breaks with one of its own size into pieces that are nobody’s', () => {
    const survives = [0, 1].map((size) => {
      const run = duel();
      rock(run, size, 0, 10);
      const thrown = thrownBy(run, 0, [-8, 10], [32, 0]);
      fight(run, 20);
      expect(run.rocks.filter((each) => each !== thrown && each.hurled > 0)).toEqual([]);
      return !thrown.body.removed;
    });
    expect(survives).toEqual([true, false]);
  });
});

describe('the help in aiming', () => {
  test('leads a rival who holds their course', () => {
    const run = duel({ tuning: { brawlCoastHalfLife: 4 } });
    arm(run, 0);
    run.ships[1].body.velocity.set(0, 8, 0);
    fight(run, 150);
    expect(killsIn(run)).toEqual([[1, 0, 'throw']]);
  });

  test('leaves time to dodge, a third of a second after the throw', () => {
    const run = duel();
    run.ships[1].angle = Math.PI / 2;
    arm(run, 0);
    throwAt(run, 0);
    fight(run, 90, {}, (at) => ({ thrust: Number(at >= 20) }));
    expect(killsIn(run)).toEqual([]);
  });

  test('is not given at close quarters', () => {
    const run = duel();
    arm(run, 0);
    expect(run.ships[0].mark).toBe(run.ships[1].id);
    run.ships[1].body.place(run.ships[0].body.position.x + 11, run.ships[0].body.position.y);
    fight(run, 1, HOLD);
    expect(run.ships[0].mark).toBe(0);
  });
});

describe('a catch', () => {
  function tapAt(run, player, flying, gap) {
    fightUntil(run, () => gapTo(run, player, flying) < gap);
    return fight(run, 6, ...Object.assign([], { [player]: (at) => ({ tether: at === 0 }) }));
  }

  test('sends the rock back at its sender wherever the nose points, and faster each time', () => {
    const run = duel();
    run.ships[1].angle = 1;
    const flying = incoming(run);
    const speeds = [1, 0, 1].map((player) => {
      tapAt(run, player, flying, 8);
      throwAt(run, player);
      return rounded(speedOf(flying), 0);
    });
    fight(run, 60);
    expect(speeds).toEqual([39, 48, 56]);
    expect(run.mode.state).toMatchObject({ longestRally: 3, kills: [{ victim: 0, killer: 1, returns: 3 }] });
  });

  test.each([
    [15, 'fumbled'],
    [10, 'caught'],
    [3, 'caught'],
  ])('that is tried at %i units is %s', (gap, type) => {
    const run = duel();
    expect(ofType(tapAt(run, 1, incoming(run), gap), type)).toHaveLength(1);
  });

  test.each([
    ['held', HOLD],
    ['hammered', (at) => ({ tether: at % 4 < 2 })],
    ['pressed again after a fumble', (at) => ({ tether: at === 5 || at === 25 })],
  ])('is not made by a button that is %s', (_, control) => {
    const run = duel();
    incoming(run);
    fight(run, 60, {}, control);
    expect(killsIn(run)).toEqual([[1, 0, 'throw']]);
  });

  test('that is kept for long is an ordinary throw again', () => {
    const run = duel();
    const flying = incoming(run);
    fightUntil(run, () => gapTo(run, 1, flying) < 8);
    fight(run, 120, {}, HOLD);
    throwAt(run, 1);
    expect(rounded(speedOf(flying), 0)).toBe(31);
  });
});

describe('a held rock', () => {
  /** The kills, at each of several points of the swing. */
  const guarded = ({ angle = Math.PI, ...thrown }) =>
    [60, 85, 110, 135].flatMap((ticks) => {
      const run = duel();
      arm(run, 1, { ticks });
      run.ships[1].angle = angle;
      const { x, y } = run.ships[1].body.position;
      thrownBy(run, 0, [x - 27, y], [32, 0], thrown);
      fight(run, 70, {}, HOLD);
      return killsIn(run);
    });

  test('blocks a throw from ahead, wherever it was in its swing', () => expect(guarded({})).toEqual([]));
  test('is no sure guard from behind', () => expect(guarded({ angle: 0 }).length).toBeGreaterThan(1));
  test('is smashed by a larger rock, and by one of its size in a rally', () => {
    expect([guarded({ size: 2 }).length, guarded({ returns: 1 }).length]).toEqual([4, 4]);
  });
});

describe('the gun', () => {
  test('shoves a rival and does no harm, and breaks a loose rock', () => {
    const run = duel();
    fightUntil(run, has('shoved'), { fire: true });
    expect([killsIn(run), rounded(run.ships[1].body.velocity.x)]).toEqual([[], 14]);
    rock(run, 1, -3, 0);
    expect(ofType(fight(run, 30, { fire: true }), 'rockSplit')).toMatchObject([{ player: 0, size: 1 }]);
  });

  test('cuts a rope, whose rock is then nobody’s', () => {
    const run = duel();
    const load = arm(run, 1);
    run.ships[0].body.place(0, run.ships[1].body.position.y + 3.5);
    fightUntil(run, has('ropeCut'), { fire: true }, HOLD);
    expect([run.ships[1].grip, load.hurled, load.body.removed]).toEqual([null, 0, false]);
  });

  test('gets the kill when a shove ends in the sun', () => {
    const run = duel({ arena: 'sun' });
    run.ships[1].body.place(-7, 0);
    fight(run, 40, { fire: true });
    expect(killsIn(run)).toEqual([[1, 0, 'sun']]);
  });
});

describe('the shield', () => {
  test.each([
    ['in time', 22, []],
    ['too soon, and held', 0, [[1, 0, 'throw']]],
  ])('that is raised %s', (_, from, kills) => {
    const run = duel();
    incoming(run);
    fight(run, 70, {}, (at) => ({ shield: at >= from }));
    expect(killsIn(run)).toEqual(kills);
  });

  test('lasts as long for a tap as for a hold, and rises again only when it is full', () => {
    const run = duel();
    const up = Array.from(
      { length: 215 },
      (_, at) => fight(run, 1, { shield: at === 0 || at > 40 }) && run.ships[0].shielding,
    );
    expect(up.filter(Boolean).length).toBeCloseTo(27.5, -0.4);
  });
});

describe('a rival on the rope', () => {
  function grabbed(options) {
    const run = duel(options);
    run.ships[0].body.place(32, 0);
    run.ships[1].body.place(40, 0);
    fight(run, 3, (at) => ({ tether: at > 0 }));
    expect(run.ships[0].grip.target).toBe(run.ships[1].id);
    return run;
  }

  test('is wrecked by the wall that they are thrown at', () => {
    const run = grabbed();
    fight(run, 120, (at) => ({ tether: at < 30 }));
    expect(killsIn(run)).toEqual([[1, 0, 'slam']]);
  });

  test('has time to raise the shield, even beside a wall', () => {
    const run = duel();
    run.ships[0].body.place(38, 24);
    run.ships[1].body.place(45, 25);
    fight(run, 24, (at) => ({ tether: at > 0 }));
    expect([killsIn(run), run.ships[0].grip.target]).toEqual([[], run.ships[1].id]);
  });

  test('is not taken by a button that was already held', () => {
    const run = duel();
    fight(run, 10, HOLD);
    run.ships[1].body.place(-5, 0);
    expect(ofType(fight(run, 10, HOLD), 'hooked')).toEqual([]);
  });

  test('is nobody, when two hook each other at once', () => {
    const run = duel();
    run.ships[1].body.place(-5, 0);
    fight(run, 1);
    expect([ofType(fight(run, 5, HOLD, HOLD), 'ropeCut').length, ...run.ships.map(({ grip }) => grip)]).toEqual([
      2,
      null,
      null,
    ]);
  });

  test('breaks free with the shield', () => {
    const run = grabbed();
    expect(ofType(fight(run, 5, HOLD, { shield: true }), 'ropeCut')).toMatchObject([{ player: 0 }]);
    expect(run.mode.state.seats[1].flung).toBe(0);
  });

  test('cannot be held for ever, and is unharmed by a throw into nothing', () => {
    const run = grabbed({ arena: 'void' });
    expect([ofType(fight(run, 150, HOLD), 'thrown').length, killsIn(run)]).toEqual([1, []]);
  });

  test('takes down another rival that they are thrown into', () => {
    const run = grabbed({ players: 3, arena: 'void' });
    throwAt(run, 0);
    const { position, velocity } = run.ships[1].body;
    run.ships[2].body.place(position.x + velocity.x / 5, position.y + velocity.y / 5);
    fight(run, 20);
    expect(killsIn(run)).toEqual([
      [1, 0, 'slam'],
      [2, 0, 'slam'],
    ]);
  });
});
