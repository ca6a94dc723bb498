import type { Point } from '../../math/wrap';
import type { Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import { emit } from '../events';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { ticks } from '../time';
import { AT_REST, createShip, fitBody, newBodyStart } from './bodies';
import { anywhere, beyond, clearance, clearestSpot, dangers } from './places';

const SAFE_ROOM = 7;
const HOME_SPACING = 8;
/** The length of a hyperspace jump in a large arena, where a longer one would leave the goal and a partner behind. */
const HOP = { min: 16, max: 28 };
const UP = Math.PI / 2;
/** Longer than any gun takes to reload. */
export const RESTED = ticks(10);

export function homeOf(player: number, players: number): Point {
  return { x: (player - (players - 1) / 2) * HOME_SPACING, y: 0 };
}

export function addShips(
  run: Run,
  { players, lives, health }: { players: number; lives: number; health: number },
): void {
  for (let player = 0; player < players; player++) {
    const ship = createShip(run, newBodyStart(run, { at: homeOf(player, players), velocity: AT_REST, radius: 1 }), {
      player,
      status: 'flying',
      since: 0,
      angle: UP,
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
      grip: null,
      mark: 0,
      rewinding: 0,
    });
    fitBody(run, ship, run.mode.rules.shipSpec(run, ship));
  }
}

/** Any change of status brings the ship to rest. */
export function setStatus(ship: Ship, status: Ship['status']): void {
  ship.status = status;
  ship.since = 0;
  ship.turn = 0;
  ship.thrust = 0;
  ship.shielding = false;
  ship.grip = null;
  ship.mark = 0;
  for (const motion of [ship.body.velocity, ship.body.angularVelocity, ship.body.force]) motion.setZero();
}

export function everyShipIsOut(run: ReadonlyRun): boolean {
  return run.ships.every((ship) => ship.status === 'out');
}

export function heal(ship: Ship, amount: number): void {
  ship.health = Math.min(ship.maxHealth, ship.health + amount);
}

export function launch(run: Run, ship: Ship, at: Point): void {
  setStatus(ship, 'flying');
  ship.body.place(at.x, at.y);
  ship.angle = UP;
  ship.protection = ticks(run.tuning.respawnProtection);
  emit(run, { type: 'shipSpawned', player: ship.player, ...at });
}

export function respawnWhenSafe(run: Run, ship: Ship): void {
  if (ship.since < ticks(run.tuning.respawnDelay)) return;
  const threats = dangers(run);
  const home = homeOf(ship.player, run.ships.length);
  const homeIsClear = clearance(run, home, threats) >= SAFE_ROOM;
  if (!homeIsClear && ship.since < ticks(run.tuning.respawnPatience)) return;
  ship.health = ship.maxHealth;
  launch(run, ship, homeIsClear ? home : clearestSpot(run, { enough: Infinity, of: threats }, () => anywhere(run)));
}

export function enterHyperspace(run: Run, ship: Ship): void {
  emit(run, { type: 'warped', arriving: false, x: ship.body.position.x, y: ship.body.position.y });
  setStatus(ship, 'jumping');
}

export function leaveHyperspace(run: Run, ship: Ship, spec: ShipSpec): void {
  const { random } = run;
  const nearby = (): Point => beyond(ship.body.position, random.spread(Math.PI), random.range(HOP.min, HOP.max));
  const spot = run.mode.rules.hasLargeArena
    ? clearestSpot(run, { enough: SAFE_ROOM, of: [...dangers(run), ...run.structures] }, nearby)
    : clearestSpot(run, { enough: SAFE_ROOM / 2, of: dangers(run) }, () => anywhere(run));
  setStatus(ship, 'flying');
  ship.body.place(spot.x, spot.y);
  ship.jumpRecharge = ticks(spec.jumpRecharge);
  emit(run, { type: 'warped', arriving: true, ...spot });
}
