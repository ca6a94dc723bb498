// Parts of the game on their own, for tests that need a real browser but no picture.

import { PATCHES } from '../../src/audio/cues';
import { Soundscape } from '../../src/audio/soundscape';
import { noiseBuffer } from '../../src/audio/synth';
import { WinchSound } from '../../src/audio/winch';
import { IDLE } from '../../src/game/input';
import { autopilot } from '../../src/game/pilots/autopilot';
import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { addRock } from '../../src/game/systems/spawn';
import { tick } from '../../src/game/tick';
import { STEPS } from '../../src/saves/model/migrations';
import { defaultSettings } from '../../src/saves/model/settings';
import { SaveService } from '../../src/saves/service';
import { saveOf } from '../support/saves';
import { wander } from './wander';

window.harness = {
  /** `later` are steps to versions yet to come. */
  async open(later = []) {
    const saves = new SaveService({ defaults: defaultSettings(), steps: [...STEPS, ...later] });
    saves.events = [];
    saves.listen((event) => !['loaded', 'committed'].includes(event.type) && saves.events.push(event));
    await saves.open();
    return saves;
  },
  /** A save of one fixed run, so that its tick says what all the rest of it must be. */
  saveAt(ticks, thumbnail = null) {
    const run = startRun({ mode: 'arcade', seed: 1 });
    while (run.tick < ticks) tick(run, autopilot(run));
    return {
      runId: 'run-1',
      ranked: true,
      slowed: false,
      savedAt: new Date().toISOString(),
      thumbnail,
      run: snapshot(run),
    };
  },
  ticksIn: (saves, slot) => saves.slots.copiesIn(slot).map((copy) => copy.summary.tick),
  saveOf,
  wander,
};

/** How loud a tether is with a light load, with a heavy one, and after the throw, with nothing else to hear. */
window.harness.renderWinch = async () => {
  const loudness = [];
  for (const [size, kind, isHeld] of [
    [0, 'stone', true],
    [2, 'iron', true],
    [2, 'iron', false],
  ]) {
    const context = new OfflineAudioContext(1, 44_100, 44_100);
    const winch = new WinchSound(context, { dry: context.destination }, noiseBuffer());
    const run = startRun({ mode: 'storm', seed: 1, rocks: 1 });
    addRock(run, { kind, size, at: { x: 0, y: 12 } });
    for (let at = 0; at < 200; at++) tick(run, [{ ...IDLE, tether: true }]);
    winch.follow(run, 0);
    while (!isHeld && run.ships[0].grip) tick(run, [IDLE]);
    winch.follow(run, 0.1);
    const samples = (await context.startRendering()).getChannelData(0).subarray(22_050);
    loudness.push(Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length));
  }
  return loudness;
};

/** The loudest that the game can be: every sound on every tick, over the music at full danger. */
window.harness.renderBusiest = async (volumes) => {
  const context = new OfflineAudioContext(2, 44_100 * 4, 44_100);
  const soundscape = new Soundscape(context);
  await soundscape.ready;
  soundscape.mixer.setVolumes(volumes);
  const run = startRun({ mode: 'arcade', seed: 1 });
  Object.assign(run.mode.state, { waveTicks: 1e6 });
  run.ships[0].thrust = 1;
  const at = { x: 55, y: 0 };
  run.events.push(...[0, 1, 2].map((size) => ({ type: 'rockSplit', kind: 'stone', size, ...at })), {
    type: 'shotFired',
    kind: 'cannon',
    player: 0,
    ...at,
  });
  const listener = { x: 0, y: 0, yaw: 0 };
  for (let frame = 0; frame < 240; frame++) {
    soundscape.hearTick(run, listener, frame / 60);
    soundscape.hearFrame({ run, isFlying: true }, listener, frame / 60);
    if (frame >= 120) for (const cue of Object.keys(PATCHES)) soundscape.cue(cue, frame / 60);
  }
  const buffer = await context.startRendering();
  const sides = [0, 1].map((side) => buffer.getChannelData(side));
  const loudness = (samples) => Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
  const [left, right] = sides.map((samples) => loudness(samples.subarray(0, 88_200)));
  return {
    peak: Math.max(...sides.map((samples) => samples.reduce((top, sample) => Math.max(top, Math.abs(sample)), 0))),
    left,
    right,
  };
};
