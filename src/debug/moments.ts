import { IDLE } from '../game/input';
import type { TrickLevel } from '../game/levels/level';
import { readLevel } from '../game/levels/problems';
import { playProof } from '../game/modes/trick/proof';
import type { RunOptions } from '../game/options';
import { autopilot } from '../game/pilots/autopilot';
import type { Log } from '../game/replay/log';
import { Playback } from '../game/replay/playback';
import { Simulation } from '../game/simulation';
import { snapshot } from '../game/snapshot';
import type { Snapshot } from '../game/snapshot/schema';
import type { DebugParts } from './parts';
import type { Scene, Take } from './theatre';

function flown(options: RunOptions): Take {
  const simulation = Simulation.start(options);
  return { run: simulation.run, step: () => simulation.tick(autopilot(simulation.run)) };
}

/** What the autopilot has made of each at that tick is the same in every browser. */
const FLOWN: [title: string, options: RunOptions, tick: number][] = [
  ['Arcade', { mode: 'arcade', seed: 1 }, 558],
  ['Siege', { mode: 'siege', seed: 2 }, 960],
  ['Expedition', { mode: 'expedition', seed: 1 }, 4200],
  ['Storm', { mode: 'storm', seed: 1 }, 1300],
  ['Brawl', { mode: 'brawl', seed: 3, bots: 3, arena: 'minefield' }, 1768],
];
const LEVEL = { slug: 'grand-finale', tick: 330 };

/** A fixed moment of every mode, standing still. With `ticks`, each is played on for that long instead. */
export async function moments({ tricks }: DebugParts, ticks = 0): Promise<Scene[]> {
  const log = playProof(readLevel((await tricks.load()).documentOf(LEVEL.slug)) as TrickLevel).log() as Log;
  const scene = (title: string, begin: () => Take, from: number): Scene => ({ title, begin, from, to: from + ticks });
  return [
    ...FLOWN.map(([title, options, tick]) => scene(title, () => flown(options), tick)),
    scene('Trick shots', () => new Playback(log), LEVEL.tick),
  ];
}

/** One ship in an empty field, under a sky, and perhaps with things added to its snapshot. */
export function emptyStage(sky = 0, fill?: (state: Snapshot) => void): Take {
  const state = snapshot(Simulation.start({ mode: 'arcade', seed: 1 }).run);
  // A field with no rock would be a cleared wave.
  state.rocks = [{ ...state.rocks[0], x: state.arena.width * 0.4, y: state.arena.height * 0.35, vx: 0, vy: 0 }];
  for (const ship of state.ships)
    Object.assign(ship, { x: -state.arena.width / 3, y: -state.arena.height / 4, protection: 0 });
  fill?.(state);
  const simulation = Simulation.restore(state);
  Object.assign(simulation.run.mode.view, { mood: () => ({ tension: 0, sky }) });
  return { run: simulation.run, step: () => simulation.tick([IDLE]) };
}
