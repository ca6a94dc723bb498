import type { ReadonlyRun } from '../../readonly-run';
import { AT_REST } from '../../systems/bodies';
import { cometWarnings } from '../../systems/comets';
import type { ModeView, Mood } from '../view';
import { menaceOf } from './field/director';
import { hasStreams, streamAt } from './field/streams';
import { activeGoal, GOALS } from './goals';
import { bossOf } from './goals/boss';
import { groupOf } from './modules/names';
import { MODULES } from './modules/table';
import { REGIONS, STOPS_PER_REGION } from './sectors';
import type { ReadonlyExpeditionState } from './state';
import { currentSector } from './state';
import type { ReadonlyExpeditionRun } from './tuning';

/** Loose rocks are kept only this near the ships, so a radar that saw further would have an empty rim. */
const RADAR_RANGE = 66;
/** Tension would reach 1 with this much menace about. */
const TENSION = { resting: 0.15, peak: 0.3, menace: 22, boss: 0.45, perPhase: 0.18 };

function moodOf(run: ReadonlyRun, state: ReadonlyExpeditionState): Mood {
  const { phase, completed, scene, route } = state;
  // The map already shows the sky that lies ahead.
  const step = phase === 'map' ? completed : route.length - 1;
  const { name, skies } = REGIONS[phase === 'map' ? Math.floor(step / STOPS_PER_REGION) : currentSector(state).region];
  const sky = skies[(step % STOPS_PER_REGION) % skies.length];
  if (phase !== 'flight') return { tension: 0, sky, music: phase === 'leaving' ? name : 'dock' };
  const boss = bossOf(run);
  if (boss) return { tension: TENSION.boss + TENSION.perPhase * boss.phase, sky, music: 'boss' };
  const tension = Math.min(1, (scene.isPeak ? TENSION.peak : TENSION.resting) + menaceOf(run) / TENSION.menace);
  return { tension, sky, music: name };
}

export function expeditionView(state: ReadonlyExpeditionState): ModeView<ReadonlyExpeditionRun> {
  return {
    buttons: ['fire', 'tether', 'shield', 'hyperspace', 'bomb', 'repair'],
    staysZoomedOut: true,
    radarRange: RADAR_RANGE,
    mood: (run) => moodOf(run, state),
    currentAt: (run, at) => (state.phase === 'flight' && hasStreams(state) ? streamAt(run, at) : AT_REST),
    warnings: () => cometWarnings(state.scene),
    waypoints: (run, ship) => activeGoal(state)?.waypoints?.(run, state, ship) ?? [],
    fireWallX: () => GOALS[state.scene.goal].fireWallX?.(state),
    fittings: () =>
      [state.weapon, ...Object.keys(state.inventory.upgrades), ...state.modules].map((id) => ({
        id,
        group: groupOf(id),
      })),
    orbiters: ({ tick }) => state.modules.flatMap((name) => MODULES[name].orbiters?.(tick) ?? []),
  };
}
