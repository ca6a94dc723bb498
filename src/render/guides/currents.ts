import { Color } from 'three';
import type { Viewpoint } from '../../game/viewpoint';
import type { EffectKit } from '../effects/kit';
import { CELLS } from '../materials/atlas';

const DUST = new Color('#a8c4ff');
/** Spots tried in each tick. Dust shows only where a current is at least this fast, and outruns it. */
const TRIES = 3;
const SLOWEST = 3;
const OUTRUN = 2.2;

/** Takes in one tick: streaks of dust show where the currents run. */
export function observeCurrents({ run, focus }: Viewpoint, { particles, rig: { viewport }, shading }: EffectKit): void {
  if (!run.mode.view.currentAt) return;
  const { random } = particles;
  const { x, y } = focus.body.position;
  for (let left = TRIES * particles.share * shading.look.currents; left > random.next(); left--) {
    const spot = {
      x: x + random.spread(Math.min(70, viewport.halfWidth + 10)),
      y: y + random.spread(Math.min(60, viewport.halfHeight + 15)),
    };
    const flow = run.mode.view.currentAt(run, spot);
    const speed = Math.hypot(flow.x, flow.y);
    if (speed < SLOWEST) continue;
    particles.emit(
      { ...spot, vx: flow.x * OUTRUN, vy: flow.y * OUTRUN },
      { cell: CELLS.glow, color: DUST, strength: 2.4, life: 1.3, size: [0.02, 0.3], drag: 0.1, blur: 0.16 },
    );
  }
}
