import { atan2, length, wrapAngle } from '../../math/trig';
import { wrap } from '../../math/wrap';
import type { Entity, ReadonlyEntity } from '../entities';
import { isCargo, isThrownByPlayer } from '../entities';
import { ROCK_KINDS } from '../entities/rock';
import type { Ship } from '../entities/ship';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { hookableById } from '../systems/lookup';
import { isAnchor, isHeld, orbitOf } from './loads';

// The rules choose the marks, a tick ahead, so that a press takes just what the player was shown.

/** Radians to either side of the nose. */
const HOOK_CONE = 1;
/** Costs of hooking a thing: at the edge of the cone, at full reach, and for being an anchor. */
const HOOK_COST = { angle: 1.3, distance: 0.7, anchor: 0.8 };
/** Bonuses for hooking a thing: its size, being in flight, being cargo or a plate, and being marked already. */
const HOOK_WORTH = { perRadius: 0.2, largest: 3.3, flying: 1, sought: 1.2, marked: 0.15 };
export const THROW_RANGE = 38;
const TARGET_VALUE = { prize: 3, smallFry: 1, explosive: 1.5 };
const TARGET_COST = { perWorth: -0.5, marked: -0.2 };

/** An entity's value as the target of a throw; 0 if it gets no aim assist. */
export function targetValue(entity: ReadonlyEntity, wantsGiants = false): number {
  if (entity.type === 'enemy')
    return TARGET_VALUE[entity.traits.health > 3 || entity.traits.conducts ? 'prize' : 'smallFry'];
  if (entity.type !== 'rock') return 0;
  const { giant, blast } = ROCK_KINDS[entity.kind];
  return giant && wantsGiants ? TARGET_VALUE.prize : Number(blast > 0) * TARGET_VALUE.explosive;
}

export function canHook(run: ReadonlyRun, entity: ReadonlyEntity): boolean {
  if (entity.type === 'structure') return true;
  if (entity.type !== 'rock' && entity.type !== 'enemy') return false;
  if (entity.type === 'enemy' && entity.parent !== 0) return entity.traits.isPlate === true;
  return isAnchor(entity.body) || !(isHeld(run, entity) || isThrownByPlayer(entity));
}

/** Looks over candidates from a ship, and keeps the one that costs least. */
export class TargetPicker {
  /** For the last entity passed to `sees`: the distance to its edge, and the radians from the nose to that edge. */
  away = 0;
  aside = 0;
  best = 0;
  private bestCost = Infinity;

  constructor(
    private readonly run: Run,
    private readonly ship: Ship,
    private readonly range: number,
  ) {}

  sees({ body }: Entity): boolean {
    const { position } = this.ship.body;
    const x = wrap(body.position.x - position.x, this.run.plane.size.width);
    const y = wrap(body.position.y - position.y, this.run.plane.size.height);
    const apart = length(x, y);
    this.away = apart - body.radius;
    if (body.removed || this.away > this.range) return false;
    const aside = Math.abs(wrapAngle(atan2(y, x) - this.ship.angle)) - body.radius / Math.max(body.radius, apart);
    this.aside = Math.max(0, aside);
    return true;
  }

  offer({ id }: Entity, cost: number): void {
    if (cost < this.bestCost) {
      this.best = id;
      this.bestCost = cost;
    }
  }
}

function bestHook(run: Run, ship: Ship, reach: number): number {
  const picker = new TargetPicker(run, ship, reach);
  const consider = (entity: Entity): void => {
    if (!picker.sees(entity) || picker.aside > HOOK_CONE || !canHook(run, entity)) return;
    const { away, aside } = picker;
    const { body } = entity;
    const own = isAnchor(body) ? HOOK_COST.anchor : -HOOK_WORTH.perRadius * Math.min(HOOK_WORTH.largest, body.radius);
    const worth =
      HOOK_WORTH.flying * Number(entity.type === 'rock' && entity.hurled > 0) +
      HOOK_WORTH.sought * Number(isCargo(entity) || (entity.type === 'enemy' && entity.traits.isPlate === true)) +
      HOOK_WORTH.marked * Number(entity.id === ship.mark);
    picker.offer(entity, (HOOK_COST.angle * aside) / HOOK_CONE + (HOOK_COST.distance * away) / reach + own - worth);
  };
  run.plane.near(ship.body.position, reach).forEach(consider);
  // A well has no body to touch, so the grid does not know it.
  run.structures.forEach(consider);
  return picker.best;
}

function bestAimTarget(run: Run, ship: Ship, load: Entity): number {
  const help = run.tuning.tetherHelp;
  const picker = new TargetPicker(run, ship, THROW_RANGE);
  for (const entity of run.plane.near(ship.body.position, THROW_RANGE)) {
    const worth = entity === load ? 0 : targetValue(entity, run.mode.rules.aimsThrowsAtGiants);
    if (worth === 0 || !picker.sees(entity)) continue;
    const { away, aside } = picker;
    if (away + entity.body.radius < orbitOf(load.body) + 2 || aside >= help) continue;
    picker.offer(
      entity,
      aside / help +
        away / THROW_RANGE +
        TARGET_COST.perWorth * worth +
        TARGET_COST.marked * Number(entity.id === ship.mark),
    );
  }
  return picker.best;
}

/** Must run after the step, while the physics grid is still valid. */
export function markTargets(run: Run): void {
  for (const ship of run.ships) {
    const { grip } = ship;
    if (grip && grip.whip > 0) continue;
    const reach = ship.status === 'flying' ? run.mode.rules.shipSpec(run, ship).tetherReach : 0;
    const load = grip && hookableById(run, grip.target);
    const { tether } = run.mode.rules;
    if (tether) ship.mark = reach > 0 ? tether.markFor(run, ship, load ?? undefined) : 0;
    else if (load) ship.mark = isAnchor(load.body) || isCargo(load) ? 0 : bestAimTarget(run, ship, load);
    else ship.mark = reach > 0 && !run.over ? bestHook(run, ship, reach) : 0;
  }
}
