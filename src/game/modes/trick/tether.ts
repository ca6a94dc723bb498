import { cos, length, sin } from '../../../math/trig';
import { distance, offset, type Point } from '../../../math/wrap';
import { type Entity, isCargo, isThrownByPlayer, type ReadonlyEntity } from '../../entities';
import { ROCK_KINDS } from '../../entities/rock';
import type { Ship } from '../../entities/ship';
import type { Course } from '../../levels/course';
import { isDocked } from '../../levels/pieces/goals';
import { signal } from '../../levels/pieces/piece-kind';
import type { Run } from '../../run';
import { swingOf } from '../../tether/line';
import { isAnchor, lightnessOf, orbitOf } from '../../tether/loads';
import { TargetPicker } from '../../tether/marks';
import type { TetherHooks } from '../rules';
import { FLIGHT, launchOf, spiralIn } from './flight';
import type { TrickState } from './state';

/** Radians to either side of the nose. An anchor is hooked in passing, and so from further round. */
const HOOK_CONE = { load: 1.1, anchor: 2.2 };
/**
 * A throw is helped towards a target that is this near, with its edge this many radians from the nose. One that moves
 * faster than `stillness` may be on a curve, and is the player's to lead.
 */
const HELP = { range: 80, cone: 0.11, stillness: 3 };
/** Keeps the mark from flickering between two things that are as good. */
const MARKED_BONUS = 0.12;
/** A rock that bursts is worth more than the targets round it. */
const EXPLOSIVE_BONUS = 0.8;
/** A load that crosses the rope slower than this is swung to the left, so that a still rock always is. */
const DEFINITE_SWEEP = 4;
/** A load is wound in once it is within `slack` of its orbit. A light one then leaves in so many ticks. */
const WHIP = { slack: 2, ticks: 12 };
const FIELD_SAMPLES = 8;

const isExplosive = (entity: Entity): boolean =>
  entity.type === 'rock' && (ROCK_KINDS[entity.kind].blast > 0 || isAnchor(entity.body));

/** Whether the tether could swing a rock, and so throw it. */
export function isAmmunition(rock: ReadonlyEntity): boolean {
  return rock.type === 'rock' && rock.kind !== 'target' && rock.kind !== 'bob' && !isAnchor(rock.body);
}

/** The tether in a level: it reaches through nothing solid, and a throw goes exactly where its line shows. */
export class TrickTether implements TetherHooks<Run> {
  constructor(
    private readonly state: TrickState,
    private readonly course: Course,
  ) {}

  get hasThrowsLeft(): boolean {
    return this.state.throws < (this.state.level.throws ?? Infinity);
  }

  markFor(run: Run, ship: Ship, load: Entity | undefined): number {
    if (run.over) return 0;
    if (!load) return this.bestHook(run, ship);
    return isAmmunition(load) ? this.bestAim(run, ship, load) : 0;
  }

  canHook(_: Run, __: Ship, target: Entity): boolean {
    if (target.type === 'structure')
      return isCargo(target) ? !isDocked(target) : this.course.pieceOf(target)?.kind.isHookable === true;
    return isAmmunition(target) && this.hasThrowsLeft && !isThrownByPlayer(target);
  }

  onHooked(run: Run, ship: Ship, load: Entity): void {
    const { x, y } = offset(ship.body.position, load.body.position, run.plane.size);
    const placed = this.course.pieceOf(load);
    if (placed)
      signal(run, { ...placed.piece, radius: 1 }, placed.kind.sound, placed.kind.color(placed.piece), load.id);
    // A ship swings round an anchor the way that it is going or, from rest, the way that it faces.
    const going = placed ? ship.body.velocity : { x: -load.body.velocity.x, y: -load.body.velocity.y };
    const sweep = (y * going.x - x * going.y) / (length(x, y) || 1);
    const facing = placed ? y * cos(ship.angle) - x * sin(ship.angle) : 1;
    if (ship.grip) ship.grip.side = (Math.abs(sweep) > DEFINITE_SWEEP ? sweep : facing) < 0 ? -1 : 1;
  }

