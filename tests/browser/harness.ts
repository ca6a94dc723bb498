import { SoundBank } from '../../src/audio/bank';
import { Mixer } from '../../src/audio/mixer';
import { Music } from '../../src/audio/music';
import { Sampler } from '../../src/audio/sampler';
import { BARS_IN_A_SECTION, STEPS_IN_A_BAR, stepSeconds, TRACKS } from '../../src/audio/score';
import { Viewpoint } from '../../src/game/viewpoint';
import { Database } from '../../src/saves/storage/database';
import { walkSaves } from './saves-walk';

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
  stormSave: () => ({ ...harness.saveAt(0), run: snapshot(startRun({ mode: 'storm', seed: 1 })) }),
  ticksIn: (saves, slot) => saves.slots.copiesIn(slot).map((copy) => copy.summary.tick),
  Database,
  saveOf,
  wander,
  walkSaves,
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
    winch.follow(new Viewpoint(run), 0);
    while (!isHeld && run.ships[0].grip) tick(run, [IDLE]);
    winch.follow(new Viewpoint(run), 0.1);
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
  const viewpoint = new Viewpoint(run);
  const listener = { x: 0, y: 0, yaw: 0 };
  for (let frame = 0; frame < 240; frame++) {
    soundscape.hearTick(viewpoint, listener, frame / 60);
    soundscape.hearFrame({ viewpoint, isFlying: true }, listener, frame / 60);
    soundscape.playMusic({ viewpoint, isFlying: true }, frame / 60);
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

const rootMeanSquare = (samples) =>
  Math.sqrt(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);

/** A steady tone on the music's bus, round a big sound that is itself silent; and the takes that eight shots use. */
window.harness.renderDucking = async () => {
  const context = new OfflineAudioContext(1, 44_100 * 4, 44_100);
  const mixer = new Mixer(context);
  const bank = new SoundBank();
  const sampler = new Sampler(context, mixer.effects, bank, 20);
  const tone = new OscillatorNode(context);
  mixer.setVolumes({ master: 1, effects: 0, music: 0.3, mute: false });
  tone.connect(mixer.music.dry);
  tone.start();
  await bank.ready;
  sampler.play(PATCHES.wreck, { at: 1 });
  const takes = [];
  const { start } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function (at) {
    takes.push(this.buffer.length);
    start.call(this, at);
  };
  for (let shot = 0; shot < 8; shot++) sampler.play(PATCHES.cannon, { at: shot * 0.2 });
  const samples = (await context.startRendering()).getChannelData(0);
  const [before, under, after] = [0.6, 1.4, 3.7].map((from) =>
    rootMeanSquare(samples.subarray(from * 44_100, (from + 0.25) * 44_100)),
  );
  return { before, under, after, takes };
};

/** Draws a whole track's spectrogram on the page, with the danger rising and falling, and says how loud it is. */
window.harness.drawSpectrogram = async (name) => {
  const track = TRACKS[name];
  const seconds = track.sections.length * BARS_IN_A_SECTION * STEPS_IN_A_BAR * stepSeconds(track);
  const [rate, columns, rows] = [22_050, 1400, 190];
  const context = new OfflineAudioContext(2, Math.ceil(seconds * rate), rate);
  const mixer = new Mixer(context);
  const bank = new SoundBank();
  const music = new Music(new Sampler(context, mixer.music, bank, 48), mixer.music.echo);
  const analyser = new AnalyserNode(context, {
    fftSize: 4096,
    smoothingTimeConstant: 0,
    minDecibels: -88,
    maxDecibels: -32,
  });
  const canvas = Object.assign(document.createElement('canvas'), { width: columns, height: rows });
  const pen = canvas.getContext('2d');
  const bins = new Uint8Array(analyser.frequencyBinCount);
  await bank.ready;
  mixer.setVolumes({ master: 1, effects: 1, music: 1, mute: false });
  mixer.music.dry.connect(analyser);
  for (let column = 0; column < columns; column++) {
    void context.suspend((column * seconds) / columns).then(() => {
      music.schedule(context.currentTime, name, Math.sin((Math.PI * column) / columns));
      analyser.getByteFrequencyData(bins);
      for (let row = 0; row < rows; row++) {
        // Eight octaves up from 40 Hz.
        const level = bins[Math.round((40 * 2 ** ((8 * row) / rows) * analyser.fftSize) / rate)];
        pen.fillStyle = `rgb(${level * 1.4}, ${level * 1.6 - 150}, ${Math.min(level, 200 - level / 2)})`;
        pen.fillRect(column, rows - 1 - row, 1, 1);
      }
      void context.resume();
    });
  }
  const samples = (await context.startRendering()).getChannelData(0);
  const peak = samples.reduce((top, sample) => Math.max(top, Math.abs(sample)), 0);
  const loudness = rootMeanSquare(samples);
  const quietest = Math.min(
    ...Array.from({ length: Math.floor(seconds) - 1 }, (_, at) =>
      rootMeanSquare(samples.subarray((at + 1) * rate, (at + 2) * rate)),
    ),
  );
  const caption = `${name}: ${seconds.toFixed(0)} s, peak ${peak.toFixed(2)}, loudness ${loudness.toFixed(3)}, quietest second ${quietest.toFixed(3)}`;
  document.body.append(Object.assign(document.createElement('div'), { textContent: caption }), canvas);
  return { peak, loudness, quietest };
};
