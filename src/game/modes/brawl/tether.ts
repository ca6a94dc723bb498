// What the tether does in a Brawl beyond its usual swing: it catches, guards and takes hold of rivals.

import { atan2, length, wrapAngle } from '../../../math/trig';
import { offset } from '../../../math/wrap';
import type { Entity } from '../../entities';
import type { Rock } from '../../entities/rock';
import type { Ship } from '../../entities/ship';
import { roleOf } from '../../entities/structure';
import { emit } from '../../events';
import { motionOf } from '../../systems/bodies';
import { polar } from '../../systems/places';
import { isAnchor, orbitOf, throwSpeedOf } from '../../tether/loads';
import { TargetPicker, THROW_RANGE } from '../../tether/marks';
import { ticks } from '../../time';
import type { TetherHooks } from '../rules';
import { isInCatchReach } from './catch-timing';
import { drop, flightOf, holderOf, isFlyingAgainst, ownerOf, threatTo } from './flights';
import { pushBy, strikeShip } from './kills';
import { cutRope } from './ropes';
import type { BrawlState } from './state';
import { areRivals } from './state';
import { returnsOn, throwSpeed } from './throw-speed';
import type { BrawlRun } from './tuning';
import { variantOf } from './variants';

/** For this long after a catch, letting go sends the rock back to its sender, wherever the nose points. */
const RETURN = ticks(0.45);
/** A rival is helpless for this long after being thrown. */
const FLUNG = ticks(0.75);
/** Radians to either side of the nose. */
const CONE = { rock: 1.1, ship: 0.5, guard: 1.2 };
const COST = { angle: 1.1, distance: 0.9, perSize: -0.18, marked: -0.15, ship: -0.4, anchor: 2 };
const SUN_REACH = 16;
/** A throw gets no help at a rival who is nearer than this, since they would have no time to dodge. */
const NEAREST_HELP = 10;

export class BrawlTether implements TetherHooks<BrawlRun> {
  constructor(private readonly state: BrawlState) {}

  markFor(run: BrawlRun, ship: Ship, load: Entity | undefined): number {
    if (load) return isAnchor(load.body) ? 0 : this.aimTargetFor(run, ship, load);
    if (this.state.seats[ship.player].flung > 0) return 0;
    return threatTo(run, this.state, ship)?.rock.id ?? this.bestHook(run, ship);
  }

  /** Hooking a ship takes a fresh press, as a catch does. A player holding the button for a rock does not want a ship. */
  canHook(run: BrawlRun, ship: Ship, target: Entity): boolean {
    return this.canMark(run, ship, target) && (target.type !== 'ship' || this.state.seats[ship.player].reaching > 0);
  }

  private canMark(run: BrawlRun, ship: Ship, target: Entity): boolean {
    const { state } = this;
    if (state.seats[ship.player].flung > 0) return false;
    if (target.type === 'ship')
      return (
        areRivals(state, ship.player, target.player) && !target.shielding && state.seats[target.player].flung === 0
      );
    if (target.type !== 'rock') return target.type === 'structure' && roleOf(target) === 'well';
    if (ownerOf(target) === null) return true;
    const isReaching = state.seats[ship.player].reaching > 0;
    return isReaching && isFlyingAgainst(run, state, target, ship.player) && isInCatchReach(run, ship, target);
  }

  onHooked(run: BrawlRun, ship: Ship, load: Entity): void {
    Object.assign(this.state.seats[ship.player], { reaching: 0, resting: 0 });
    if (load.type === 'rock' && ownerOf(load) !== null) this.catchRock(run, ship, load);
    if (load.type !== 'ship') return;
    drop(run, load);
    this.keepHold(ship, load);
  }

  onThrown(run: BrawlRun, ship: Ship, load: Entity): void {
    const { state } = this;
    const caught = flightOf(state, load.id);
    const returns = returnsOn(state, ship, load);
    const { velocity } = load.body;
    // The speed is set and not scaled, so that a return is always faster than what it answers.
    velocity.scale(throwSpeed(run, state, ship, load) / (velocity.length() || 1), velocity);
    if (state.phase === 'fight') state.seats[ship.player].throws++;
    if (load.type !== 'rock') return;
    load.hurled = variantOf(state).flight ?? load.hurled;
    state.flights = state.flights.filter((flight) => flight !== caught);
    state.flights.push({ rock: load.id, since: run.tick, returns, from: null });
  }

