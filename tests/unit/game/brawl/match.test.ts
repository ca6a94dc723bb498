import { describe, expect, test } from 'vitest';
import { isEarned } from '../../../../src/game/achievements';
import { IDLE } from '../../../../src/game/input';
import { MODES } from '../../../../src/game/modes';
import { SKILLS } from '../../../../src/game/modes/brawl/bots/skills';
import { threatTo } from '../../../../src/game/modes/brawl/flights';
import { incinerate, strikeShip } from '../../../../src/game/modes/brawl/kills';
import { LEVELS } from '../../../../src/game/modes/brawl/state';
import { verify } from '../../../../src/game/replay/verify';
import { snapshot } from '../../../../src/game/snapshot';
import { restore } from '../../../../src/game/snapshot/restore';
import { startRun } from '../../../../src/game/start';
import { tick } from '../../../../src/game/tick';
import { Viewpoint } from '../../../../src/game/viewpoint';
import { readReplay, writeReplay } from '../../../../src/saves/replays/file';
import { bot, duel, fight, fightUntil, playRounds, thrownBy, winShare } from '../../../support/brawl';
import { clear, hold, ofType } from '../../../support/game';
import { recorded } from '../../../support/replays';

const start = (options) => startRun({ mode: 'brawl', seed: 1, ...options });
const bots = (run) => run.mode.state.seats.map(({ isBot }) => isBot);

/** Wrecks those ships, and goes on to the next round's fight or the match's end. */
function lose(run, ...players) {
  fightUntil(run, () => run.mode.state.phase === 'fight');
  for (const player of players) incinerate(run, run.mode.state, run.ships[player], 'ring');
  fight(run, 1);
  return fightUntil(run, () => run.over || run.mode.state.phase === 'fight');
}

describe('the options', () => {
  test.each([
    [{}, [false, true]],
    [{ players: 2 }, [false, false]],
    [{ players: 2, bots: 1 }, [false, false, true]],
    [{ teams: true }, [false, true, true, true]],
    [{ players: 4 }, [false, false, false, false]],
  ])('%j seat these bots: %j', (options, seats) => {
    const run = start(options);
    expect(bots(run)).toEqual(seats);
    expect(snapshot(run).brawl).toMatchObject({ round: 1, wins: seats.map(() => 0) });
  });

  test.each([
    [{ bots: 0 }, 'must make 2 to 4 ships (found 1)'],
    [{ players: 3, bots: 2 }, 'must make 2 to 4 ships (found 5)'],
    [{ teams: true, bots: 1 }, 'teams need 4 ships'],
    [{ level: 'god' }, 'level must be one of cadet, veteran or ace'],
  ])('%j are refused', (options, reason) => expect(() => start(options)).toThrow(reason));

  test('leave the arena the same for every window', () => {
    expect(snapshot(start({ aspect: 0.5 }))).toEqual(snapshot(start({ aspect: 2.3 })));
  });

  test('are kept for a rematch, without the lesson', () => {
    const options = { players: 2, bots: 2, level: 'ace', teams: true, arena: 'sun' };
    expect(MODES.brawl.again(start({ ...options, lesson: true }).mode.state)).toEqual(options);
  });
});

