import { atan2 } from '../../../math/trig';
import type { Contact } from '../../../physics/contacts';
import type { Entity } from '../../entities';
import type { Rock } from '../../entities/rock';
import type { Ship } from '../../entities/ship';
import type { Shot } from '../../entities/shot';
import type { Structure } from '../../entities/structure';
import { emit } from '../../events';
import type { Run } from '../../run';
import { motionOf, ROCK } from '../../systems/bodies';
import { destroy } from '../../systems/damage';
import { bearing, polar } from '../../systems/places';
import { FLIGHT, letGo } from '../../tether/grip';
import { isHeld } from '../../tether/loads';
import { TICK_SECONDS, ticks } from '../../time';
import { disarm, flightOf, holderOf, ownerOf } from './flights';
import { pushBy, strikeShip } from './kills';
import type { BrawlState } from './state';
import { arenaOf, areRivals, sideOf } from './state';
import { crumble } from './supply';
import type { BrawlRun } from './tuning';
import { variantOf } from './variants';

/** Each side has a collision group above the shared ones. Unowned things stay in the group of rocks and terrain. */
const FIRST_SIDE = 256;
/** What has just been hooked neither does harm nor takes any for this long, or a hook could be a kill with no warning. */
const ARMING = ticks(0.4);
/** A swung or thrown ship that meets something faster than this is wrecked. */
const SLAM_SPEED = 11;
/** The share of a shove that a ship takes when it is braced for a load. */
const BRACED_SHARE = 0.6;
/** What a rock keeps of its speed as it smashes through another, and what the pieces of a broken one start from. */
const PLOUGHING = 0.88;
const RUBBLE_SPEED = 7;
/** A slower touch of a wall makes no mark and no sound. */
const NOTICEABLE = 12;
/** Where a rock cannot wreck a ship: the share of its velocity that it gives the ship, by its size. */
const KNOCK = [0.7, 1, 1.3];
const BUMPER = { kick: 12, gain: 1.15, fastest: 62 };

type Touch = Contact<Entity>;

/** Sets collision filters before the step. A side's things pass through each other, and hit everything else. */
export function updateCollisionFilters(run: Run, state: BrawlState): void {
  const fit = ({ body }: Entity, player: number | null): void => {
    body.collisionFilterGroup = player === null ? ROCK : FIRST_SIDE << sideOf(state, player);
    body.collisionFilterMask = player === null ? -1 : ~body.collisionFilterGroup;
  };
  for (const rock of run.rocks) fit(rock, ownerOf(rock));
  for (const shot of run.shots) fit(shot, shot.player);
  for (const ship of run.ships) {
    if (ship.status === 'flying') fit(ship, ship.player);
    ship.body.solid = true;
  }
  for (const fixture of run.structures) {
    const placed = arenaOf(state).course.pieceOf(fixture);
    if (placed) fixture.body.solid = placed.kind.stops !== undefined;
  }
}

/** Breaks a rock into unowned pieces, so that a rock is either plainly deadly or plainly not. A ball only stops. */
export function breakRock(run: Run, rock: Rock, player: number | null, by?: Entity): void {
  if (rock.body.removed) return;
  const { velocity } = rock.body;
  const holder = holderOf(run, rock);
  if (holder) letGo(holder);
  disarm(rock);
  velocity.scale(Math.min(1, RUBBLE_SPEED / (velocity.length() || 1)), velocity);
  if (rock.kind !== 'ball') destroy(run, rock, player, by && motionOf(by));
}

/** Strikes a ship that hit something too fast, which is seldom unless it was flung. Returns whether that happened. */
export function slam(run: Run, state: BrawlState, ship: Ship, speed: number): boolean {
  const isArmed = (holderOf(run, ship)?.grip?.age ?? ARMING) >= ARMING;
  const fatalSpeed = state.seats[ship.player].flung > 0 ? SLAM_SPEED : (variantOf(state).fatalSpeed ?? Infinity);
  const isSlam = isArmed && speed > fatalSpeed;
  if (isSlam && ship.shielding) shieldStruck(run, ship);
  if (isSlam) strikeShip(run, state, ship, { cause: 'slam' });
  return isSlam;
}

