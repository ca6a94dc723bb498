import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { BUTTON_CODES, quantised } from '../../../src/game/replay/codes';
import { digestOf } from '../../../src/game/replay/digest';
import { Ghost } from '../../../src/game/replay/ghost';
import { Indexer } from '../../../src/game/replay/indexer';
import { InputReader } from '../../../src/game/replay/input-reader';
import { InputWriter } from '../../../src/game/replay/input-writer';
import { LOG_LIMITS } from '../../../src/game/replay/log';
import { Playback } from '../../../src/game/replay/playback';
import { verify, WORK_LIMIT } from '../../../src/game/replay/verify';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { BUTTON_NAMES } from '../../../src/schema/actions';
import { careless } from '../../support/pilots';
import { byKeys, flyOn, recorded, replayOf } from '../../support/replays';

const throughJson = (value) => JSON.parse(JSON.stringify(value));
const continued = (simulation) =>
  Simulation.restore(throughJson(snapshot(simulation.run)), throughJson(simulation.log()));
const SQUALL = { mode: 'storm', seed: 3, rocks: 200 };

function indexed(replay) {
  const indexer = new Indexer(replay);
  verify(replay, { watch: (run) => indexer.take(run) });
  return indexer.result;
}

describe('inputs', () => {
  const axis = fc.oneof(
    fc.double({ min: -1, max: 1, noNaN: true }),
    fc.integer({ min: -20, max: 20 }).map((step) => step / 20),
  );
  const input = fc.record({
    turn: axis,
    thrust: axis,
    choice: fc.option(fc.string({ unit: 'binary', maxLength: 200 }), { freq: 2 }),
    ...Object.fromEntries(BUTTON_NAMES.map((name) => [name, fc.boolean()])),
  });

  test('any that the handle accepts come back as they were given, however long each is held', () => {
    const spells = fc.array(fc.tuple(fc.integer({ min: 1, max: 30_000 }), input, input), { maxLength: 20 });
    fc.assert(
      fc.property(spells, (list) => {
        const writer = new InputWriter(7);
        let at = 7;
        const starts = list.map(([length, ...inputs]) => {
          for (const [player, each] of inputs.entries()) writer.write(at, player, each);
          at += length;
          return at - length;
        });
        const reader = new InputReader(writer.endedAt(at), { from: 7, players: 2 });
        for (const [spell, [length, ...inputs]] of list.entries()) {
          reader.advance(starts[spell] + length - 1);
          expect(throughJson(reader.inputs)).toEqual(throughJson(inputs));
        }
      }),
      { seed: 1 },
    );
  });

  test('every button has a code', () => {
    expect(BUTTON_CODES.toSorted()).toEqual(BUTTON_NAMES.toSorted());
  });

  test('a quantised axis takes two bytes, and keeps each step of the turn sensitivity', () => {
    const writer = new InputWriter(0);
    writer.write(0, 0, { ...IDLE, turn: quantised(0.337) });
    expect([writer.length, quantised(0.337), quantised(-0.001), quantised(-0.85)]).toEqual([2, 0.35, 0, -0.85]);
  });
});