describe('a match', () => {
  test('holds the ships still for a countdown, and lets them turn', () => {
    const run = start({ players: 2, arena: 'sun' });
    const before = snapshot(run).ships[0];
    const events = fight(run, 120, { thrust: 1, turn: 1, fire: true, tether: true });
    expect(snapshot(run).ships[0]).toMatchObject({ x: before.x, y: before.y, angle: expect.not.closeTo(before.angle) });
    expect(events.map(({ seconds }) => seconds)).toEqual([2, 1, 0]);
  });

  test('goes through all six arenas, and ends when one side has five rounds', () => {
    const run = start({ players: 2 });
    for (const loser of [0, 1, 1, 1, 1]) lose(run, loser);
    expect(run.over).toBe(false);
    const { wins, history } = lose(run, 1).mode.state;
    expect([run.over, wins, new Set(history.map(({ arena }) => arena)).size]).toEqual([true, [5, 1], 6]);
  });

  test('gives a round to nobody when the last ships go together, and to both allies when one lives', () => {
    expect(lose(start({ players: 2 }), 0, 1).mode.state).toMatchObject({ round: 2, wins: [0, 0] });
    expect(lose(start({ players: 4, teams: true }), 0, 2, 3).mode.state.wins).toEqual([1, 1, 0, 0]);
  });

  test('gives whoever is two rounds behind a hull that takes one hit', () => {
    const run = start({ players: 2, arena: 'void' });
    const spares = () => run.mode.state.seats.map(({ hasSpareHull }) => hasSpareHull);
    expect([lose(run, 1) && spares(), lose(run, 1) && spares()]).toEqual([
      [false, false],
      [false, true],
    ]);
    const hit = () => {
      const { x, y } = run.ships[1].body.position;
      thrownBy(run, 0, [x - 3, y], [32, 0]);
      fight(run, 60);
      return run.ships[1].status;
    };
    expect([hit(), hit()]).toEqual(['flying', 'out']);
  });

  test('lets a player who is out fly as a ghost, which nothing hits, and fire slowly', () => {
    const run = duel({ players: 3 });
    incinerate(run, run.mode.state, run.ships[0], 'ring');
    fight(run, 80);
    const thrown = thrownBy(run, 1, [-16, 0], [20, 0]);
    const events = fight(run, 10).concat(clear(run, [thrown]) ?? [], fight(run, 100, { thrust: 1, fire: true }));
    expect([run.ships[0].body.position.x > 0, ofType(events, 'shotFired').length, ofType(events, 'rockSplit')]).toEqual(
      [true, 1, []],
    );
  });

  test('gives a bot’s seat to a newcomer only between rounds, and a leaver’s to a bot at once', () => {
    const run = start({ players: 2, bots: 1 });
    fightUntil(run, () => run.mode.state.phase === 'fight');
    fight(run, 1, {}, { choice: 'leave-seat' }, { choice: 'take-seat' });
    expect(bots(run)).toEqual([false, true, true]);
    expect(bots(lose(run, 0, 1))).toEqual([false, true, false]);
  });

  test('is recorded with its bots and its options, and verifies', () => {
    const replay = readReplay(
      writeReplay(recorded({ mode: 'brawl', seed: 4, level: 'cadet', arena: 'river' }, Infinity)),
    );
    expect([replay.players, replay.options.bots, verify(replay)]).toMatchObject([
      2,
      1,
      { over: true, flaw: undefined },
    ]);
  });

  test.each([
    ['a seat too few', ({ brawl }) => [brawl.seats.pop(), brawl.wins.pop()], 'one seat'],
    ['a count of wins too few', ({ brawl }) => brawl.wins.pop(), 'one seat'],
    [
      'a player who is not there',
      ({ brawl }) => Object.assign(brawl.seats[0], { pushedBy: 3 }),
      'only players who have a ship',
    ],
    [
      'a rock of such a player',
      ({ rocks }) => Object.assign(rocks[0], { creditedTo: 3, hurled: 50, chain: 9 }),
      'only players who have a ship',
    ],
  ])('from a save with %s is refused with the reason', (_, edit, reason) => {
    const saved = snapshot(start({ bots: 2 }));
    edit(saved);
    expect(() => restore(saved)).toThrow(reason);
  });
});

describe('the lesson', () => {
  test('takes a quick pupil under twenty seconds, through a hook, a throw, a catch and the shield', () => {
    const run = start({ lesson: true });
    const { state } = run.mode;
    const catcher = bot('ace');
    const shielder = (_, ship) => ({ ...IDLE, shield: threatTo(run, state, ship)?.seconds < 0.3 });
    const doneBy = [];
    while (state.phase === 'lesson') {
      const { lessonStep } = state;
      tick(run, [(lessonStep < 3 ? catcher : shielder)(run, run.ships[0])]);
      if (state.lessonStep > lessonStep) doneBy.push(run.events.at(-1)?.type);
    }
    expect([doneBy, run.tick < 1200, state.seats[0].catches]).toEqual([
      ['hooked', 'thrown', 'caught', 'shieldStruck'],
      true,
      0,
    ]);
  });

  test('wrecks nobody, ends by itself for one who does nothing, and can be skipped', () => {
    const run = start({ lesson: true });
    const types = new Set(hold(run, 2680).map(({ type }) => type));
    expect([types.has('shipHurt'), types.has('shipDestroyed'), run.mode.state.phase]).toEqual([true, false, 'ready']);
    const skipped = start({ lesson: true });
    hold(skipped, 1, { choice: 'skip-lessons' });
    const taught = [start({ lesson: true }), skipped].map(({ mode }) =>
      MODES.brawl.credit({ lastBrawl: null }, mode.state),
    );
    expect(taught).toEqual([
      { lastBrawl: null },
      { lastBrawl: { ships: 2, level: 'veteran', teams: false, arena: 'all' } },
    ]);
  });
});

