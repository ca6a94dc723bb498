import type { GUI } from 'lil-gui';
import { cueFor } from '../audio/cues';
import type { RockKindName } from '../game/entities/rock';
import { ROCK_KINDS, ROCK_RADII } from '../game/entities/rock';
import type { EventData } from '../game/events';
import { MODE_IDS, MODES } from '../game/modes';
import { tuningChanges, tuningWith } from '../game/modes/dials';
import { SHARED_DIALS } from '../game/tuning';
import type { Point } from '../math/wrap';
import type { Dial } from '../schema/dials';
import { unrank } from '../shell/session';
import type { DebugParts } from './parts';

function stepOf({ value, min, max, isWhole }: Dial): number {
  if (isWhole || ([value, min, max].every(Number.isInteger) && value > 3)) return 1;
  return value < 0.01 ? 0.001 : 0.01;
}

export function addTuningControls(gui: GUI, { runner, sessions }: DebugParts): void {
  const folder = gui.addFolder('Gameplay (unranked)');
  const tuning = tuningWith(sessions.tuning);
  const apply = (): void => {
    sessions.tuning = tuningChanges(tuning);
    // An online run has the tuning that its players agreed at the start.
    if (runner.session.drive) return;
    runner.session.simulation.retune(sessions.tuning);
    unrank(runner.session, 'tuned');
  };
  const addDials = (into: GUI, dials: Record<string, Dial>): void => {
    for (const [name, each] of Object.entries(dials))
      into.add(tuning, name, each.min, each.max, stepOf(each)).onChange(apply);
  };
  addDials(folder, SHARED_DIALS);
  for (const mode of MODE_IDS) addDials(folder.addFolder(mode), MODES[mode].dials);
  folder.add({ 'Reset gameplay': () => folder.reset() }, 'Reset gameplay');
}

export function addTimeControls(gui: GUI, { runner, view, online }: DebugParts): void {
  const folder = gui.addFolder('Time and outlines');
  const time = {
    get paused(): boolean {
      return runner.session.clock === 'held';
    },
    set paused(paused: boolean) {
      if (!runner.session.drive) runner.session.clock = paused ? 'held' : 'running';
    },
    'Single step'(): void {
      if (runner.session.drive) return;
      runner.session.clock = 'held';
      unrank(runner.session);
      runner.driver.tick();
    },
  };
  folder.add(time, 'paused').listen();
  folder.add(time, 'Single step');
  folder.add(runner.pace, 'slowMotion', 0.05, 1, 0.05).name('slow motion');
  folder
    .add({ latency: 0 }, 'latency', 0, 500, 10)
    .name('added latency, ms')
    .onChange(async (addedLatency: number) => Object.assign((await online.load()).service, { addedLatency }));
  folder.add(view.options, 'colliders').onChange(() => {
    view.stale = true;
  });
}

function sampleEvents(at: Point): Record<string, EventData> {
  const moving = { ...at, vx: 0, vy: 0 };
  return {
    ...Object.fromEntries(
      (Object.keys(ROCK_KINDS) as RockKindName[]).map((kind, id): [string, EventData] => [
        `Rock: ${kind}`,
        {
          type: 'rockSplit',
          player: 0,
          id,
          kind,
          size: 2,
          heading: 0,
          radius: (ROCK_KINDS[kind].giant?.radii ?? ROCK_RADII)[2],
          impact: { ...at, vx: 0, vy: 1 },
          ...moving,
        },
      ]),
    ),
    Hook: { type: 'hooked', player: 0, radius: 3.3, ...moving },
    Throw: { type: 'thrown', player: 0, radius: 3.3, ...moving, vy: 40 },
    Catch: { type: 'caught', player: 0, returns: 2, radius: 1.8, ...moving },
    Fumble: { type: 'fumbled', player: 0, angle: 0, ...at },
    'Rope cut': { type: 'ropeCut', player: 0, ...at },
    Bounce: { type: 'bounced', player: 0, id: 0, ...at },
    'Switch pressed': { type: 'triggered', sound: 'switch', color: '#c070ff', id: 0, radius: 2, ...at },
    Shove: { type: 'shoved', player: 0, angle: 0, ...at },
    'Near miss': { type: 'grazed', player: 0, ...at },
    'Wave cleared': { type: 'waveCleared' },
    'Boss destroyed': { type: 'enemyDestroyed', player: 0, kind: 'warden', angle: 0, radius: 10.5, ...moving },
    'Saucer destroyed': { type: 'enemyDestroyed', player: 0, kind: 'largeSaucer', angle: 0, radius: 2.1, ...moving },
    'Ship destroyed': { type: 'shipDestroyed', player: 0, angle: 1, cause: 'stone', radius: 1.15, ...moving },
    'Ship hurt': { type: 'shipHurt', player: 0, cause: 'stone', ...at },
    'Boss phase': { type: 'bossPhase', kind: 'warden', phase: 2, radius: 10.5, ...moving },
    'Boss dying': { type: 'convulsed', radius: 3.5, ...at },
    'Plate torn': { type: 'plateTorn', player: 0, radius: 2.5, ...moving },
    Rail: { type: 'rayFired', kind: 'rail', player: 0, angle: 0, length: 40, ...at },
    'Shield struck': { type: 'shieldStruck', player: 0, ...at },
    'Muzzle flash': { type: 'shotFired', kind: 'cannon', player: 0, angle: 0, ...at },
    Dent: { type: 'dented', id: 0, harmed: true, ...at },
    'Station destroyed': { type: 'wardDestroyed', kind: 'station', radius: 6, ...moving },
    Pickup: { type: 'collected', player: 0, kind: 'overdrive', ...at },
    Repair: { type: 'repaired', player: 0, ...at },
    Bomb: { type: 'blast', radius: 26, ...at },
    Respawn: { type: 'shipSpawned', player: 0, ...at },
    'Hyperspace out': { type: 'warped', arriving: false, ...at },
    'Hyperspace in': { type: 'warped', arriving: true, ...at },
    Points: { type: 'scored', points: 1000, ...at },
  };
}

export function addEffectButtons(gui: GUI, { runner, view, speaker }: DebugParts): void {
  const folder = gui.addFolder('Effects');
  for (const name of Object.keys(sampleEvents({ x: 0, y: 0 }))) {
    const trigger = (): void => {
      const { x, y } = view.rig.viewport;
      const event = sampleEvents({ x, y })[name];
      const cue = cueFor(event);
      view.renderer?.showEvents(runner.session.viewpoint, [event], false);
      if (cue) speaker.cue(cue);
    };
    folder.add({ trigger }, 'trigger').name(name);
  }
}