function shieldStruck(run: Run, { player, body: { position } }: Ship): void {
  emit(run, { type: 'shieldStruck', player, x: position.x, y: position.y });
}

function knock(state: BrawlState, rock: Rock, ship: Ship): void {
  const { x, y } = rock.body.velocity;
  ship.body.accelerate(x * KNOCK[rock.size], y * KNOCK[rock.size]);
  pushBy(state, ship, ownerOf(rock));
}

function rockMeetsShip(run: BrawlRun, state: BrawlState, [rock, ship]: [Rock, Ship], touch: Touch): void {
  const owner = ownerOf(rock);
  const holder = holderOf(run, rock);
  if (owner === null || (holder?.grip && holder.grip.age < ARMING && !flightOf(state, rock.id))) {
    const isCrash = owner === null && touch.closingSpeed > run.tuning.brawlCrashSpeed;
    if (!slam(run, state, ship, touch.closingSpeed)) {
      if (!isCrash) return;
      strikeShip(run, state, ship, { cause: 'crash' });
    }
    breakRock(run, rock, state.seats[ship.player].pushedBy, ship);
  } else if (ship.shielding) {
    shieldStruck(run, ship);
    pushBy(state, ship, owner);
    if (holder) letGo(holder);
    disarm(rock);
  } else {
    const returns = flightOf(state, rock.id)?.returns;
    if (variantOf(state).onlyFireWrecks) knock(state, rock, ship);
    strikeShip(run, state, ship, { cause: holder ? 'swing' : 'throw', killer: owner, returns });
    breakRock(run, rock, owner, ship);
  }
}

/** The larger rock goes on, and rocks of one size both break. A rock in a rally counts as one size larger. */
function rockMeetsRock(run: Run, state: BrawlState, rocks: [Rock, Rock], touch: Touch): void {
  const owners = rocks.map(ownerOf);
  const isFlying = (rock: Rock, at: number): boolean => owners[at] !== null && !isHeld(run, rock);
  if (owners.includes(null) && !rocks.some(isFlying)) {
    // A swing sweeps loose rocks aside, and is not thrown off by them.
    for (const rock of rocks) if (isHeld(run, rock)) touch.soften(rock.body, 1, TICK_SECONDS);
    return;
  }
  const weights = rocks.map(
    (rock) => rock.size + Number(!isHeld(run, rock) && (flightOf(state, rock.id)?.returns ?? 0) > 0),
  );
  for (const [at, rock] of rocks.entries()) {
    touch.soften(rock.body, 1, TICK_SECONDS);
    if (weights[at] <= weights[1 - at] || rock.kind === 'volatile')
      breakRock(run, rock, owners[at] ?? owners[1 - at], rocks[1 - at]);
    else rock.body.velocity.scale(PLOUGHING, rock.body.velocity);
  }
}

function shotMeets(run: BrawlRun, state: BrawlState, shot: Shot, target: Entity): void {
  if (target.type === 'shot' || target.type === 'pickup') return;
  const { position, velocity } = shot.body;
  const { x, y } = target.type === 'rock' ? target.body.position : position;
  run.plane.remove(shot.body);
  if (target.type === 'ship' && target.shielding) shieldStruck(run, target);
  else if (target.type === 'ship') {
    const angle = atan2(velocity.y, velocity.x);
    const shove = polar(
      angle,
      run.tuning.brawlShove * (variantOf(state).shove ?? 1) * (target.grip ? BRACED_SHARE : 1),
    );
    target.body.accelerate(shove.x, shove.y);
    if (state.seats[target.player].flung === 0) pushBy(state, target, shot.player);
    emit(run, { type: 'shoved', player: target.player, angle, x, y });
  } else if (target.type === 'rock' && (ownerOf(target) === null || target.kind === 'volatile'))
    breakRock(run, target, shot.player, shot);
  else emit(run, { type: 'dented', id: target.id, harmed: false, impact: motionOf(shot), x, y });
}

