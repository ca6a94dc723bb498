import { describe, expect, test } from 'vitest';
import { Viewer } from '../../../src/features/replays/replay-driver';
import { digestOf } from '../../../src/game/replay/digest';
import { Indexer } from '../../../src/game/replay/indexer';
import { verify } from '../../../src/game/replay/verify';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { demoSession } from '../../../src/shell/drivers/demo';
import { newSession } from '../../../src/shell/session';
import { docked, quiet } from '../../support/expedition';
import { rock } from '../../support/game';
import { flyOn, recorded } from '../../support/replays';
import { headlessGame, headlessPlay } from '../../support/shell';
import { swing } from '../../support/tether';

function loaded(run, clock = 'waiting') {
  const game = headlessGame();
  game.runner.begin(newSession(Simulation.restore(snapshot(run)), { clock }));
  return { ...game, run: game.runner.session.run };
}

describe('the title’s demo', () => {
  test('is flown by the autopilot, slowly, close up and in silence', () => {
    const { runner, clock, controls, noted } = headlessGame();
    const { run } = runner.session;
    const from = run.tick;
    controls.sample = () => expect.unreachable();
    clock.frames(300);
    // A wreck stops the clock for a moment.
    expect([Math.round((run.tick - from) / 40), noted.pictures.at(-1).camera]).toEqual([4, 'showcase']);
    expect(runner.session.simulation.checksum()).toBe(flyOn(demoSession(run.seed).simulation, run.tick).checksum());
    expect([noted.heard, noted.felt, noted.hearings.at(-1).viewpoint]).toEqual([[], [], undefined]);
  });

  test('takes no choice from a menu', () => {
    const { runner } = headlessGame();
    const { tick } = runner.session.run;
    runner.choose('launch');
    expect(runner.session.run.tick).toBe(tick);
  });
});

describe('local play', () => {
  test('steers every ship by the devices', () => {
    const { runner, clock, controls, run, noted } = headlessPlay({ players: 2 });
    controls.held = { turn: 1 };
    clock.frames(1);
    expect([run.ships.map(({ turn }) => turn), noted.takenOver]).toEqual([[1, 1], [runner.session.viewpoint]]);
  });

  test.each([
    [{}, 60, { ranked: true, slowed: false }],
    [{ gameSpeed: 0.5 }, 30, { ranked: true, slowed: true }],
    [{ slowMotion: 0.25 }, 15, { ranked: false, slowed: false }],
  ])('at a pace of %o has %i ticks in a second, and is %o', (pace, ticks, marks) => {
    const { runner, clock, run } = headlessPlay();
    Object.assign(runner.pace, pace);
    clock.frames(60);
    expect([run.tick, runner.session]).toMatchObject([ticks, marks]);
  });

  test('waits, in a loaded run, until a control is touched', () => {
    const { runner, clock, run, noted } = loaded(quiet());
    clock.frames(10, 45);
    expect([run.tick, noted.pictures.at(-1).alpha]).toEqual([0, 1]);
    runner.wake();
    clock.frames(10);
    expect(run.tick).toBe(10);
  });

  test('gives a menu’s choice to the rules at once, for one tick and one player', () => {
    const dock = docked({ players: 2 });
    dock.mode.state.coins = 1000;
    const { nav, runner, run } = loaded(dock);
    const { tick } = run;
    const { bombs } = run.mode.state.inventory;
    runner.choose('buy:bombs');
    expect([run.tick - tick, run.mode.state.inventory.bombs - bombs, runner.session.clock]).toEqual([1, 1, 'running']);
    runner.choose('launch');
    expect([nav.top, runner.choice.value.id]).toEqual([{ name: 'interlude' }, 'map']);
  });

  test('keeps a load on the rope through a choice', () => {
    const flying = quiet();
    rock(flying, 2, 12, 0);
    swing(flying, 30);
    const { runner, run } = loaded(flying);
    runner.choose('skip-lessons');
    expect(run.ships[0].grip).toMatchObject({ whip: 0 });
  });
});

describe('the viewer', () => {
  const replay = recorded({ mode: 'arcade', seed: 1 }, 600);
  const indexer = new Indexer(replay);
  verify(replay, { watch: (run) => indexer.take(run) });

  function watching() {
    const game = headlessPlay({ seed: 2 });
    const viewer = new Viewer(replay, indexer.result, game);
    game.nav.open({ name: 'viewer', driver: viewer });
    return { ...game, viewer };
  }

  test('plays the replay’s inputs, while the session’s run waits', () => {
    const { clock, controls, run, viewer, noted } = watching();
    controls.held = { turn: 1 };
    clock.frames(600);
    expect([digestOf(viewer.run), run.tick, noted.felt]).toEqual([replay.lastDigest, 0, []]);
    expect(noted.pictures.at(-1).viewpoint.run).toBe(viewer.run);
  });

  test('at eight times the speed is silent, and tells auto quality nothing', () => {
    const { clock, viewer, noted } = watching();
    for (const _ of [2, 4, 8]) viewer.changeSpeed(1);
    const timed = noted.frameTimes.length;
    clock.frames(10, 30);
    expect([viewer.position, noted.heard, noted.frameTimes.length]).toEqual([160, [], timed]);
  });

  test('seeks once a frame, and then shows the run that it landed in', () => {
    const { clock, viewer, noted } = watching();
    for (const tick of [500, 20, 400]) viewer.seek(tick);
    clock.frames(1);
    expect([viewer.run.tick, noted.observed.length]).toEqual([400, 45]);
    expect(noted.pictures.at(-1).viewpoint.run).toBe(viewer.run);
    clock.frames(1);
    expect(viewer.position).toBe(401);
  });

  test('stops two seconds after the end, and waits under another screen', () => {
    const { nav, clock, viewer } = watching();
    nav.open({ name: 'message', title: '', detail: '' });
    clock.frames(10);
    expect(viewer.position).toBe(0);
    nav.back();
    clock.frames(200, 12);
    expect([viewer.position, viewer.isPlaying]).toEqual([720, false]);
  });
});
