import { cos, sin, wrapAngle } from '../../../../math/trig';
import type { Point } from '../../../../math/wrap';
import type { CraftName } from '../../../enemies';
import { ENEMIES } from '../../../enemies';
import type { EnemyKind } from '../../../enemies/kind';
import type { Enemy } from '../../../entities/enemy';
import type { Run } from '../../../run';
import { bearing, beyond, polar } from '../../../systems/places';
import { GOLDEN_ANGLE } from '../../../systems/rocks';
import { addEnemy, placeEnemy } from '../../../systems/spawn';
import { aheadOf, clearOfShips, someShip, spotNear } from './flight';

export interface Formation {
  kind: CraftName;
  /** How many sectors must have been flown before this formation is first sent. */
  from: number;
  /** How many come together in a crowd of 1, and how hard each presses the player; a fighter is 1. */
  count: number;
  menace: number;
  /** A V and a cloud fly in from out of sight, a file crosses the screen, and an arc warps in within sight. */
  shape: 'vee' | 'cloud' | 'file' | 'arc';
}

/** The formations, in the order in which they are first met. */
export const ROSTER: readonly Formation[] = [
  { kind: 'fighter', from: 0, count: 4, menace: 1, shape: 'vee' },
  { kind: 'largeSaucer', from: 0, count: 4, menace: 0.7, shape: 'file' },
  { kind: 'mite', from: 0, count: 11, menace: 0.3, shape: 'cloud' },
  { kind: 'mine', from: 1, count: 4, menace: 0.7, shape: 'arc' },
  { kind: 'hunter', from: 2, count: 3, menace: 1.1, shape: 'arc' },
  { kind: 'bearer', from: 3, count: 2, menace: 1.7, shape: 'arc' },
  { kind: 'sniper', from: 5, count: 1.8, menace: 1.8, shape: 'arc' },
  { kind: 'satellite', from: 6, count: 1.4, menace: 2.5, shape: 'arc' },
  { kind: 'smallSaucer', from: 6, count: 2, menace: 1.6, shape: 'file' },
  { kind: 'tug', from: 7, count: 1.2, menace: 2.4, shape: 'arc' },
  { kind: 'serpent', from: 8, count: 0.8, menace: 4, shape: 'cloud' },
  { kind: 'layer', from: 10, count: 1, menace: 2.4, shape: 'arc' },
  { kind: 'carrier', from: 11, count: 0.6, menace: 5, shape: 'arc' },
];

const FLYING_IN = { out: 46, speed: 16 };
const WARPING_IN = 27;
const VEE = { angle: 2.45, step: 3 };
const CLOUD_SPACING = 1.5;
const FILE = { out: 44, gap: 6, height: 14 };
/** The distance between neighbours in an arc, in their radii. */
const ARC_SPACING = 5;
/** Ticks between the first attacks of a formation's members. */
const STAGGER = 16;

interface Sortie {
  run: Run;
  kind: EnemyKind;
  /** Where the ship is about to be, and the bearing from there that they come from. */
  middle: Point;
  angle: number;
}

function flyIn({ run, kind, angle }: Sortie, at: Point): Enemy {
  const enemy = placeEnemy(run, kind, { at: clearOfShips(run, at, angle), velocity: polar(angle, -FLYING_IN.speed) });
  enemy.angle = wrapAngle(angle + Math.PI);
  return enemy;
}

/** Each function spawns the next member of a formation, given the members so far. */
const SHAPES: Record<Formation['shape'], (sortie: Sortie, others: readonly Enemy[]) => Enemy> = {
  vee(sortie, others) {
    const [leader] = others;
    if (!leader) return flyIn(sortie, beyond(sortie.middle, sortie.angle, FLYING_IN.out));
    const [mount, out] = [VEE.angle * (others.length % 2 === 0 ? 1 : -1), VEE.step * Math.ceil(others.length / 2)];
    const wingman = flyIn(sortie, beyond(leader.body.position, leader.angle + mount, out * leader.body.radius));
    wingman.attachedTo = leader.id;
    wingman.mount = mount;
    wingman.out = out;
    return wingman;
  },
  cloud(sortie, { length: nth }) {
    const middle = beyond(sortie.middle, sortie.angle, FLYING_IN.out + 4);
    return flyIn(sortie, beyond(middle, nth * GOLDEN_ANGLE, 2 * sortie.kind.radius * CLOUD_SPACING * Math.sqrt(nth)));
  },
  file({ run, kind, middle, angle }, { length: nth }) {
    const side = cos(angle) < 0 ? -1 : 1;
    const at = {
      x: middle.x + side * (FILE.out + nth * FILE.gap),
      y: middle.y + FILE.height * sin(angle + nth * GOLDEN_ANGLE),
    };
    return placeEnemy(run, kind, {
      at: clearOfShips(run, at, Math.PI / 2),
      velocity: { x: -side * run.tuning.saucerSpeed, y: 0 },
    });
  },
  arc({ run, kind, middle, angle }, { length: nth }) {
    const bearing = angle + (Math.ceil(nth / 2) * (nth % 2 === 0 ? 1 : -1) * ARC_SPACING * kind.radius) / WARPING_IN;
    const at = clearOfShips(run, beyond(middle, bearing, WARPING_IN + kind.radius), bearing, kind.radius);
    const enemy = addEnemy(run, kind, { at });
    enemy.angle = wrapAngle(bearing + Math.PI);
    return enemy;
  },
};

export function formationOf(kind: string): Formation | undefined {
  return ROSTER.find((formation) => formation.kind === kind);
}

/** Unless `from` is given, the formation comes from a bearing that is free of terrain and of the other ship. */
export function sendFormation(run: Run, name: CraftName, { count, from }: { count: number; from?: number }): void {
  const ship = someShip(run);
  const middle = aheadOf(ship);
  const angle = from ?? bearing(run, middle, spotNear(run, ship, { out: WARPING_IN, room: WARPING_IN / 2 }));
  const sent: Enemy[] = [];
  while (sent.length < count) {
    const enemy = SHAPES[formationOf(name)?.shape ?? 'arc']({ run, kind: ENEMIES[name], middle, angle }, sent);
    enemy.cooldown += STAGGER * (sent.length % 8);
    sent.push(enemy);
  }
}