describe('recording', () => {
  test.each([
    { mode: 'arcade', seed: 9, players: 2, aspect: 1920 / 1079 },
    { mode: 'siege', seed: 4, aspect: 0.5 },
    SQUALL,
    { ...SQUALL, rules: 1 },
  ])('%j verifies, though it is saved and continued all the way', (options) => {
    let simulation = Simulation.start(options);
    for (const until of [0, 37, 600, 600, 601, 1300]) simulation = continued(flyOn(simulation, until));
    const replay = replayOf(flyOn(simulation, 1900));
    expect([replay.ticks, replay.digests.length, replay.score > 0]).toEqual([1900, 4, true]);
    expect(verify(replay)).toEqual({
      wave: simulation.run.wave,
      over: false,
      arena: simulation.run.arena,
      flaw: undefined,
    });
  });

  test('ends with the run, while the field drifts on', () => {
    const simulation = flyOn(Simulation.start({ mode: 'siege', seed: 3 }), Infinity, careless);
    const log = simulation.log();
    for (let left = 700; left > 0; left--) simulation.tick([{ ...IDLE, fire: true }]);
    expect(simulation.log()).toEqual(log);
    expect(verify(replayOf(simulation)).over).toBe(true);
  });

  test('a save with no log, or one that was edited, plays from there and is not verified', () => {
    const simulation = flyOn(Simulation.start({ mode: 'arcade', seed: 1 }), 650);
    const edited = snapshot(simulation.run);
    edited.ships[0].lives = 9;
    for (const resumed of [
      Simulation.restore(snapshot(simulation.run)),
      Simulation.restore(edited, simulation.log()),
    ]) {
      const replay = replayOf(flyOn(continued(flyOn(resumed, 900)), 1300));
      expect([replay.from, verify(replay).flaw]).toEqual([650, 'resumed']);
    }
  });

  test('changed tuning plays back and is not verified: from the start, for a moment, or put into a save', () => {
    const options = { mode: 'arcade', seed: 1 };
    const briefly = flyOn(Simulation.start(options), 100);
    briefly.retune({ shipTurnRate: 9 });
    flyOn(briefly, 200).retune({});
    const plain = flyOn(Simulation.start(options), 100);
    const edited = Simulation.restore({ ...snapshot(plain.run), tuning: { shotSpeed: 90 } }, plain.log());
    const flaws = [Simulation.start(options, { shotLimit: 9 }), briefly, edited].map(
      (each) => verify(replayOf(flyOn(each, 700))).flaw,
    );
    expect(flaws).toEqual(['tuned', 'tuned', 'tuned']);
  });

  test.each([
    [20_261_221, '2026-12-21T00:00:00Z', undefined],
    [20_261_221, '2026-12-22T00:02:00Z', undefined],
    [20_251_231, '2026-01-01T00:02:00Z', undefined],
    [20_240_229, '2024-03-01T00:02:00Z', undefined],
    [20_261_221, '2026-12-23T00:00:00Z', 'mislabelled'],
    [20_261_221, '2026-12-20T23:59:59Z', 'mislabelled'],
    [20_301_231, '2026-12-21T12:00:00Z', 'mislabelled'],
    [20_261_223, '2026-12-23T12:00:00Z', 'mislabelled'],
    [20_260_229, '2026-03-01T12:00:00Z', 'mislabelled'],
    [20_261_200, '2026-12-01T12:00:00Z', 'mislabelled'],
    [7, '2026-12-21T12:00:00Z', 'mislabelled'],
  ])('the Daily of %i, dated %s and checked on 22 December 2026, has the flaw %s', (seed, date, flaw) => {
    const replay = { ...recorded({ mode: 'storm', seed, daily: true }, 1), date };
    expect(verify(replay, { now: '2026-12-22T12:00:00Z' }).flaw).toBe(flaw);
  });

  test('work is limited: at once where the first field is too much, and otherwise once the limit is reached', () => {
    const ticksPlayed = (replay, workLimit) => {
      let last = 0;
      const watch = ({ tick }) => {
        last = tick;
      };
      expect(() => verify(replay, { workLimit, watch })).toThrow('too heavy');
      return last;
    };
    const arcade = recorded({ mode: 'arcade', seed: 1 }, 1000);
    expect([ticksPlayed(arcade, 3000), ticksPlayed(arcade, 6000) > 100]).toEqual([0, true]);
  });

  test('the limit on work leaves room for the largest Storm that a link can start', () => {
    const replay = recorded({ mode: 'storm', seed: 1, rocks: 20_000 }, 60, () => [IDLE]);
    expect(verify(replay, { workLimit: (WORK_LIMIT * 0.85 * 60) / 10_800 }).over).toBe(false);
  });

  test('a Daily of another size is not verified', () => {
    const flawOf = (rocks) => verify(recorded({ mode: 'storm', seed: 20_261_221, daily: true, rocks }, 1)).flaw;
    expect([2000, 5000].map(flawOf)).toEqual([undefined, 'mislabelled']);
  });

  test('a run past a limit goes on with no replay, and Expedition has none', () => {
    const late = Simulation.restore({ ...snapshot(startRun({ mode: 'arcade', seed: 1 })), tick: LOG_LIMITS.ticks - 1 });
    expect(flyOn(late, LOG_LIMITS.ticks).log().ticks).toBe(LOG_LIMITS.ticks);
    expect(() => replayOf(flyOn(late, LOG_LIMITS.ticks + 5))).toThrow('too long');
    const wordy = Simulation.start({ mode: 'arcade', seed: 1 });
    wordy.tick([{ ...IDLE, choice: 'x'.repeat(LOG_LIMITS.inputBytes) }]);
    expect(wordy.log()).toBeUndefined();
    expect(() => recorded({ mode: 'expedition', seed: 1 }, 5)).toThrow('Runs of expedition are not recorded');
  });
});

