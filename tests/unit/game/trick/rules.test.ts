import { expect, test } from 'vitest';
import { IDLE } from '../../../../src/game/input';
import { LEVEL_LIMITS } from '../../../../src/game/levels/level';
import { medalFor, timeOf } from '../../../../src/game/modes/trick/state';
import { verify } from '../../../../src/game/replay/verify';
import { Simulation } from '../../../../src/game/simulation';
import { snapshot } from '../../../../src/game/snapshot';
import { readReplay, writeReplay } from '../../../../src/saves/replays/file';
import { replayOf } from '../../../support/replays';
import { FAR_TARGET, hold, pieceLevel, thrown, tryOf } from '../../../support/trick';

const TARGET = { type: 'target', x: 20, y: 0 };
const [POD, DOCK, EXIT] = [
  { type: 'pod', x: -22, y: 4 },
  { type: 'dock', x: 0, y: 4 },
  { type: 'exit', x: 30, y: 0 },
];

test('nothing moves, and no time passes, until the first input', () => {
  const attempt = tryOf([{ ...TARGET, vy: 10 }]);
  const before = snapshot(attempt.run);
  expect(snapshot(hold(attempt, {}, 100).run)).toEqual(before);
  expect(hold(hold(attempt, { turn: 1 }, 1), {}, 59).run.tick).toBe(60);
  expect(attempt.run.rocks[1].body.position.y).toBeCloseTo(10);
});

test('a level is the same whatever the seed and the window', () => {
  const level = pieceLevel([{ type: 'rock', x: 0, y: 0, size: 2 }, FAR_TARGET]);
  const [one, other] = [{}, { seed: 7, aspect: 0.5 }].map((options) => {
    const simulation = Simulation.start({ mode: 'trick', level, ...options });
    return snapshot(hold(hold({ simulation }, { tether: true }, 40), {}, 100).simulation.run);
  });
  expect(one.tally.rocks).toBeGreaterThan(0);
  expect(other).toEqual(one);
});

test('a clear has its time as its score, and the best medal whose time it meets', () => {
  const medals = { silver: 3, gold: 2, author: 1 };
  const { run, state } = thrown([TARGET], { medals });
  expect(state).toMatchObject({ cleared: true, throws: 1, medal: 'gold', endedAt: timeOf(run.score) });
  expect([181, 180, 121, 120, 61, 60].map((time) => medalFor({ medals }, time)).join(' ')).toBe(
    'bronze silver silver gold gold author',
  );
  expect(medalFor({}, 1)).toBe('bronze');
});

test('an exit opens only once the targets are broken and the pods are home', () => {
  // The pod pulls the ship off its line.
  const wide = { ...EXIT, y: 6, radius: 12 };
  const tow = (pieces) =>
    hold(tryOf(pieceLevel(pieces, { rock: false })), { tether: true, thrust: 1 }, 260).state.cleared;
  expect(
    [[wide], [wide, FAR_TARGET], [POD, DOCK], [POD, DOCK, wide], [POD, { ...DOCK, y: -20 }, wide]].map(tow),
  ).toEqual([true, false, true, true, false]);
});

test('the gun breaks a target that is near, unless the level has taken it away', () => {
  const shoots = (x, gun) => hold(tryOf(pieceLevel([{ ...TARGET, x }], { gun })), { fire: true }, 90).state.cleared;
  expect([shoots(-12, true), shoots(20, true), shoots(-12, false)]).toEqual([true, false, false]);
});

test('with no throws left nothing more can be hooked, and the try ends once the last has come to nothing', () => {
  const spare = { type: 'rock', x: -22, y: -8 };
  const attempt = thrown([spare, FAR_TARGET], { gun: false, throws: 1 }, 40);
  expect(hold(attempt, { tether: true }, 30).run.ships[0].grip).toBe(null);
  expect(attempt.state.failure).toBe(null);
  expect(hold(attempt, {}, 300).state).toMatchObject({ failure: 'noThrows', cleared: false, medal: null });
  expect([attempt.run.over, attempt.run.score]).toEqual([true, 0]);
});

