import { clamp } from '../../math/scalar';
import { cos, sin, wrapAngle } from '../../math/trig';
import type { Point } from '../../math/wrap';
import type { Ship } from '../entities';
import type { ShipSpec } from '../entities/ship-spec';
import { IDLE, type Input } from '../input';
import type { Run } from '../run';
import { decayPerTick, TICK_SECONDS, ticks } from '../time';
import { anywhere, clearance, clearestSpot, dangers } from './places';
import { pullTrigger } from './shots';
import { AT_REST, createShip, motion, SHIP_MASK, SHIP_MASS } from './spawn';

const SAFE_ROOM = 7;
const SHIELD_RADIUS = 2.1;
/** An emptied shield must recover this much before it rises again, or it would flicker on every other tick. */
const SHIELD_RESTART = 0.15;
const RESTED = ticks(10);

export function homeOf(player: number, players: number): Point {
  return { x: (player - (players - 1) / 2) * 8, y: 0 };
}

export function addShips(run: Run, players: number, lives: number, health: number): void {
  for (let player = 0; player < players; player++) {
    const ship = createShip(run, run.nextId++, motion(homeOf(player, players), AT_REST, 1), {
      player,
      status: 'flying',
      since: 0,
      angle: Math.PI / 2,
      lives,
      health,
      maxHealth: health,
      protection: 0,
      sinceShot: RESTED,
      triggerHeld: false,
      jumpRecharge: 0,
      shield: 1,
      shielding: false,
      turn: 0,
      thrust: 0,
    });
    fitBody(ship, run.mode.spec(run, ship));
  }
}

/** Any change of status brings the ship to rest. */
export function setStatus(ship: Ship, status: Ship['status']): void {
  Object.assign(ship, { status, since: 0, turn: 0, thrust: 0, shielding: false });
  ship.body.velocity.set(0, 0, 0);
}

export function launch(run: Run, ship: Ship, at: Point): void {
  setStatus(ship, 'flying');
  ship.body.place(at.x, at.y);
  ship.angle = Math.PI / 2;
  ship.protection = ticks(run.tuning.respawnProtection);
  run.events.push({ type: 'shipSpawned', player: ship.player, ...at });
}

function respawnWhenSafe(run: Run, ship: Ship): void {
  const waited = ship.since - ticks(run.tuning.respawnDelay);
  if (waited < 0) return;
  const threats = dangers(run);
  const home = homeOf(ship.player, run.ships.length);
  const homeIsClear = clearance(run, home, threats) >= SAFE_ROOM;
  if (!homeIsClear && ship.since < ticks(run.tuning.respawnPatience)) return;
  ship.health = ship.maxHealth;
  launch(run, ship, homeIsClear ? home : clearestSpot(run, Infinity, threats, () => anywhere(run)));
}

function leaveHyperspace(run: Run, ship: Ship, spec: ShipSpec): void {
  const spot = clearestSpot(run, SAFE_ROOM / 2, dangers(run), () => anywhere(run));
  setStatus(ship, 'flying');
  ship.body.place(spot.x, spot.y);
  ship.jumpRecharge = ticks(spec.jumpRecharge);
  run.events.push({ type: 'warped', arriving: true, ...spot });
}

function fly(ship: Ship, spec: ShipSpec, input: Input): void {
  const { velocity } = ship.body;
  ship.turn = clamp(input.turn, -1, 1) + 0;
  ship.thrust = clamp(input.thrust, -1, 1) + 0;
  ship.angle = wrapAngle(ship.angle + ship.turn * spec.turnRate * TICK_SECONDS);
  const push = ship.thrust * (ship.thrust > 0 ? spec.thrust : spec.reverse) * TICK_SECONDS;
  ship.body.accelerate(cos(ship.angle) * push, sin(ship.angle) * push);
  // Drag fades out as the throttle opens, so that full thrust gives the whole of its acceleration.
  const drag = (1 - decayPerTick(spec.coastHalfLife)) * (1 - Math.abs(ship.thrust));
  velocity.scale(Math.min(1 - drag, spec.topSpeed / velocity.length()), velocity);
}

function workShield(ship: Ship, spec: ShipSpec, wanted: boolean): void {
  if (spec.shieldSeconds === 0) return;
  ship.shielding = wanted && ship.shield > (ship.shielding ? 0 : SHIELD_RESTART);
  const rate = ship.shielding ? -1 / spec.shieldSeconds : 1 / spec.shieldRecharge;
  ship.shield = clamp(ship.shield + rate * TICK_SECONDS, 0, 1);
}

/** Everything about the body but its motion follows from the ship's state, so none of it needs saving. */
function fitBody(ship: Ship, spec: ShipSpec): void {
  ship.body.resize(ship.shielding ? SHIELD_RADIUS : spec.radius, SHIP_MASS);
  ship.body.collisionFilterMask = ship.status === 'flying' ? SHIP_MASK : 0;
  // A ship that can survive a hit bounces off what hit it.
  ship.body.solid = ship.shielding || ship.maxHealth > 1;
}

function pilot(run: Run, ship: Ship, spec: ShipSpec, input: Input): void {
  if (ship.protection > 0) ship.protection--;
  if (ship.jumpRecharge > 0) ship.jumpRecharge--;
  if (input.hyperspace && spec.jumpRecharge > 0 && ship.jumpRecharge === 0) {
    run.events.push({ type: 'warped', arriving: false, x: ship.body.position.x, y: ship.body.position.y });
    setStatus(ship, 'jumping');
    return;
  }
  fly(ship, spec, input);
  workShield(ship, spec, input.shield);
  if (input.fire) pullTrigger(run, ship, spec);
}

export function steerShips(run: Run, inputs: readonly Input[]): void {
  for (const ship of run.ships) {
    const input = inputs[ship.player] ?? IDLE;
    const spec = run.mode.spec(run, ship);
    ship.since++;
    ship.sinceShot = Math.min(RESTED, ship.sinceShot + 1);
    if (ship.status === 'flying') pilot(run, ship, spec, input);
    else if (ship.status === 'wrecked') respawnWhenSafe(run, ship);
    else if (ship.status === 'jumping' && ship.since >= ticks(run.tuning.hyperspaceAway))
      leaveHyperspace(run, ship, spec);
    ship.triggerHeld = input.fire;
    fitBody(ship, spec);
  }
}
