import { TAU } from '../../math/trig';
import { inLine } from '../entities/lobes';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { fireFan, isWarning, lockAim, reload, sightPrey, standOff, turnTo } from './moves';
import { growParts } from './parts';
import { TURRET } from './turret';

const PROWLING = { range: 19, circling: 0.7, speed: 8, grip: 1 };
const TURN = 1.2;
const FAN = { shots: 7, gap: 0.2, speed: 18 };
const RELOAD = 2;

/** Leads a last wave. It is safe from guns while either of its turrets stands. */
export const GUNSHIP: EnemyKind<'gunship'> = {
  name: 'gunship',
  radius: 4,
  lobes: inLine([-0.45, 0.1, 0.7], 0.6),
  mass: 130,
  health: 34,
  points: 2000,
  build: 'solid',
  warning: ticks(0.9),
  range: 30,
  armour: 'withParts',
  scrap: [2, 1],
  signs: { reach: 16 },
  steer(run, gunship) {
    const prey = sightPrey(run, gunship);
    if (gunship.age === 1) growParts(run, gunship, 2, { kind: TURRET, mount: TAU / 4, out: 1.1 });
    standOff(gunship, prey, PROWLING);
    lockAim(run, gunship);
    turnTo(gunship, isWarning(gunship) ? gunship.aim : prey.bearing, TURN);
    if (gunship.cooldown > 0) return;
    fireFan(run, gunship, FAN);
    reload(gunship, RELOAD);
  },
};
