import { Color } from 'three';
import { beyond } from '../../../game/systems/places';
import { SPARK } from '../../../render/effects/blasts';
import type { Effects } from '../../../render/mode-layer';

const WHITE = new Color('#ffffff');
const NOBODY = new Color('#9fc4ff');
/** How far a rope is seen to reach before it falls short. */
const FUMBLE_REACH = 7;

export const BRAWL_EFFECTS: Effects = {
  caught(kit, event) {
    const color = kit.shading.sideColor(event.player);
    const weight = Math.min(5, event.returns);
    kit.ring(event, WHITE, { from: event.radius, to: 7 + weight, life: 0.3 });
    kit.sparkle(event, color, 24 + weight * 8);
    kit.ripple(event, color, 8 + weight * 3);
    kit.rig.shake.jolt(0.25 + weight * 0.06);
  },
  fumbled(kit, event) {
    const color = kit.shading.sideColor(event.player);
    for (let along = 2; along <= FUMBLE_REACH; along++) kit.sparkle(beyond(event, event.angle, along), color, 2);
    kit.ring(event, kit.shading.color('hostileColor'), { from: FUMBLE_REACH + 1, to: 2, life: 0.35 });
  },
  ropeCut(kit, event) {
    kit.sparkle(event, kit.shading.sideColor(event.player), 34);
    kit.ring(event, WHITE, { from: 0.5, to: 4, life: 0.25 });
  },
  bounced(kit, event) {
    const color = event.player === null ? NOBODY : kit.shading.sideColor(event.player);
    kit.sparkle(event, color, 12);
    kit.ring(event, color, { from: 1, to: 4.5, life: 0.3 });
    if (event.id !== 0) kit.hitFlashes.add(event.id, kit.now);
  },
  shoved(kit, event) {
    kit.sparkle(event, SPARK, 16, event.angle);
    kit.ring(event, WHITE, { from: 0.5, to: 3, life: 0.2 });
  },
};