  /** A held rock moves into the path of one that comes from ahead. */
  guardBearing(run: BrawlRun, ship: Ship, load: Entity): number | undefined {
    const threat = load.type === 'rock' && threatTo(run, this.state, ship);
    if (!threat || Math.abs(wrapAngle(atan2(threat.at.y, threat.at.x) - ship.angle)) > CONE.guard) return undefined;
    const { at, velocity, seconds } = threat;
    const wait = Math.max(0, seconds - orbitOf(load.body) / length(velocity.x, velocity.y));
    return atan2(at.y + velocity.y * wait, at.x + velocity.x * wait);
  }

  /** Runs each tick. A hooked ship stays helpless while it is on the rope, and its raised shield breaks the rope. */
  holdRivals(run: BrawlRun): void {
    for (const rival of run.ships) {
      const holder = holderOf(run, rival);
      if (holder && rival.shielding) {
        cutRope(run, holder, rival.body.position);
        this.state.seats[rival.player].flung = 0;
      } else if (holder) this.keepHold(holder, rival);
    }
  }

  private keepHold(holder: Ship, rival: Ship): void {
    pushBy(this.state, rival, holder.player);
    this.state.seats[rival.player].flung = FLUNG;
  }

  /** The rope snaps the rock into a swing at once. Left to the winch, it would first overshoot the ship. */
  private catchRock(run: BrawlRun, ship: Ship, rock: Rock): void {
    const { state } = this;
    const { player, body, grip } = ship;
    const returns = Math.min(1000, (flightOf(state, rock.id)?.returns ?? 0) + 1);
    const out = offset(body.position, rock.body.position, run.plane.size);
    const swing = polar(atan2(out.y, out.x) + ((grip?.side ?? 1) * Math.PI) / 2, throwSpeedOf(run, rock.body));
    rock.body.velocity.set(body.velocity.x + swing.x, body.velocity.y + swing.y, 0);
    state.flights = state.flights.filter((flight) => flight.rock !== rock.id);
    state.flights.push({ rock: rock.id, since: run.tick, returns, from: rock.creditedTo });
    const thrower = run.ships[rock.creditedTo ?? player];
    ship.mark = thrower.id;
    emit(run, { type: 'caught', player, returns, ...motionOf(rock) });
    if (state.phase !== 'fight') return;
    state.seats[player].catches++;
    state.longestRally = Math.max(state.longestRally, returns);
    if (variantOf(state).catchWrecks) strikeShip(run, state, thrower, { cause: 'catch', killer: player });
  }

  private bestHook(run: BrawlRun, ship: Ship): number {
    const { brawlRockReach } = run.tuning;
    const shipReach = run.tuning.brawlShipReach * (variantOf(this.state).shipReach ?? 1);
    const picker = new TargetPicker(run, ship, Math.max(brawlRockReach, SUN_REACH));
    const consider = (entity: Entity, reach: number, cone: number, cost: number): void => {
      if (!picker.sees(entity) || picker.away > reach || picker.aside > cone) return;
      const placed = (COST.angle * picker.aside) / cone + (COST.distance * picker.away) / reach;
      if (this.canMark(run, ship, entity))
        picker.offer(entity, cost + placed + COST.marked * Number(entity.id === ship.mark));
    };
    for (const rock of run.rocks) consider(rock, brawlRockReach, CONE.rock, COST.perSize * rock.size);
    const { wasPressed, reaching } = this.state.seats[ship.player];
    for (const other of wasPressed && reaching === 0 ? [] : run.ships)
      if (other.status === 'flying') consider(other, shipReach, CONE.ship, COST.ship);
    for (const structure of run.structures) consider(structure, SUN_REACH, CONE.ship, COST.anchor);
    return picker.best;
  }

  private aimTargetFor(run: BrawlRun, ship: Ship, load: Entity): number {
    const { state } = this;
    const sender = run.ships[flightOf(state, load.id)?.from ?? -1];
    if (sender?.status === 'flying' && (ship.grip?.age ?? 0) < RETURN) return sender.id;
    const picker = new TargetPicker(run, ship, THROW_RANGE);
    for (const rival of run.ships) {
      if (rival === load || rival.status !== 'flying' || !areRivals(state, ship.player, rival.player)) continue;
      if (picker.sees(rival) && picker.away > NEAREST_HELP && picker.aside < run.tuning.brawlAimHelp)
        picker.offer(rival, picker.aside);
    }
    return picker.best;
  }
}
