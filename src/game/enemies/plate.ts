import { wrapAngle } from '../../math/trig';
import type { EnemyKind } from './kind';
import { holdFire } from './moves';
import { ride } from './parts';

/** An armour plate: shots glance off it, a throw breaks it, and the tether tears it off. */
function plate<Name extends string>(name: Name, radius: number, scrapSize: number): EnemyKind<Name> {
  return {
    name,
    radius,
    lobes: [-0.62, 0, 0.62].map((y) => ({ x: -0.3 * Math.abs(y), y, radius: 0.42 })),
    mass: 10,
    health: radius * 1.5,
    points: 50,
    build: 'part',
    warning: 1,
    armour: 'always',
    isPlate: true,
    crashDamage: 12,
    scrap: [scrapSize],
    steer(run, part) {
      part.angle = wrapAngle((ride(run, part)?.angle ?? 0) + part.mount);
      holdFire(part);
    },
  };
}

/** A bearer carries a `PLATE`, and bosses carry the larger `BARBICAN`. */
export const PLATE = plate('plate', 2.5, 1);
export const BARBICAN = plate('barbican', 3.8, 2);
