import { clamp } from '../../math/scalar';
import { cos, length, sin, wrapAngle } from '../../math/trig';
import type { Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import { IDLE, type Input } from '../input';
import type { Run } from '../run';
import { updateTether } from '../tether/grip';
import { decayPerTick, TICK_SECONDS, ticks } from '../time';
import { fitBody } from './bodies';
import { pullTrigger } from './guns';
import { enterHyperspace, leaveHyperspace, RESTED, respawnWhenSafe } from './lives';
import { polar } from './places';

/** An emptied shield must recover this much before it rises again, or it would flicker on every other tick. */
const SHIELD_RESTART = 0.15;

/** A ship that has been slung past its top speed loses the excess at this rate. */
const OVERSPEED_DECAY = decayPerTick(1.1);

export function steer(ship: Ship, spec: ShipSpec, input: Input): void {
  ship.turn = clamp(input.turn, -1, 1) + 0;
  ship.thrust = clamp(input.thrust, -1, 1) + 0;
  ship.angle = wrapAngle(ship.angle + ship.turn * spec.turnRate * TICK_SECONDS);
}

const thrustOf = (ship: Ship, spec: ShipSpec): number => ship.thrust * (ship.thrust > 0 ? spec.thrust : spec.reverse);

/** Drag fades out as the throttle opens, so that full thrust gives the whole of its acceleration. */
const dragOf = (ship: Ship, spec: ShipSpec): number =>
  (1 - decayPerTick(spec.coastHalfLife)) * (1 - Math.abs(ship.thrust));

function flyByVelocity(ship: Ship, spec: ShipSpec): void {
  const { velocity } = ship.body;
  const gain = thrustOf(ship, spec) * TICK_SECONDS;
  ship.body.accelerate(cos(ship.angle) * gain, sin(ship.angle) * gain);
  velocity.scale(Math.min(1 - dragOf(ship, spec), spec.topSpeed / velocity.length()), velocity);
}

function flyByForce(ship: Ship, spec: ShipSpec): void {
  const { velocity } = ship.body;
  const gain = polar(ship.angle, thrustOf(ship, spec) * TICK_SECONDS);
  const x = velocity.x + gain.x;
  const y = velocity.y + gain.y;
  const limit = Math.max(spec.topSpeed, velocity.length() * OVERSPEED_DECAY);
  const kept = Math.min(1 - dragOf(ship, spec), limit / length(x, y));
  ship.body.push((x * kept - velocity.x) / TICK_SECONDS, (y * kept - velocity.y) / TICK_SECONDS, TICK_SECONDS);
}

function updateShield(ship: Ship, spec: ShipSpec, wanted: boolean): void {
  if (spec.shieldSeconds === 0) return;
  if (spec.hasTimedShield) ship.shielding = ship.shielding ? ship.shield > 0 : wanted && ship.shield === 1;
  else ship.shielding = wanted && ship.shield > (ship.shielding ? 0 : SHIELD_RESTART);
  const rate = ship.shielding ? -1 / spec.shieldSeconds : 1 / spec.shieldRecharge;
  ship.shield = clamp(ship.shield + rate * TICK_SECONDS, 0, 1);
}

function pilot(run: Run, ship: Ship, { spec, input }: { spec: ShipSpec; input: Input }): void {
  if (ship.protection > 0) ship.protection--;
  if (ship.jumpRecharge > 0) ship.jumpRecharge--;
  if (input.hyperspace && spec.jumpRecharge > 0 && ship.jumpRecharge === 0) {
    enterHyperspace(run, ship);
    return;
  }
  steer(ship, spec, input);
  if (run.mode.rules.hasFullDynamics) {
    // A throw's recoil and the engine's force both go by the ship's mass, which a load changes.
    fitBody(run, ship, spec);
    updateTether(run, ship, spec, input.tether);
    fitBody(run, ship, spec);
    flyByForce(ship, spec);
  } else {
    flyByVelocity(ship, spec);
  }
  updateShield(ship, spec, input.shield);
  if (input.fire) pullTrigger(run, ship, spec);
}

export function steerShips(run: Run, inputs: readonly Input[]): void {
  for (const ship of run.ships) {
    const input = inputs[ship.player] ?? IDLE;
    const spec = run.mode.rules.shipSpec(run, ship);
    ship.since++;
    ship.sinceShot = Math.min(RESTED, ship.sinceShot + 1);
    if (ship.status === 'flying') pilot(run, ship, { spec, input });
    else if (ship.status === 'wrecked' && !run.mode.rules.hasEndlessLives) respawnWhenSafe(run, ship);
    else if (ship.status === 'jumping' && ship.since >= ticks(run.tuning.hyperspaceAway))
      leaveHyperspace(run, ship, spec);
    ship.triggerHeld = input.fire;
    fitBody(run, ship, spec);
  }
}