  onThrown(run: Run, ship: Ship, load: Entity): void {
    const swing = swingOf(run, ship);
    if (!swing || load.type !== 'rock') return;
    const { position, velocity } = launchOf(run, this.course, swing);
    load.body.place(position.x, position.y);
    load.body.velocity.set(velocity.x, velocity.y, 0);
    load.hurled = FLIGHT;
    this.state.throws++;
  }

  /** Once it is wound in, a load leaves after a fixed time wherever it is in its swing, so that a throw can be timed. */
  whip(run: Run, ship: Ship, { body }: Entity): boolean {
    const { state } = this;
    const swing = swingOf(run, ship);
    const from = ship.body.position;
    if (!swing) return false;
    if (state.whipping > 0 && --state.whipping === 0) return true;
    if (state.whipping === 0) {
      if (distance(from, body.position, run.plane.size) > orbitOf(body) + WHIP.slack) return false;
      state.whipping = Math.round(WHIP.ticks / lightnessOf(body));
    }
    spiralIn(run, body, { from, to: launchOf(run, this.course, swing).position }, swing.grip.side, state.whipping);
    return false;
  }

  isWhipping(): boolean {
    return this.state.whipping > 0;
  }

  private bestHook(run: Run, ship: Ship): number {
    const reach = run.tuning.tetherReach;
    const picker = new TargetPicker(run, ship, reach);
    for (const entity of [...run.rocks, ...run.structures]) {
      if (!this.canHook(run, ship, entity) || !picker.sees(entity)) continue;
      const cone = HOOK_CONE[isAnchor(entity.body) ? 'anchor' : 'load'];
      if (
        picker.aside > cone ||
        !this.course.isClear(run, ship.body.position, entity.body.position, { but: entity.id })
      )
        continue;
      picker.offer(entity, picker.aside + picker.away / reach - MARKED_BONUS * Number(entity.id === ship.mark));
    }
    return picker.best;
  }

  /** Only what a straight throw would reach, so that the help never spoils a bank or a curve. */
  private bestAim(run: Run, ship: Ship, load: Entity): number {
    const picker = new TargetPicker(run, ship, HELP.range);
    const from = ship.body.position;
    for (const entity of [...run.rocks, ...run.structures]) {
      if (entity === load || !this.isWorthAiming(entity, load) || !picker.sees(entity) || picker.aside > HELP.cone)
        continue;
      const to = entity.body.position;
      const isTooNear = picker.away + entity.body.radius < orbitOf(load.body) + 2;
      if (isTooNear || !this.course.isClear(run, from, to, { but: entity.id, isRope: false }) || this.bends(from, to))
        continue;
      const marked = MARKED_BONUS * Number(entity.id === ship.mark);
      const explosive = EXPLOSIVE_BONUS * Number(isExplosive(entity));
      // Of several in a row the farthest is best, since a throw at it passes through the rest.
      picker.offer(entity, picker.aside / HELP.cone - picker.away / HELP.range - marked - explosive);
    }
    return picker.best;
  }

  private isWorthAiming(entity: Entity, load: Entity): boolean {
    if (entity.body.velocity.length() > HELP.stillness) return false;
    // Ice does most when it bursts short of the targets.
    if (load.type === 'rock' && load.kind === 'ice') return entity.type === 'rock' && entity.kind === 'stone';
    if (entity.type === 'rock') return entity.kind === 'target' || isExplosive(entity);
    const placed = this.course.pieceOf(entity);
    return placed?.kind.feelsSwings === true && !(placed.kind.powers && placed.memory > 0);
  }

  private bends(from: Point, to: Point): boolean {
    const { fields, planeSize } = this.course;
    const way = offset(from, to, planeSize);
    for (let nth = 1; nth <= FIELD_SAMPLES; nth++) {
      const at = { x: from.x + (way.x * nth) / FIELD_SAMPLES, y: from.y + (way.y * nth) / FIELD_SAMPLES };
      if (fields.some(({ kind, piece }) => kind.field?.covers(piece, at, planeSize))) return true;
    }
    return false;
  }
}
