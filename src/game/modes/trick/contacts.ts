import type { Contact } from '../../../physics/contacts';
import { type Entity, isThrownByPlayer } from '../../entities';
import { ROCK_KINDS, type Rock } from '../../entities/rock';
import type { Ship } from '../../entities/ship';
import type { Course, PlacedPiece } from '../../levels/course';
import { PIECES } from '../../levels/pieces';
import { signal } from '../../levels/pieces/piece-kind';
import type { Run } from '../../run';
import { FIXTURE, hurl, motionOf, ROCK, SHIP, SWING_TARGET, updateCollisionFilter } from '../../systems/bodies';
import { extendChain } from '../../systems/chains';
import { creditOf } from '../../systems/credit';
import { destroy, hurtShip } from '../../systems/damage';
import { resolveHit } from '../../systems/hits';
import { hurtWard } from '../../systems/structures';
import { isHeld } from '../../tether/loads';
import { TICK_SECONDS } from '../../time';
import { FLIGHT } from './flight';

// What happens when two things touch in a level. The solver has already bounced any two that are solid.

/** The share of its bounce that is taken back from a ship or a pod, so that neither is flung about by a wall. */
const CUSHION = 0.35;
/** A slower touch makes no sound, and breaks no target. */
const NOTICEABLE = 7;

/** Says what each body can touch in the coming step. It follows from the run's state, so none of it needs saving. */
export function updateCollisionFilters(run: Run, course: Course): void {
  for (const rock of run.rocks) {
    if (rock.kind === 'target') rock.body.collisionFilterGroup = ROCK | SWING_TARGET;
    // A swing passes over walls and spare rocks, or a ship could not wind up a throw beside either.
    else if (rock.hurled > 0 && isHeld(run, rock)) rock.body.collisionFilterMask = SWING_TARGET;
    else if (rock.body.collisionFilterMask === SWING_TARGET) updateCollisionFilter(rock);
  }
  for (const structure of run.structures) {
    const { body } = structure;
    const placed = course.pieceOf(structure);
    if (!placed) {
      body.collisionFilterGroup = ROCK;
      body.collisionFilterMask = ROCK | SHIP | FIXTURE;
      continue;
    }
    const { stops, feelsSwings } = placed.kind;
    body.solid = stops !== undefined;
    body.collisionFilterGroup = feelsSwings ? FIXTURE | SWING_TARGET : FIXTURE;
    body.collisionFilterMask = !course.isActive(run, placed) ? 0 : stops === 'ships' ? SHIP : ~FIXTURE;
  }
}

function sound(run: Run, { piece, kind, firstId }: PlacedPiece, { body }: Entity): void {
  signal(run, { ...body.position, radius: body.radius }, kind.sound, kind.color(piece), firstId);
}

function consume(run: Run, other: Entity): void {
  if (other.type === 'rock') destroy(run, other, 0);
  else if (other.type === 'structure') hurtWard(run, other, Infinity);
  else run.plane.remove(other.body);
}

function bounce(run: Run, placed: PlacedPiece, other: Entity, contact: Contact<Entity>): void {
  const { piece, kind } = placed;
  const { velocity } = other.body;
  const speed = velocity.length();
  if (contact.closingSpeed <= 0) return;
  if (kind.rebound) velocity.scale(kind.rebound(piece, speed) / (speed || 1), velocity);
  else if (other.type !== 'rock') contact.soften(other.body, CUSHION, TICK_SECONDS);
  if (kind.rebound || contact.closingSpeed > NOTICEABLE) sound(run, placed, other);
  if (other.type === 'rock' && isThrownByPlayer(other) && ROCK_KINDS[other.kind].toughness === 0)
    destroy(run, other, 0, motionOf(other));
}

