import { rosette } from '../entities/lobes';
import { bearingToShip } from '../systems/places';
import { release } from '../systems/spawn';
import { ticks } from '../time';
import { entersPhase, growParts, inPhase } from './boss-moves';
import type { EnemyKind } from './kind';
import { MINE } from './mine';
import { cruise, fireRing, reload, spin } from './moves';
import { TURRET } from './turret';

const TURRETS = { base: 2, step: 1 };
const SPIN = { base: 0.25, step: 0.12 };
const ADVANCING = { speed: 2.2, grip: 0.6 };
const RING_SHOTS = { base: 8, step: 3 };
const RING_SPEED = 15;
const RELOAD = { base: 4.2, step: -0.6 };
/** It lays a mine with every so many rings, between two of its turrets, unless the field is crowded. */
const MINES = { fromPhase: 2, every: 2, bearing: 0.5, mostEnemies: 12 };

/** A fortress that is safe while any of its turrets stands, and builds more at each phase. It fires in rings. */
export const WARDEN: EnemyKind<'warden'> = {
  name: 'warden',
  radius: 5.2,
  lobes: rosette({ hub: 1.1, count: 6, out: 1.12, radius: 0.32 }),
  mass: 900,
  health: 150,
  points: 5000,
  build: 'solid',
  warning: ticks(1),
  armour: 'while it has parts',
  isBoss: true,

  steer(run, warden) {
    if (entersPhase(run, warden)) growParts(run, warden, { kind: TURRET, count: inPhase(warden, TURRETS) });
    spin(warden, inPhase(warden, SPIN));
    cruise(warden, bearingToShip(run, warden), ADVANCING);
    if (warden.cooldown > 0) return;
    fireRing(run, warden, { shots: inPhase(warden, RING_SHOTS), speed: RING_SPEED });
    const laysMine = warden.phase >= MINES.fromPhase && warden.attacks % MINES.every === 0;
    if (laysMine && run.enemies.length < MINES.mostEnemies)
      release(run, warden, { kind: MINE, angle: warden.angle + MINES.bearing });
    reload(warden, inPhase(warden, RELOAD));
  },
};
