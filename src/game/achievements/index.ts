import { length } from '../../math/trig';
import type { ModeAchievementName } from '../modes';
import { MODE_IDS, MODES, modeOf } from '../modes';
import { solidById } from '../systems/lookup';
import type { Viewpoint } from '../viewpoint';
import type { Condition } from './conditions';
import { doneHere, happens } from './conditions';

const clearsWave = happens('waveCleared');

/** Achievements that more than one mode can give. Each mode's definition lists its own. */
const SHARED = {
  together: (viewpoint) => viewpoint.run.ships.length > 1 && clearsWave(viewpoint),
  firstThrow: doneHere('chained'),
  slingshot: doneHere('slung', ({ vx, vy }) => length(vx, vy) >= 35),
  longChain: doneHere('chained', ({ count }) => count >= 50),
  cometCatcher: doneHere(
    'hooked',
    ({ player }, { run }) => solidById(run, run.ships[player].grip?.target ?? 0)?.kind === 'comet',
  ),
} satisfies Record<string, Condition>;

export type AchievementName = keyof typeof SHARED | ModeAchievementName;

const ALL = [SHARED, ...MODE_IDS.map((id) => MODES[id].achievements)];
export const ACHIEVEMENT_NAMES = ALL.flatMap(Object.keys) as AchievementName[];

/** Whether the players at a screen earned the achievement in the last tick. */
export function isEarned(name: AchievementName, viewpoint: Viewpoint): boolean {
  const { run } = viewpoint;
  const shared: Partial<Record<string, Condition>> = SHARED;
  return (shared[name] ?? MODES[modeOf(run)].achievements[name])?.(viewpoint, run.mode.state) ?? false;
}
