import type { Point } from '../../../../math/wrap';
import { distance } from '../../../../math/wrap';
import type { Enemy } from '../../../entities/enemy';
import type { Rock } from '../../../entities/rock';
import type { ReadonlyShip, Ship } from '../../../entities/ship';
import type { GameEvent } from '../../../events';
import { emit } from '../../../events';
import type { Input } from '../../../input';
import type { Run } from '../../../run';
import { isArmoured } from '../../../systems/armour';
import { explode, hurt } from '../../../systems/damage';
import { bearing, nearest } from '../../../systems/places';
import { zap } from '../../../systems/rays';
import type { Launch } from '../../../systems/shots';
import { fireShot } from '../../../systems/shots';
import type { ShotHit } from '../../rules';
import type { Orbiter } from '../../view';
import type { ExpeditionState } from '../state';
import type { ExpeditionRun } from '../tuning';
import type { Outfit } from '../upgrades';
import type { ModuleName } from './names';

export interface ModuleContext {
  run: ExpeditionRun;
  state: ExpeditionState;
  ship: Ship;
  spec: Outfit;
  name: ModuleName;
}

/** Handlers for events that name a player. Only that player's ship reacts. */
type Reactions = {
  [Type in Extract<GameEvent, { player: unknown }>['type']]?: (
    context: ModuleContext,
    event: Extract<GameEvent, { type: Type }>,
  ) => void;
};

/** A module's hooks. Effects trigger other modules, so they combine: a drone's shot can chill, and its kill explode. */
export interface Module {
  /** Changes the outfit. `ship` is left out when only the hull's own numbers are wanted. */
  fit?(outfit: Outfit, ship?: ReadonlyShip): void;
  /** On each tick of flight. */
  tick?(context: ModuleContext, input: Input): void;
  onShotHit?(context: ModuleContext, blow: ShotHit): void;
  onKill?(context: ModuleContext, target: Rock | Enemy): void;
  /** The ship has no health left, and is wrecked unless it is given some. */
  onFatalHit?(context: ModuleContext): void;
  on?: Reactions;
  orbiters?(tick: number): Orbiter[];
}

/** The one number that a module keeps for a ship, through a sector. */
export function chargeOf({ state: { scene }, name, ship }: ModuleContext): number {
  return scene.charges[name]?.[ship.player] ?? 0;
}

export function setCharge({ run, state: { scene }, name, ship }: ModuleContext, charge: number): void {
  scene.charges[name] = run.ships.map((each, at) => (each === ship ? charge : (scene.charges[name]?.[at] ?? 0)));
}

/** Counts one more, and is true each time that the count comes round. */
export function isDue(context: ModuleContext, every: number): boolean {
  const count = (chargeOf(context) + 1) % every;
  setCharge(context, count);
  return count === 0;
}

export function enemyNear(run: Run, to: Point, within: number, but: readonly object[] = []): Enemy | undefined {
  const open = run.enemies.filter((enemy) => !but.includes(enemy) && enemy.hurled === 0 && !isArmoured(run, enemy));
  return nearest(run, open, { to, within });
}

const BOLT = { kind: 'spark', speed: 52, seconds: 0.6 };
const SEEKER = { kind: 'missiles', speed: 30, seconds: 1.6, homing: 5, blast: 4 };

/** Fires a module's shot. `damage` is in multiples of the ship's plain shot. */
export function bolt(
  { run, ship, spec }: ModuleContext,
  launch: Pick<Launch, 'from' | 'angle' | 'damage'> & Partial<Launch>,
): void {
  fireShot(run, ship.player, { ...BOLT, homing: spec.homing, ...launch, damage: launch.damage * spec.power });
}

export function seeker(context: ModuleContext, angle: number): void {
  bolt(context, { ...SEEKER, from: context.ship.body.position, angle, damage: 2 });
}

/** Fires at the nearest enemy in range. Returns whether there was one. */
export function shootFrom(
  context: ModuleContext,
  from: Point,
  { range, damage }: { range: number; damage: number },
): boolean {
  const { run, ship } = context;
  const target = enemyNear(run, from, range);
  if (!target) return false;
  const { position, velocity } = target.body;
  const seconds = distance(from, position, run.plane.size) / BOLT.speed;
  const angle = bearing(run, from, { x: position.x + velocity.x * seconds, y: position.y + velocity.y * seconds });
  bolt(context, { from, angle, damage });
  emit(run, { type: 'shotFired', kind: BOLT.kind, player: ship.player, angle, x: from.x, y: from.y });
  return true;
}

export function burst(
  { run, ship, spec }: ModuleContext,
  at: Point,
  { radius, damage }: { radius: number; damage: number },
  chain = 0,
): void {
  explode(run, at, { radius, damage: damage * spec.power, player: ship.player, hurtsShips: false, chain });
}

export function shock({ run, ship, spec }: ModuleContext, from: Point, target: Enemy, damage: number): void {
  zap(run, ship.player, from, target.body.position);
  hurt(run, target, { damage: damage * spec.power, player: ship.player });
}
