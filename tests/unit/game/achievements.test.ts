import { expect, test } from 'vitest';
import { AchievementWatch } from '../../../src/features/records/achievement-watch';
import { ACHIEVEMENT_NAMES } from '../../../src/game/achievements';
import { isEarned } from '../../../src/game/achievements/index';
import { MODES } from '../../../src/game/modes';
import { finishSector } from '../../../src/game/modes/expedition/journey';
import { startRun } from '../../../src/game/start';
import { wardsOf } from '../../../src/game/systems/structures';
import { Viewpoint } from '../../../src/game/viewpoint';
import { newProfile } from '../../../src/saves/model/profile';
import { defaultSettings } from '../../../src/saves/model/settings';
import { CALM, inSector, quiet } from '../../support/expedition';
import { clear, enemy, hold, rock, seeds } from '../../support/game';
import { letGo, swing } from '../../support/tether';

const withEvent = (event, run = quiet()) => Object.assign(run, { events: [{ player: 0, ...event }] });
const changed = (options, changes, state = {}) => {
  const run = Object.assign(startRun({ seed: 1, rocks: 1, ...options }), changes);
  Object.assign(run.mode.state, state);
  return run;
};
const tally = (more) => ({ shots: 0, hits: 0, deaths: 0, ...more });

function ended(sector, won, prepare = () => {}) {
  const run = inSector(sector, {}, {}, CALM);
  prepare(run);
  finishSector(run, run.mode.state, won);
  return run;
}

function hooking(add, throws) {
  const run = quiet();
  add(run);
  swing(run, 1);
  if (throws) letGo(run);
  return run;
}

const beating = (kind, other) => [kind, other].map((each) => withEvent({ type: 'enemyDestroyed', kind: each }));

/** For each: a run that has just earned it, and one that has nearly. */
const CASES = {
  tenThousand: () => [10_000, 9990].map((score) => changed({ mode: 'arcade' }, { score })),
  untouched: () => [0, 1].map((deaths) => changed({ mode: 'arcade' }, { wave: 4, tally: tally({ deaths }) })),
  marksman: () => [75, 74].map((hits) => changed({ mode: 'arcade' }, { tally: tally({ shots: 100, hits }) })),
  together: () => [2, 1].map((players) => withEvent({ type: 'waveCleared' }, quiet({ players }))),
  holdout: () => ['siege', 'arcade'].map((mode) => changed({ mode }, { tick: 3600 })),
  firstThrow: () => ['chained', 'chainEnded'].map((type) => withEvent({ type, count: 1 })),
  slingshot: () => [36, 30].map((vx) => withEvent({ type: 'slung', vx, vy: 0 })),
  longChain: () => [50, 49].map((count) => withEvent({ type: 'chained', count })),
  cometCatcher: () => ['comet', 'ice'].map((kind) => hooking((run) => rock(run, 2, 12, 0, 0, 0, kind))),
  topMultiplier: () => [10, 9].map((bestMultiplier) => changed({ mode: 'storm' }, {}, { bestMultiplier })),
  heartbreaker: () => [true, false].map((heartCracked) => changed({ mode: 'storm' }, {}, { heartCracked })),
  daily: () => [true, false].map((daily) => changed({ mode: 'storm', daily }, { over: true })),
  disarmed: () => ['bearer', 'mine'].map((kind) => hooking((run) => enemy(run, kind, 15, 0) && hold(run, 2))),
  returnToSender: () => ['mine', 'hunter'].map((kind) => hooking((run) => enemy(run, kind, 12, 0), true)),
  rescuer: () => [true, false].map((won) => ended('glitter', won)),
  shepherd: () => [0, 1].map((lost) => ended('tollway', true, (run) => clear(run, wardsOf(run).slice(0, lost)))),
  devilsBargain: () =>
    ['leech', 'drone'].map((other) => changed({ mode: 'expedition' }, {}, { modules: ['greed', other] })),
  warden: () => beating('warden', 'turret'),
  lancer: () => beating('lancer', 'warden'),
  maw: () => beating('maw', 'claw'),
  ace: () =>
    ['ace', 'veteran'].map((difficulty) =>
      changed({ mode: 'expedition', difficulty }, {}, { completed: 14, phase: 'leaving' }),
    ),
};

// Brawl's depend on whose screen it is, and are in brawl/match.test.ts.
test.each(ACHIEVEMENT_NAMES.filter((name) => !(name in MODES.brawl.achievements)))(
  '%s is earned by doing it, and not by coming close',
  (name) => {
    expect(CASES[name]().map((run) => isEarned(name, new Viewpoint(run)))).toEqual([true, false]);
  },
);

test('a throw by a player at another screen earns nothing at this one', () => {
  const run = withEvent({ type: 'chained', player: 1, count: 1 }, quiet({ players: 2 }));
  expect([0, 1].map((player) => isEarned('firstThrow', new Viewpoint(run, [player])))).toEqual([false, true]);
});

test('one is kept and said once, and none is earned by the debug tools or the autopilot', () => {
  const sessions = [{ ranked: true }, { ranked: false }, { ranked: false, mark: 'tuned' }];
  const said = [...sessions, { ranked: true, isFlownForThem: true }].map(({ isFlownForThem, ...session }) => {
    const saves = {
      profile: newProfile('A', defaultSettings()),
      update: (change) => Object.assign(saves, { profile: change(saves.profile) }),
    };
    const words = [];
    const notices = { say: (_, text) => words.push(text) };
    const watch = new AchievementWatch({ saves, notices, runner: { driver: { isFlownForThem } } });
    for (const _ of seeds(2))
      watch.ticked({ viewpoint: new Viewpoint(CASES.tenThousand()[0]), ticksSinceOver: 0, ...session });
    return [words, saves.profile.achievements];
  });
  expect(said).toEqual([
    [['Achievement: Extra life'], ['tenThousand']],
    [[], []],
    [[], []],
    [[], []],
  ]);
});
