import type { ReadonlyRun } from '../../readonly-run';
import { ticks } from '../../time';
import type { ModeView, SlowMotionClip } from '../view';
import type { ReadonlyTrickState } from './state';

/** Room for the walls, and for the clock above them. */
const CAMERA_MARGIN = { x: 2.6, y: 5.4 };
/** After `pause`, the ticks from `before` the finishing blow to `after` it are shown again over `length`. */
const CLIP = { pause: ticks(0.45), before: 20, after: 16, length: ticks(1.9), zoom: 2.4 };
const RETRY_DELAY = ticks(1.2);

function finishingBlow(
  { tick }: ReadonlyRun,
  { cleared, endedAt, blow }: ReadonlyTrickState,
): SlowMotionClip | undefined {
  const share = (tick - endedAt - CLIP.pause) / CLIP.length;
  if (!cleared || share < 0 || share >= 1) return undefined;
  const from = Math.max(0, endedAt - CLIP.before);
  const span = endedAt + CLIP.after - from;
  const closeUp = { ...blow, zoom: CLIP.zoom * (0.85 + share * 0.15) };
  return { from, tick: from + share * span, speed: span / CLIP.length, victim: 0, closeUp };
}

export function trickView(state: ReadonlyTrickState): ModeView<ReadonlyRun> {
  return {
    buttons: state.level.gun ? ['tether', 'fire'] : ['tether'],
    fixedCameraMargin: CAMERA_MARGIN,
    hasOwnEnding: true,
    teachesTether: true,
    ending: () => ({ ticks: state.cleared ? CLIP.pause + CLIP.length : RETRY_DELAY, restarts: !state.cleared }),
    killCam: (run) => finishingBlow(run, state),
    mood: ({ chains }) => ({ tension: chains.length > 0 ? 0.6 : 0.3, sky: state.level.sky, music: 'reach' }),
  };
}