describe('a bot', () => {
  test.each(LEVELS)('of level %s answers a throw only after a human delay', (level) => {
    const [calm, attacked] = [duel(), duel()];
    const pilots = [calm, attacked].map((run) => () => bot(level)(run, run.ships[1]));
    for (const run of [calm, attacked]) fight(run, 40);
    thrownBy(attacked, 0, [-17, 0.5], [32, 0]);
    let ticks = 0;
    for (; ticks < 55 && JSON.stringify(pilots[0]()) === JSON.stringify(pilots[1]()); ticks++)
      for (const run of [calm, attacked]) fight(run, 1);
    expect([ticks >= SKILLS[level].reaction, ticks >= 12, ticks < 55]).toEqual([true, true, true]);
  });

  test('steers only by keys, and ignores the controls of its seat', () => {
    const [one, other] = [start({ bots: 3 }), start({ bots: 3 })];
    const axes = new Set();
    while (one.tick < 900) {
      tick(one, [IDLE]);
      tick(other, [IDLE, ...Array(3).fill({ ...IDLE, turn: 0.5, fire: true })]);
      for (const { turn, thrust } of one.ships) axes.add(turn).add(thrust);
    }
    expect([[...axes].sort(), snapshot(other)]).toEqual([[-1, 0, 1], snapshot(one)]);
  });

  test('of the top level beats one of the lowest', () => {
    expect(winShare(playRounds([bot('ace'), bot('cadet')], 30))).toBeGreaterThan(65);
  });
});

describe('an achievement', () => {
  const earned = (run, player) =>
    Object.keys(MODES.brawl.achievements).filter((name) => isEarned(name, new Viewpoint(run, [player])));

  test('for a match goes to its winner alone', () => {
    const run = start({ level: 'ace' });
    for (const loser of [0, 0, 0, 1, 1, 1, 1, 1]) lose(run, loser);
    expect([earned(run, 0), earned(run, 1).includes('brawler')]).toEqual([
      ['brawler', 'comeback', 'aceBreaker'],
      false,
    ]);
    const plain = start({});
    for (const loser of [0, 0, 1, 1, 1, 1, 1]) lose(plain, loser);
    expect(earned(plain, 0)).toEqual(['brawler']);
  });

  test('is not given for what a bot did in the seat, or for a rival who became a bot by leaving', () => {
    const [late, left] = [start({ players: 1 }), start({ players: 2, level: 'ace' })];
    for (let round = 0; round < 4; round++) {
      lose(late, 0);
      lose(left, 1);
    }
    fight(late, 1, {}, { choice: 'take-seat' });
    fight(left, 1, {}, { choice: 'leave-seat' });
    expect([earned(lose(late, 0), 1), earned(lose(left, 1), 0)]).toEqual([[], ['brawler']]);
  });

  test.each([
    [{ cause: 'throw', returns: 1 }, ['backAtYou']],
    [{ cause: 'throw' }, []],
    [{ cause: 'slam' }, ['hammerThrow']],
  ])('for a kill by %j is %j', (blow, names) => {
    const run = duel();
    strikeShip(run, run.mode.state, run.ships[1], { killer: 0, ...blow });
    expect([earned(run, 0), earned(run, 1)]).toEqual([names, []]);
  });

  test.each([
    [2, []],
    [3, ['longRally']],
  ])('for catching a rock that has been caught %i times is %j', (returns, names) => {
    const run = duel();
    thrownBy(run, 1, [-6, 0], [-32, 0], { returns });
    fight(run, 1, { tether: true });
    expect(earned(run, 0)).toEqual(names);
  });
});
