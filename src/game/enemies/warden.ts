import { TAU, wrapAngle } from '../../math/trig';
import type { Enemy } from '../entities/enemy';
import { rosette } from '../entities/lobes';
import type { Run } from '../run';
import { release } from '../systems/spawn';
import { TICK_SECONDS, ticks } from '../time';
import { BOSS_RANGE, entersPhase, fireSpiral } from './boss-moves';
import type { EnemyKind } from './kind';
import { MINE } from './mine';
import {
  brake,
  dash,
  fireRing,
  hasRoom,
  ignite,
  isWarning,
  lockAim,
  reload,
  sightPrey,
  spin,
  standOff,
  ticksSinceAttack,
} from './moves';
import { growParts } from './parts';
import { BARBICAN } from './plate';
import { TURRET } from './turret';

const ADVANCING = { range: 29, circling: 0, speed: 4, grip: 0.7 };
const BASTION = TAU / 6;
const TURRETS = { kind: TURRET, mount: 0, out: 1.52 };
const PLATES = { kind: BARBICAN, mount: BASTION / 2, out: 1.42 };

const WALL = { spin: 0.22, shots: 26, speed: 13, wait: 2.4 };
const SWEEP = { spin: 0.3, beams: 3, seconds: 2.6, wait: 2.2, maxEnemies: 10 };
const WHEEL = {
  spin: 1.1,
  dash: 30,
  grip: 0.9,
  wait: 3.6,
  spiral: { arms: 3, every: 13, speed: 14 },
  firing: ticks(2),
};

/** Phase 1: fires ring after ring from behind its plates. */
function wall(run: Run, warden: Enemy): void {
  spin(warden, WALL.spin);
  standOff(warden, sightPrey(run, warden), ADVANCING);
  if (warden.cooldown > 0) return;
  fireRing(run, warden, WALL);
  reload(warden, WALL.wait);
}

/** Phase 2: sweeps its beams one way and then the other, and lays mines. */
function sweep(run: Run, warden: Enemy): void {
  const rate = SWEEP.spin * (warden.attacks % 2 === 0 ? 1 : -1);
  spin(warden, rate);
  standOff(warden, sightPrey(run, warden), ADVANCING);
  lockAim(run, warden, SWEEP.beams);
  if (warden.beam > 0) warden.aim = wrapAngle(warden.aim + rate * TICK_SECONDS);
  if (warden.cooldown > 0) return;
  ignite(warden, SWEEP);
  if (hasRoom(run, SWEEP.maxEnemies))
    for (const side of [-1, 1]) release(run, warden, { kind: MINE, angle: warden.aim + side * BASTION, speed: 16 });
}

/** Phase 3: rolls at the ship, firing a spiral of shots. */
function wheel(run: Run, warden: Enemy): void {
  spin(warden, WHEEL.spin);
  const prey = sightPrey(run, warden);
  if (prey.distance > BOSS_RANGE && !isWarning(warden)) standOff(warden, prey, ADVANCING);
  else brake(warden, WHEEL.grip);
  lockAim(run, warden);
  if (ticksSinceAttack(warden, WHEEL.wait) < WHEEL.firing) fireSpiral(run, warden, WHEEL.spiral);
  if (warden.cooldown > 0) return;
  dash(warden, WHEEL.dash);
  reload(warden, WHEEL.wait);
}

/** A fortress that is safe from guns while any of its turrets stands. */
export const WARDEN: EnemyKind<'warden'> = {
  name: 'warden',
  radius: 12,
  lobes: rosette({ hub: 1.1, count: 6, out: 1.12, radius: 0.32 }),
  mass: 4000,
  health: 900,
  points: 5000,
  build: 'solid',
  warning: ticks(1.2),
  range: BOSS_RANGE,
  armour: 'withParts',
  scrap: [2, 1, 2, 1, 2],
  isBoss: true,
  signs: { isSudden: true, halfWidth: ({ phase }, radius) => (phase === 3 ? radius * 1.4 : 0) },
  steer(run, warden) {
    if (entersPhase(run, warden)) {
      growParts(run, warden, warden.phase === 2 ? 6 : 3, TURRETS);
      if (warden.phase < 3) growParts(run, warden, 6 / warden.phase, PLATES);
    }
    [wall, sweep, wheel][warden.phase - 1](run, warden);
  },
};
