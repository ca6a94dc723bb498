import { Color } from 'three';
import { beyond } from '../../../game/systems/places';
import { NUMBERS, SPARK } from '../../../render/effects/data';
import { show } from '../../../render/effects/show';
import type { Effects } from '../../../render/mode-layer';

const WHITE = new Color('#ffffff');
const NOBODY = new Color('#9fc4ff');
/** How far a rope is seen to reach before it falls short. */
const FUMBLE_REACH = 7;

export const BRAWL_EFFECTS: Effects = {
  caught(kit, event) {
    const weight = 1 + Math.min(5, event.returns) * (NUMBERS.caught.rallyGrowth ?? 0);
    show(kit, NUMBERS.caught, event, { color: kit.shading.sideColor(event.player), ringColor: WHITE, weight });
  },
  fumbled(kit, event) {
    const color = kit.shading.sideColor(event.player);
    for (let along = 2; along <= FUMBLE_REACH; along++) kit.sparkle(beyond(event, event.angle, along), color, 2);
    show(kit, NUMBERS.fumbled, event, { color: kit.shading.color('hostileColor') });
  },
  ropeCut: (kit, event) =>
    show(kit, NUMBERS.ropeCut, event, { color: kit.shading.sideColor(event.player), ringColor: WHITE }),
  bounced(kit, event) {
    show(kit, NUMBERS.bounced, event, { color: event.player === null ? NOBODY : kit.shading.sideColor(event.player) });
    if (event.id !== 0) kit.hitFlashes.add(event.id, kit.now);
  },
  shoved: (kit, event) => show(kit, NUMBERS.shoved, event, { color: SPARK, ringColor: WHITE, angle: event.angle }),
};