describe('verifying names what has been altered', () => {
  const replay = recorded({ mode: 'arcade', seed: 2 }, 1300, byKeys());
  const other = recorded({ mode: 'arcade', seed: 2 }, 1300, byKeys(careless, 5));
  test.each([
    [{ score: 99_999 }, `claims 99999, and plays out to ${replay.score}`],
    [{ seed: 3 }, 'differs by 0 s in'],
    [{ options: { aspect: 1920 / 1079 } }, 'differs by 0 s in'],
    [{ inputs: other.inputs }, 'differs by 10 s in'],
    [{ tuning: { shotSpeed: 90 } }, 'differs by 10 s in'],
    [{ lastDigest: 1 }, 'differs by 21 s in'],
    [{ variant: 'acts-daily-2' }, 'its "variant" is not that of its run'],
    [{ from: 5 }, 'its "from" is not'],
  ])('%#', (changes, message) => {
    expect(() => verify({ ...replay, ...changes })).toThrow(message);
  });

  test('and does not play on past the end of a run', () => {
    const ended = recorded({ mode: 'siege', seed: 3 }, Infinity, careless);
    expect(() => verify({ ...ended, ticks: LOG_LIMITS.ticks })).toThrow('goes on after its run has ended');
  });
});

describe('an index', () => {
  const simulation = flyOn(Simulation.start(SQUALL), 500);
  simulation.retune({ shipThrust: 40 });
  const replay = replayOf(flyOn(simulation, 2400));
  const index = indexed(replay);

  test('lets a seek, either way, land on the very run that playing through gives', () => {
    const targets = [2400, 0, 1201, 1200, 149, 150, 151, 500, 501, 2399, 720];
    const expected = new Map();
    verify(replay, {
      watch: (run) => targets.includes(run.tick) && expected.set(run.tick, throughJson(snapshot(run))),
    });
    const playback = new Playback(replay);
    for (const target of targets) {
      playback.seek(target, index.keyframes);
      expect(throughJson(snapshot(playback.run))).toEqual(expected.get(target));
    }
    expect(index.keyframes.map(({ tick }) => tick)).toEqual(Array.from({ length: 17 }, (_, at) => at * 150));
  });

  test('marks the longest chains, and every death', () => {
    let longest = 0;
    const watch = ({ chains }) => {
      longest = Math.max(longest, ...chains.map(({ count }) => count));
    };
    verify(replay, { watch });
    const counts = index.highlights.flatMap(({ count }) => count ?? []);
    expect([Math.max(...counts), counts.length > 1 && counts.length <= 5]).toEqual([longest, true]);
    const lost = flyOn(Simulation.start({ mode: 'arcade', seed: 2 }), Infinity, careless);
    const { highlights } = indexed(replayOf(lost));
    expect([highlights.length, highlights[0].kind]).toEqual([lost.run.tally.deaths, 'death']);
  });
});

describe('a ghost', () => {
  const ghostOf = (replay) => new Ghost(replay, indexed(replay));

  test('starts the same field, and is where its ships were, with the score that they had', () => {
    const ghost = ghostOf(recorded({ mode: 'arcade', seed: 5, players: 2, aspect: 0.6 }, 500));
    const simulation = flyOn(Simulation.start(ghost.options('2026-12-21T00:00:00Z')), 400);
    const { run } = simulation;
    const places = (list) => list.map(({ x, y }) => [Math.fround(x), Math.fround(y)]);
    expect(places(ghost.shipsBeside(run, 1))).toEqual(places(run.ships.map(({ body }) => body.position)));
    const before = ghost.shipsBeside({ tick: 399, plane: run.plane }, 1);
    expect(ghost.shipsBeside(run, 0)[0].x).toBeCloseTo(before[0].x, 4);
    expect([ghost.scoreAt(400), run.score > 0]).toEqual([run.score, true]);
    flyOn(simulation, 501);
    expect([ghost.shipsBeside(run, 1), ghost.scoreAt(9999)]).toEqual([[], ghost.finalScore]);
  });

  test('makes a race the Daily only on that day', () => {
    const ghost = ghostOf(recorded({ mode: 'storm', seed: 20_261_221, daily: true }, 1));
    expect(['2026-12-21T23:59:00Z', '2026-12-22T00:00:00Z'].map((now) => ghost.options(now).daily)).toEqual([
      true,
      false,
    ]);
  });
});

test.each(['tick', 'score', 'wave', 'random'])('a digest covers the run’s %s', (field) => {
  const saved = snapshot(startRun({ mode: 'arcade', seed: 1 }));
  expect(digestOf(restore({ ...saved, [field]: saved[field] + 1 }))).not.toBe(digestOf(restore(saved)));
});
