import * as v from 'valibot';
import { length } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { namesOf, tabulate } from '../../../schema/tables';
import { Course } from '../../levels/course';
import {
  type ArenaLevel,
  arenaLevelSchema,
  hasSides,
  hasTopAndBottom,
  LEVEL_FORMAT,
  LEVEL_VERSION,
} from '../../levels/level';
import type { Piece } from '../../levels/pieces';
import { riverFlow } from '../../levels/pieces/arena';

const startsAt = (x: number, y: number): object[] =>
  [-x, x].flatMap((across) => [-y, y].map((up) => ({ type: 'start', x: across, y: up })));
const STARTS = startsAt(36, 16);
const kickerAt = ([x, y]: number[]): object => ({ type: 'kicker', x, y });

/** Their titles are in the player's language, and so are not here. They are part of the rules: see docs/versions.md. */
const TABLE = {
  bumpers: {
    sky: 4,
    pieces: [
      ...STARTS,
      ...[
        [-21, 0],
        [21, 0],
        [0, 13],
        [0, -13],
      ].map(kickerAt),
    ],
  },
  sun: { sky: 1, pieces: [...STARTS, { type: 'star', x: 0, y: 0 }] },
  river: { sky: 5, edges: 'ends-wrap', extraRocks: 1, pieces: [...startsAt(24, 19), { type: 'river', x: 0, y: 0 }] },
  minefield: { sky: 8, volatile: 0.7, extraRocks: 4, pieces: STARTS },
  wreck: { sky: 2, pieces: [...STARTS, { type: 'hulk', x: 0, y: 0 }] },
  void: { sky: 0, edges: 'wrap', pieces: startsAt(24, 13.5) },
};

export const ARENA_NAMES = namesOf(TABLE);
export type ArenaName = keyof typeof TABLE;

const documentOf = (fields: object): ArenaLevel =>
  v.parse(arenaLevelSchema, { format: LEVEL_FORMAT, version: LEVEL_VERSION, kind: 'brawl', title: '', ...fields });

export const ARENA_LEVELS: Record<ArenaName | 'practice', ArenaLevel> = {
  ...tabulate(ARENA_NAMES, (name) => documentOf(TABLE[name])),
  practice: documentOf({ pieces: startsAt(14, 7) }),
};

/** What the rules ask of an arena's document. It holds nothing that changes. */
export class Arena {
  readonly course: Course;
  readonly hasSides: boolean;
  readonly hasTopAndBottom: boolean;
  readonly river: Extract<Piece, { type: 'river' }> | undefined;
  /** The western two and the eastern two, each from south to north. */
  private readonly starts: Point[][];
  private readonly flows: Course['pieces'];

  constructor(readonly level: ArenaLevel) {
    const starts = level.pieces.filter(({ type }) => type === 'start').sort((a, b) => a.x - b.x || a.y - b.y);
    this.course = new Course(level, { firstIds: [], memories: [] });
    this.hasSides = hasSides(level);
    this.hasTopAndBottom = hasTopAndBottom(level);
    this.river = level.pieces.find((piece) => piece.type === 'river');
    this.starts = [starts.slice(0, 2), starts.slice(2)].map((pair) => pair.sort((a, b) => a.y - b.y));
    this.flows = this.course.pieces.filter(({ kind }) => kind.flow);
  }

  /** Each sign is −1 or 1. */
  startAt(signX: number, signY: number): Point {
    const { x, y } = this.starts[Number(signX > 0)][Number(signY > 0)];
    return { x, y };
  }

  /** The velocity that loose rocks take on at a spot: that of the nearest sun or river, if there is one. */
  flowAt({ x, y }: Point): Point | undefined {
    let [flow, nearest]: [Point | undefined, number] = [undefined, Infinity];
    for (const { piece, kind } of this.flows) {
      const out = { x: piece === this.river ? 0 : x - piece.x, y: y - piece.y };
      if (length(out.x, out.y) < nearest) [flow, nearest] = [kind.flow?.(piece, out), length(out.x, out.y)];
    }
    return flow;
  }

  /** The river's flow at a spot. Unlike a sun's, it also carries ships and bends throws. */
  currentAt({ y }: Point): Point | undefined {
    return this.river && riverFlow(this.river, { y: y - this.river.y });
  }
}

const arenas = new WeakMap<object, Arena>();

export function arenaFrom(level: ArenaLevel): Arena {
  if (!arenas.has(level)) arenas.set(level, new Arena(level));
  return arenas.get(level) as Arena;
}
