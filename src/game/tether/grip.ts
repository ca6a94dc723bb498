import { atan2, length, wrapAngle } from '../../math/trig';
import type { Point } from '../../math/wrap';
import { offset } from '../../math/wrap';
import { face } from '../../physics/body';
import type { Entity } from '../entities';
import { isCargo } from '../entities';
import type { Enemy } from '../entities/enemy';
import type { Rock } from '../entities/rock';
import type { Grip, Ship } from '../entities/ship';
import type { ShipSpec } from '../entities/ship-spec';
import { emit } from '../events';
import type { Run } from '../run';
import { hurl, motionOf } from '../systems/bodies';
import { openChain } from '../systems/chains';
import { hookableById } from '../systems/lookup';
import { addRock } from '../systems/spawn';
import { ticks } from '../time';
import { throwTarget } from './line';
import { isAnchor, orbitOf, throwSpeedOf } from './loads';
import { canHook } from './marks';
import { SWING_SHARE } from './winch';

// Hooking, letting go and throwing. The player says when, and the winch brings the load round to its line.

export const FLIGHT = ticks(1.35);
/** A load that is merely dropped is harmless to its ship for this long. */
const DROPPED = ticks(0.6);
const REWIND = ticks(0.2);
/** The load leaves when it is heading within these radians of its line, short of it or past it, and is bent onto it. */
const WINDOW = { early: 0.4, late: 0.9 };
/** A load leaves within `slack` of its orbit and at `share` of full swing, or regardless after `timeout` ticks. */
const WOUND = { slack: 2, share: 0.6, timeout: ticks(1.4) };
/** The share of a throw's momentum that the ship takes. */
const RECOIL = 0.35;

/** A plate comes away as scrap. */
function tearOff(run: Run, ship: Ship, plate: Enemy): Rock {
  const scrap = addRock(run, { kind: 'scrap', size: plate.traits.scrap?.[0] ?? 1, at: plate.body.position });
  scrap.fragment = true;
  face(scrap.body, plate.angle);
  run.plane.remove(plate.body);
  emit(run, { type: 'plateTorn', player: ship.player, ...motionOf(plate) });
  return scrap;
}

function hook(run: Run, ship: Ship): void {
  const marked = hookableById(run, ship.mark);
  const { tether } = run.mode.rules;
  if (!marked || !(tether ? tether.canHook(run, ship, marked) : canHook(run, marked))) return;
  const target = marked.type === 'enemy' && marked.traits.isPlate ? tearOff(run, ship, marked) : marked;
  const { position, velocity } = target.body;
  const { x, y } = offset(ship.body.position, position, run.plane.size);
  const sweep = x * (velocity.y - ship.body.velocity.y) - y * (velocity.x - ship.body.velocity.x);
  ship.grip = {
    target: target.id,
    length: length(x, y),
    side: sweep < 0 ? -1 : 1,
    age: 0,
    whip: 0,
    aim: ship.angle,
    strain: 0,
  };
  ship.mark = 0;
  emit(run, { type: 'hooked', player: ship.player, ...motionOf(target) });
  tether?.onHooked(run, ship, target);
}

export function letGo(ship: Ship): void {
  ship.grip = null;
  ship.mark = 0;
  ship.rewinding = REWIND;
}

function launchLoad(run: Run, ship: Ship, { load, way, speed }: { load: Entity; way: Point; speed: number }): void {
  const { velocity, mass } = load.body;
  const pace = speed + Math.max(0, ship.body.velocity.x * way.x + ship.body.velocity.y * way.y) / 2;
  const share = (RECOIL * mass) / ship.body.mass;
  ship.body.accelerate((velocity.x - way.x * pace) * share, (velocity.y - way.y * pace) * share);
  velocity.set(way.x * pace, way.y * pace, 0);
  if (load.type === 'rock' || load.type === 'enemy')
    hurl(load, openChain(run, { player: ship.player, load: load.id, life: FLIGHT }), FLIGHT);
  run.mode.rules.tether?.onThrown(run, ship, load);
  emit(run, { type: 'thrown', player: ship.player, ...motionOf(load) });
  letGo(ship);
}

function throwWhenInLine(run: Run, ship: Ship, grip: Grip, load: Entity): void {
  const out = offset(ship.body.position, load.body.position, run.plane.size);
  const target = throwTarget(run, { ship, grip, load });
  const [x, y] = [target.x - out.x, target.y - out.y];
  const [apart, span] = [length(out.x, out.y) || 1, length(x, y) || 1];
  const [vx, vy] = [load.body.velocity.x - ship.body.velocity.x, load.body.velocity.y - ship.body.velocity.y];
  const full = throwSpeedOf(run, load.body);
  const wound = (grip.side * (out.x * vy - out.y * vx)) / apart / (full * SWING_SHARE);
  const toGo = grip.side * wrapAngle(atan2(y, x) - atan2(out.y, out.x) - (grip.side * Math.PI) / 2);
  const isReady =
    apart < orbitOf(load.body) + WOUND.slack && wound > WOUND.share && toGo < WINDOW.early && toGo > -WINDOW.late;
  if (run.mode.rules.tether?.whip?.(run, ship, load) ?? (isReady || grip.whip > WOUND.timeout))
    launchLoad(run, ship, {
      load,
      way: { x: x / span, y: y / span },
      speed: full * Math.min(1, Math.max(WOUND.share, wound)),
    });
}

function carry(run: Run, ship: Ship, grip: Grip, isPressed: boolean): void {
  const load = hookableById(run, grip.target);
  if (!load) {
    letGo(ship);
    return;
  }
  grip.age++;
  if (isPressed && grip.whip === 0) grip.aim = ship.angle;
  else grip.whip++;
  if (isAnchor(load.body) || load.type === 'structure') {
    if (isPressed) return;
    if (!isCargo(load)) emit(run, { type: 'slung', player: ship.player, ...motionOf(ship) });
    letGo(ship);
    return;
  }
  if (load.type === 'rock' || load.type === 'enemy') hurl(load, { player: ship.player, chain: ship.id }, DROPPED);
  // A fuse waits while its rock is held, and lasts out the throw.
  if (load.type === 'rock' && load.fuse > 0) load.fuse = FLIGHT;
  if (grip.whip > 0) throwWhenInLine(run, ship, grip, load);
}

export function updateTether(run: Run, ship: Ship, spec: ShipSpec, isPressed: boolean): void {
  if (ship.rewinding > 0) ship.rewinding--;
  else if (isPressed && !ship.grip && spec.tetherReach > 0) hook(run, ship);
  if (ship.grip) carry(run, ship, ship.grip, isPressed);
}