test('a try also ends with its last rock, a pod or ten minutes', () => {
  const saw = { type: 'saw', x: 0, y: 0 };
  expect(thrown([saw, FAR_TARGET], { gun: false }, 300).state.failure).toBe('noRocks');
  expect(thrown([{ ...POD, x: -8, y: 0 }, saw, { ...DOCK, y: 20 }], { rock: { kind: 'iron' } }).state.failure).toBe(
    'podLost',
  );
  expect(hold(tryOf([FAR_TARGET]), { shield: true }, LEVEL_LIMITS.ticks).state.failure).toBe('time');
});

test('a load leaves the same time after its release, wherever it is in its swing, and along the nose', () => {
  const launches = [60, 75, 90, 105, 120, 135].map((held) => {
    const attempt = hold(tryOf([FAR_TARGET]), { tether: true }, held);
    while (attempt.state.throws === 0) hold(attempt, {}, 1);
    const { position, velocity } = attempt.run.rocks[0].body;
    return [
      attempt.run.tick - held,
      velocity.y,
      Math.round(position.y - attempt.run.ships[0].body.position.y) + 0,
    ].join();
  });
  expect(new Set(launches)).toEqual(new Set(['14,0,0']));
});

test('a tap of a key turns an aim by a few degrees, and a held key by the full rate', () => {
  const attempt = hold(tryOf([FAR_TARGET]), { tether: true }, 30);
  const degrees = () => (attempt.run.ships[0].angle * 180) / Math.PI;
  expect(hold(attempt, { tether: true, turn: 1 }, 4) && degrees()).toBeLessThan(5);
  expect(hold(attempt, { tether: true, turn: 1 }, 30).run.ships[0].turn).toBe(1);
});

test('a ship that drifts into a hazard after the goal is met has still cleared the level', () => {
  const attempt = hold(tryOf([EXIT, { type: 'spikes', x: 34, y: -20, x2: 34, y2: 20 }]), { thrust: 1 }, 300);
  expect([attempt.state.cleared, attempt.run.ships[0].status]).toEqual([true, 'flying']);
});

test('a replay and a save each carry their level, without its proof', () => {
  const level = pieceLevel([TARGET], { proof: { ticks: 1, inputs: 'AWY=' } });
  const { simulation, run } = hold(tryOf(level), { tether: true }, 40);
  const loaded = Simulation.restore(JSON.parse(JSON.stringify(snapshot(run))), simulation.log());
  while (!loaded.run.over) loaded.tick([IDLE]);
  const replay = readReplay(writeReplay(replayOf(loaded)));
  expect(verify(replay)).toMatchObject({ over: true, flaw: undefined });
  expect(replay.options.level).toMatchObject({ title: 'A test', pieces: level.pieces });
  expect(replay.options.level.proof).toBeUndefined();
  const moved = { ...replay, options: { level: pieceLevel([{ ...TARGET, y: 0.1 }]) } };
  expect(() => verify(moved)).toThrow(/variant/);
});

test('a save whose level has been edited is refused', () => {
  const saved = JSON.parse(JSON.stringify(snapshot(hold(tryOf([TARGET]), { tether: true }, 5).run)));
  saved.trick.level.pieces[2].x = 10;
  expect(() => Simulation.restore(saved)).toThrow('with that level’s id');
});

test('a rewind takes a pod out of its dock again', () => {
  const attempt = hold(tryOf([POD, DOCK, EXIT], { rock: false }), { tether: true }, 5);
  const { simulation } = attempt;
  const [checkpoint, before] = [simulation.checkpoint(), snapshot(attempt.run)];
  expect(hold(attempt, { tether: true, thrust: 1 }, 140).state.memories.some(Boolean)).toBe(true);
  simulation.rewind(checkpoint);
  expect(snapshot(simulation.run)).toEqual(before);
});
