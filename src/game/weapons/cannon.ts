import { birth, createShot } from '../systems/bodies';
import { beyond, polar } from '../systems/places';
import { countUp } from '../systems/scoring';
import { ticks } from '../time';
import type { Weapon } from './weapon';

const SHOT_RADIUS = 0.25;
/** Radians between barrels. With no middle one they sit closer, or what is dead ahead would pass between the shots. */
const BARREL_SPREAD = 0.13;
const PAIRED_SPREAD = 0.065;

/** One plain shot from each barrel. */
export const CANNON: Weapon = {
  name: 'cannon',
  fire(run, { body, angle: heading, player }, spec) {
    const { barrels, shotCarry, damage, pierce, homing, blast } = spec;
    const spread = barrels % 2 === 0 ? PAIRED_SPREAD : BARREL_SPREAD;
    const angles = Array.from({ length: barrels }, (_, barrel) => heading + (barrel - (barrels - 1) / 2) * spread);
    if (spec.tailGun) angles.push(heading + Math.PI);
    for (const angle of angles) {
      const muzzle = polar(angle, spec.shotSpeed);
      const velocity = { x: muzzle.x + body.velocity.x * shotCarry, y: muzzle.y + body.velocity.y * shotCarry };
      const start = birth(run, { at: beyond(body.position, angle, spec.radius), velocity, radius: SHOT_RADIUS });
      const life = ticks(spec.shotLife);
      createShot(run, start, { kind: CANNON.name, player, life, damage, pierce, homing, blast, lastHit: 0, chain: 0 });
      countUp(run, 'shots');
    }
  },
};
