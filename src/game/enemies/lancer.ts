import type { Enemy } from '../entities/enemy';
import type { Run } from '../run';
import { partsOf } from '../systems/armour';
import { bearingToShip, beyond, polar } from '../systems/places';
import { addRock } from '../systems/spawn';
import { ticks } from '../time';
import { firePlasma } from '../weapons/plasma';
import { entersPhase, growParts } from './boss-moves';
import type { EnemyKind } from './kind';
import { brake, dash, isWarning, lockAim, reload, turnTo } from './moves';
import { REACTOR } from './reactor';

const CHARGE_SPEED = 46;
const BETWEEN_CHARGES = 0.9;
const STALL = 4.5;
/** It starts to follow the ship this long before it aims. */
const TRACKING_TICKS = ticks(BETWEEN_CHARGES / 2);
const TRACKING_TURN = 1;
const AIMING_TURN = 4;
const COASTING_GRIP = 1.05;
const AIMING_GRIP = 4;
/** The ice that a charge leaves behind, unless the field is crowded. */
const WAKE = { fromPhase: 2, size: 1, behind: 10, speed: 6, mostRocks: 14 };
/** The shots that go with a charge, by their bearings from its line. */
const FAN = { fromPhase: 3, bearings: [-1.3, -0.9, -0.5, 0.5, 0.9, 1.3], speed: 22, seconds: 2 };

function charge(run: Run, lancer: Enemy): void {
  const { aim, phase, body } = lancer;
  dash(lancer, CHARGE_SPEED);
  if (phase >= WAKE.fromPhase && run.rocks.length < WAKE.mostRocks) {
    const at = beyond(body.position, aim + Math.PI, WAKE.behind);
    addRock(run, { kind: 'ice', size: WAKE.size, at, velocity: polar(aim + Math.PI, WAKE.speed) });
  }
  if (phase >= FAN.fromPhase)
    for (const side of FAN.bearings)
      firePlasma(run, lancer, { angle: aim + side, speed: FAN.speed, seconds: FAN.seconds });
  reload(lancer, (lancer.attacks + 1) % phase === 0 ? STALL : BETWEEN_CHARGES);
}

/**
 * Armoured all over but for the reactor on its tail. It charges once, twice, then three times in a row, and stalls
 * after each set: that is the moment to get behind it.
 */
export const LANCER: EnemyKind<'lancer'> = {
  name: 'lancer',
  radius: 4.6,
  lobes: [
    { x: -0.3, y: 0, radius: 0.62 },
    { x: 0.5, y: 0, radius: 0.36 },
    { x: 1.15, y: 0, radius: 0.26 },
    ...[-1, 1].flatMap((side) => [
      { x: -0.55, y: 0.85 * side, radius: 0.42 },
      { x: 0.15, y: 0.75 * side, radius: 0.32 },
      { x: 0.8, y: 0.72 * side, radius: 0.26 },
    ]),
  ],
  mass: 700,
  health: 300,
  points: 8000,
  build: 'solid',
  warning: ticks(1.4),
  armour: 'always',
  isBoss: true,
  signs: { rams: true },

  steer(run, lancer) {
    entersPhase(run, lancer);
    // Whenever it has none, because without one nothing could hurt it.
    if (partsOf(run, lancer).length === 0) growParts(run, lancer, { kind: REACTOR, count: 1, first: Math.PI });
    lockAim(run, lancer);
    if (isWarning(lancer)) turnTo(lancer, lancer.aim, AIMING_TURN);
    else if (lancer.cooldown < LANCER.warning + TRACKING_TICKS)
      turnTo(lancer, bearingToShip(run, lancer), TRACKING_TURN);
    brake(lancer, isWarning(lancer) ? AIMING_GRIP : COASTING_GRIP);
    if (lancer.cooldown === 0) charge(run, lancer);
  },
};
