import { IDLE } from '../../src/game/input';
import { Loop } from '../../src/shell/loop';
import { ScreenStack } from '../../src/shell/navigation';
import { Probe } from '../../src/shell/probe';
import { followRun } from '../../src/shell/run-flow';
import { Runner } from '../../src/shell/runner';
import { SessionFactory } from '../../src/shell/session-factory';

/** Time passes only when a test says so. */
export function testClock() {
  const clock = {
    milliseconds: 0,
    tasks: [],
    callbacks: [],
    now: () => clock.milliseconds,
    date: () => new Date(Date.UTC(2026, 11, 21) + clock.milliseconds).toISOString(),
    soon: (task) => clock.tasks.push(task),
    nextFrame: (callback) => clock.callbacks.push(callback),
    runTasks() {
      for (const task of clock.tasks.splice(0)) task();
    },
    /** So many frames, at a rate per second. */
    frames(count, rate = 60) {
      for (let left = count; left > 0; left--) {
        // A little late, so that rounding never holds back a tick that is just due.
        clock.milliseconds += 1000 / rate + 1e-6;
        for (const callback of clock.callbacks.splice(0)) callback(clock.milliseconds);
        clock.runTasks();
      }
    },
  };
  return clock;
}

/** The real runner, screen stack, loop, drivers and rules. The screen, the speaker and the devices only note what they are given. */
export function headlessGame() {
  const noted = {
    pictures: [],
    observed: [],
    heard: [],
    felt: [],
    hearings: [],
    frameTimes: [],
    resets: 0,
    takenOver: [],
  };
  const clock = testClock();
  const probe = new Probe();
  const controls = {
    held: {},
    pads: { poll() {} },
    forgetTaps() {},
    takeOver: (viewpoint) => noted.takenOver.push(viewpoint),
    sample: ({ ships }) => ships.map(() => ({ ...IDLE, ...controls.held })),
    feel: ({ run }) => noted.felt.push(run.tick),
  };
  const view = {
    isReady: true,
    stale: false,
    look: { hitStop: 0.2 },
    options: { camera: 'tipped' },
    thumbnails: { isWanted: false, request: async () => null },
    observe: ({ run }) => noted.observed.push(run.tick),
    sync: (picture) => noted.pictures.push(picture),
    render: () => Object.assign(view, { stale: false }),
    reset: () => noted.resets++,
    cut: () => Object.assign(view, { stale: true }),
  };
  const speaker = { tick: ({ run }) => noted.heard.push(run.tick), frame: (hearing) => noted.hearings.push(hearing) };
  const quality = { frameTook: (milliseconds) => noted.frameTimes.push(milliseconds) };
  const nav = new ScreenStack();
  const sessions = new SessionFactory(clock, () => 16 / 9);
  const runner = new Runner({ nav, sessions, devices: controls, probe });
  const loop = new Loop({ nav, runner, clock, controls, view, speaker, quality, probe, updateUi() {} });
  followRun(nav, runner);
  runner.observe(loop);
  runner.restartDemo();
  loop.start();
  // The first frame has no length.
  clock.frames(1);
  const play = (options) => runner.begin(sessions.fresh(options));
  return { nav, runner, sessions, play, clock, controls, view, speaker, probe, noted };
}

/** The same, with a run just begun. */
export function headlessPlay(options = {}) {
  const game = headlessGame();
  game.play({ mode: 'arcade', seed: 1, ...options });
  return { ...game, run: game.runner.session.run };
}
