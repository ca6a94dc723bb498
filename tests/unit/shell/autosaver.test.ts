import { expect, test } from 'vitest';
import { Autosaver } from '../../../src/features/saves/autosaver';
import { IDLE } from '../../../src/game/input';
import { newSession } from '../../../src/shell/session';
import { clear } from '../../support/game';
import { headlessGame } from '../../support/shell';

/** The autosaver's part is to decide when. The slots only note what they are asked; the browser tests have the real ones. */
function saving() {
  const game = headlessGame();
  const slots = {
    calls: [],
    succeeds: true,
    claim: (slot) => ({ slot, owner: 'me' }),
    save: async (claim, save) => note('save', save, claim),
    saveUrgently: async (claim, save) => note('urgent', save, claim),
    keep: async () => true,
    credit: async (save) => note('credit', save),
  };
  function note(how, save, claim) {
    slots.calls.push({ what: `${how} ${save.run.mode} ${save.run.tick}`, save, claim });
    return slots.succeeds;
  }
  const saves = { slots, listen: (listener) => Object.assign(saves, { listener }), refresh: async () => true };
  const autosaver = new Autosaver(saves, game.view.thumbnails, game.clock, game.probe);
  game.runner.observe(autosaver);
  /** What has been asked since the last look, once the writes have settled. */
  const asked = async () => {
    await new Promise(setImmediate);
    return slots.calls.splice(0).map(({ what }) => what);
  };
  const play = (mode = 'arcade') => {
    game.play({ mode, seed: 1 });
    game.runner.session.run.ships[0].protection = 1e6;
  };
  return { ...game, slots, saves, autosaver, asked, play };
}

test('the title’s demo is never saved', async () => {
  const { runner, clock, autosaver, asked } = saving();
  clock.frames(600, 10);
  autosaver.leaving();
  runner.quit();
  expect([await asked(), autosaver.current()]).toEqual([[], undefined]);
});

test('a run is saved every 15 seconds, with its log and the clock’s date', async () => {
  const { clock, slots, asked, play } = saving();
  play();
  clock.frames(1850);
  expect(slots.calls[0]).toMatchObject({ save: { savedAt: '2026-12-21T00:00:15.016Z', log: { ticks: 900 } } });
  expect(await asked()).toEqual(['save arcade 900', 'save arcade 1800']);
});

test('a milestone is saved after its frame, and a burst of ticks makes one save', async () => {
  const { runner, clock, asked, play } = saving();
  play();
  clear(runner.session.run);
  // The wave is cleared, and the next one starts.
  for (let count = 0; count < 130; count++) runner.step([IDLE]);
  expect(await asked()).toEqual([]);
  clock.runTasks();
  expect(await asked()).toEqual(['save arcade 130']);
});

test('a pause saves at once, and a second pause with nothing new does not', async () => {
  const { runner, clock, autosaver, asked, play } = saving();
  play();
  clock.frames(20);
  runner.pause(true);
  expect(await asked()).toEqual(['save arcade 20']);
  runner.resume();
  runner.pause(true);
  autosaver.leaving();
  expect(await asked()).toEqual([]);
});

test('a save that failed is said to have, and is made again as the page closes', async () => {
  const { runner, clock, slots, autosaver, asked, play } = saving();
  play();
  clock.frames(20);
  slots.succeeds = false;
  runner.pause(true);
  await asked();
  expect(autosaver.isFailing).toBe(true);
  autosaver.leaving();
  expect(await asked()).toEqual(['urgent arcade 20']);
});

test('as the page closes, a run that was left before its first tick is not saved again', async () => {
  const { slots, autosaver, asked, play } = saving();
  slots.succeeds = false;
  play();
  play('storm');
  await asked();
  autosaver.leaving();
  expect(await asked()).toEqual(['urgent storm 0']);
});

test('as the page closes, the last run is saved too if its save is still on its way, and this one after it', async () => {
  const { clock, autosaver, asked, play } = saving();
  play();
  clock.frames(20);
  play('siege');
  autosaver.leaving();
  expect(await asked()).toEqual(['save arcade 20', 'urgent arcade 20', 'urgent siege 0']);
});

test('once another tab has the autosave, the score is still credited, and the slot is written only when taken back', async () => {
  const { runner, clock, slots, saves, autosaver, asked, play } = saving();
  play();
  clock.frames(900);
  saves.listener({ type: 'failed', claim: slots.calls[0].claim });
  clock.frames(20);
  runner.pause(true);
  expect([await asked(), autosaver.isDisplaced]).toEqual([['save arcade 900', 'credit arcade 920'], true]);
  await autosaver.takeOver();
  expect([await asked(), autosaver.isDisplaced]).toEqual([['save arcade 920'], false]);
});

test('a run that is over is saved as it ended, and not as its field drifts on', async () => {
  const { runner, sessions, clock, autosaver, asked } = saving();
  runner.begin(sessions.fresh({ mode: 'siege', seed: 1 }));
  const { run } = runner.session;
  while (!run.over) clock.frames(1);
  const end = run.tick;
  expect((await asked()).at(-1)).toBe(`save siege ${end}`);
  clock.frames(100);
  autosaver.leaving();
  expect([await asked(), autosaver.current().run.tick]).toEqual([[], end]);
});

test('a Siege that nobody is playing is not recorded, and then waits for the player', async () => {
  const { runner, sessions, asked } = saving();
  const idleUntilNextRun = () => {
    const { session } = runner;
    while (runner.session === session) runner.step([IDLE]);
  };
  runner.begin(sessions.fresh({ mode: 'siege', seed: 312 }));
  idleUntilNextRun();
  expect(runner.session).toMatchObject({ clock: 'running', isUnattended: true });
  // A rock that rams the ship scores, and this field has none that does.
  runner.begin(newSession(sessions.simulation({ mode: 'siege', seed: 312 }), { isUnattended: true }));
  await asked();
  idleUntilNextRun();
  expect([await asked(), runner.session.clock]).toEqual([[], 'waiting']);
  runner.wake();
  idleUntilNextRun();
  expect(runner.session.clock).toBe('running');
});