function meetPiece(run: Run, placed: PlacedPiece, fixture: Entity, other: Entity, contact: Contact<Entity>): void {
  const { stops, isDeadly, consumes, touch } = placed.kind;
  if (touch?.(run, placed, other)) sound(run, placed, fixture);
  if (stops === 'brittle' && other.type === 'rock' && isThrownByPlayer(other)) {
    run.plane.remove(fixture.body);
    extendChain(run, other.chain, other.body.position);
    sound(run, placed, other);
  }
  if (fixture.body.removed) contact.soften(other.body, 1, TICK_SECONDS);
  else if (other.type === 'ship' && isDeadly) hurtShip(run, other, Infinity, placed.piece.type);
  else if (other.type !== 'ship' && consumes) {
    sound(run, placed, other);
    consume(run, other);
  } else if (stops && other.type === 'shot') {
    sound(run, placed, other);
    run.plane.remove(other.body);
  } else if (stops) bounce(run, placed, other, contact);
}

const isSteel = ({ kind }: Rock): boolean => kind === 'ball' || kind === 'bob';

/** A steel ball takes a throw on whole, where a rock would break. Returns whether the two were such a pair. */
function passOn(run: Run, from: Rock, to: Rock, contact: Contact<Entity>): boolean {
  if (!isSteel(to) || from.kind === 'target') return false;
  if (contact.closingSpeed > NOTICEABLE) signal(run, motionOf(to), PIECES.rock.sound, '#ffffff', to.id);
  if (contact.closingSpeed <= 0 || !isThrownByPlayer(from)) return true;
  hurl(to, creditOf(from), FLIGHT);
  if (!isSteel(from)) destroy(run, from, 0, motionOf(from));
  return true;
}

function meetRocks(run: Run, a: Rock, b: Rock, contact: Contact<Entity>): void {
  const [first, second] = isThrownByPlayer(b) && !isThrownByPlayer(a) ? [b, a] : [a, b];
  if (passOn(run, first, second, contact)) return;
  const [target, other] = a.kind === 'target' ? [a, b] : [b, a];
  if (target.kind !== 'target' || other.kind === 'target' || contact.closingSpeed <= 0) {
    resolveHit(run, contact);
    return;
  }
  // A target neither turns nor slows what breaks it, so a throw keeps to its line. What bursts on anything still does.
  const isThrown = isThrownByPlayer(other);
  if (!isThrown && contact.closingSpeed < NOTICEABLE) return;
  for (const { body } of [a, b]) contact.soften(body, 1, TICK_SECONDS);
  target.chain = other.chain;
  destroy(run, target, 0, motionOf(other));
  if (isThrown && !isHeld(run, other) && ROCK_KINDS[other.kind].toughness === 0)
    destroy(run, other, 0, motionOf(other));
}

/** Whether one of the two is a load that is being swung, and the other is behind a wall from its ship. */
function isOutOfReach(run: Run, course: Course, { grip, body }: Ship, a: Entity, b: Entity): boolean {
  const other = grip?.target === a.id ? b : grip?.target === b.id ? a : undefined;
  const isSwung = (other === a ? b : a).type === 'rock';
  return other !== undefined && isSwung && !course.isClear(run, body.position, other.body.position, { but: other.id });
}

export function resolveContact(run: Run, course: Course, contact: Contact<Entity>): void {
  const [a, b] = [contact.bi.owner, contact.bj.owner];
  const [pieceA, pieceB] = [course.pieceOf(a), course.pieceOf(b)];
  if (run.ships.some((ship) => isOutOfReach(run, course, ship, a, b)))
    for (const { body } of [a, b]) contact.soften(body, 1, TICK_SECONDS);
  else if (pieceA) meetPiece(run, pieceA, a, b, contact);
  else if (pieceB) meetPiece(run, pieceB, b, a, contact);
  else if (a.type === 'rock' && b.type === 'rock') meetRocks(run, a, b, contact);
  // Rocks and pods only jostle a ship, and each other.
  else if (a.type === 'shot' || b.type === 'shot') resolveHit(run, contact);
}