function bump(run: Run, state: BrawlState, bumper: Structure, thing: Rock | Ship): void {
  const { position, velocity } = thing.body;
  const player = thing.type === 'ship' ? thing.player : ownerOf(thing);
  const flight = flightOf(state, thing.id);
  if (thing.type === 'rock' && isHeld(run, thing)) return;
  if (thing.type === 'rock' && flight && player !== null) {
    velocity.scale(Math.min(BUMPER.gain, BUMPER.fastest / (velocity.length() || 1)), velocity);
    thing.hurled = Math.max(thing.hurled, FLIGHT);
    flight.since = run.tick;
  } else {
    const kick = polar(bearing(run, bumper.body.position, position), BUMPER.kick);
    thing.body.accelerate(kick.x, kick.y);
  }
  emit(run, { type: 'bounced', player, id: bumper.id, x: position.x, y: position.y });
}

/** A wall banks a throw, and a hazard is as deadly as one. A swing passes over both. */
function meetFixture(run: Run, state: BrawlState, [fixture, thing]: [Structure, Rock | Ship], touch: Touch): void {
  const isDeadly = arenaOf(state).course.pieceOf(fixture)?.kind.isDeadly;
  if (thing.type === 'rock' && isHeld(run, thing)) touch.soften(thing.body, 1, TICK_SECONDS);
  else if (isDeadly && thing.type === 'rock') crumble(run, thing);
  else if (isDeadly && thing.type === 'ship') strikeShip(run, state, thing, { cause: 'hazard' });
  else if (thing.type === 'rock' || !slam(run, state, thing, touch.closingSpeed))
    noteBounce(run, state, thing, touch.closingSpeed);
}

/** Has a bounce off a wall seen and heard, by bots too. */
export function noteBounce(run: Run, state: BrawlState, thing: Rock | Ship, speed: number): void {
  const { position, removed } = thing.body;
  if (speed < NOTICEABLE || removed) return;
  const flight = flightOf(state, thing.id);
  if (flight) flight.since = run.tick;
  const player = thing.type === 'ship' ? thing.player : ownerOf(thing);
  emit(run, { type: 'bounced', player, id: 0, x: position.x, y: position.y });
}

/** Handles a pair if a rule exists for it in this order. Returns whether one did. */
function meet(run: BrawlRun, state: BrawlState, [a, b]: [Entity, Entity], touch: Touch): boolean {
  if (a.type === 'shot') shotMeets(run, state, a, b);
  else if (a.type === 'rock' && b.type === 'ship') rockMeetsShip(run, state, [a, b], touch);
  else if (a.type === 'rock' && b.type === 'rock') rockMeetsRock(run, state, [a, b], touch);
  else if (a.type === 'ship' && b.type === 'ship') shipsMeet(run, state, [a, b], touch);
  else if (a.type !== 'structure' || (b.type !== 'rock' && b.type !== 'ship')) return false;
  else if (a.kind === 'fixture') meetFixture(run, state, [a, b], touch);
  else if (a.kind === 'bumper') {
    if (touch.closingSpeed > 0) bump(run, state, a, b);
  } else if (b.type === 'ship') slam(run, state, b, touch.closingSpeed);
  else if (ownerOf(b) !== null && !isHeld(run, b)) breakRock(run, b, b.creditedTo);
  return true;
}

/** A flung ship is as deadly as a rock, except to the side that flung it. */
function shipsMeet(run: Run, state: BrawlState, ships: [Ship, Ship], { closingSpeed }: Touch): void {
  const at = ships.findIndex(({ player }) => state.seats[player].flung > 0);
  if (at < 0) return;
  const [flung, struck] = [ships[at], ships[1 - at]];
  const { pushedBy: killer } = state.seats[flung.player];
  if (killer === null || !areRivals(state, killer, struck.player)) return;
  if (slam(run, state, flung, closingSpeed)) strikeShip(run, state, struck, { cause: 'slam', killer });
}

export function resolveContact(run: BrawlRun, state: BrawlState, touch: Touch): void {
  const [a, b] = [touch.bi.owner, touch.bj.owner];
  const isGone = (entity: Entity): boolean => entity.type === 'ship' && entity.status !== 'flying';
  if (!isGone(a) && !isGone(b) && !meet(run, state, [a, b], touch)) meet(run, state, [b, a], touch);
}
