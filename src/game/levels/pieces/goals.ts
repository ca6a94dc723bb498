import { TAU } from '../../../math/trig';
import { offset, type Point } from '../../../math/wrap';
import { msg } from '../../../text';
import { isCargo } from '../../entities';
import { STRUCTURE_KINDS } from '../../entities/structure';
import type { ReadonlyRun } from '../../readonly-run';
import { solidById } from '../../systems/lookup';
import { beyond } from '../../systems/places';
import { addStructure } from '../../systems/spawn';
import { letGo } from '../../tether/grip';
import { disc } from '../capsule';
import { number } from './fields';
import { COLORS, type Painter } from './painter';
import { definePiece } from './piece-kind';

// Pods, the docks that they go to, and the way out.

const DOCK_RADIUS = 5;
/** A docked pod covers this share of the way to the middle in a second. */
const BERTHING = 6;

/** A pod that has docked belongs to its dock's piece, and the tether and the other docks leave it alone. */
export const isDocked = ({ piece }: { piece?: number }): boolean => piece !== undefined;

/** What is left to do before an exit opens. */
export function leftIn({ rocks, structures }: ReadonlyRun): { targets: number; pods: number } {
  return {
    targets: rocks.filter(({ kind, body }) => kind === 'target' && !body.removed).length,
    pods: structures.filter((each) => isCargo(each) && !isDocked(each)).length,
  };
}

function isExitOpen(run: ReadonlyRun): boolean {
  const { targets, pods } = leftIn(run);
  return targets + pods === 0;
}

function drawBeckoning(paint: Painter, at: Point, radius: number): void {
  paint.glow('glow', at, { color: COLORS.goal, strength: 0.5, size: radius * 1.9, isUnder: true });
  for (let nth = 0; nth < 8; nth++) {
    const angle = (nth * TAU) / 8;
    const gone = (paint.time * 0.8 + 0.5) % 1;
    const spot = beyond(at, angle, radius + 2.6 - gone * 1.8);
    paint.glow('chevron', spot, {
      color: COLORS.goal,
      strength: 6 * gone * (1 - gone),
      size: 0.9,
      angle: angle + Math.PI,
    });
  }
}

export const POD = definePiece(
  {},
  {
    name: msg('Pod'),
    sound: 'dent',
    color: () => COLORS.goal,
    goal: () => 'pod',
    outline: (piece) => disc(piece, STRUCTURE_KINDS.pod.radius),
    build: (run, at) => void addStructure(run, { kind: 'pod', at }),
    draw() {},
  },
);

/** Its memory is the id of the pod that it holds. */
export const DOCK = definePiece(
  {},
  {
    name: msg('Dock'),
    sound: 'prize',
    color: () => COLORS.goal,
    goal: () => 'dock',
    shape: (piece) => disc(piece, DOCK_RADIUS - 1),
    step(run, { piece, memory }) {
      const pod = solidById(run, memory);
      if (!pod) return;
      const { x, y } = offset(pod.body.position, piece, run.plane.size);
      pod.body.velocity.set(x * BERTHING, y * BERTHING, 0);
    },
    touch(run, placed, other) {
      if (placed.memory !== 0 || other.type !== 'structure' || isDocked(other)) return false;
      placed.memory = other.id;
      other.piece = placed.index;
      for (const ship of run.ships) if (ship.grip?.target === other.id) letGo(ship);
      return true;
    },
    draw(paint, { piece, memory }) {
      paint.prop('berth', piece, { scale: DOCK_RADIUS, color: COLORS.goal, z: -1.8, charge: Number(memory !== 0) });
      if (memory === 0) drawBeckoning(paint, piece, DOCK_RADIUS);
    },
  },
);

/** It opens once the rest of the goal is met. Its memory is 1 when the ship has reached it. */
export const EXIT = definePiece(
  { radius: number(3, 12, 5) },
  {
    name: msg('Exit'),
    sound: 'warpOut',
    color: () => COLORS.goal,
    goal: () => 'exit',
    shape: (piece) => disc(piece, piece.radius - 0.6),
    touch(run, placed, other) {
      if (other.type !== 'ship' || placed.memory !== 0 || !isExitOpen(run)) return false;
      placed.memory = 1;
      return true;
    },
    draw(paint, { piece }, run) {
      const isOpen = isExitOpen(run);
      const color = isOpen ? COLORS.goal : '#50606a';
      paint.prop('exit', piece, { scale: piece.radius, color, z: -1, charge: Number(isOpen) });
      if (!isOpen) return;
      drawBeckoning(paint, piece, piece.radius);
      paint.glow('swirl', piece, { color, strength: 1.3, size: piece.radius, angle: paint.time * 2 });
    },
  },
);
