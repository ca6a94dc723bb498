import type * as v from 'valibot';
import type { Circle, Point, Size } from '../../../math/wrap';
import type { Message } from '../../../text';
import type { Entity } from '../../entities';
import { emit } from '../../events';
import type { ReadonlyRun } from '../../readonly-run';
import type { Run } from '../../run';
import type { Capsule } from '../capsule';
import type { Painter } from './painter';

export const GOALS = ['target', 'pod', 'dock', 'exit'] as const;
export type Goal = (typeof GOALS)[number];

/** A piece in a run. */
export interface Placed<Piece> {
  readonly piece: Piece;
  /** The piece's place in the level's list. */
  readonly index: number;
  /** The id of the first entity that the piece made. Any others follow it. */
  readonly firstId: number;
  /** The one number that a piece keeps from tick to tick. It starts at 0. */
  memory: number;
  /** Whether every switch of a channel is on. */
  isOn(channel: number | undefined): boolean;
  /** Where the switches of a channel are. */
  switchesOf(channel: number | undefined): readonly Point[];
  /** Whether nothing solid lies between the piece and a spot. */
  sees(run: ReadonlyRun, spot: Point): boolean;
}

/** A body as a field sees it. The line that shows a throw is such a one too. */
export interface Mover {
  position: Point;
  velocity: Point;
  isThrown: boolean;
}

/** Everything about one type of piece. It is a hook for each thing that a piece can do, and all but `draw` are optional. */
export interface PieceKind<Piece> {
  name: Message;
  /** The patch that plays when the piece is struck, entered or worked. */
  sound: string;
  /** Its colour, in its picture and its sparks. */
  color(piece: Piece): string;
  /** A level must have just so many of it. */
  count?: number;
  /** How much room a piece takes that has no `shape`, for the editor and for a level's small picture. */
  outline?(piece: Piece): Capsule;
  /** In an arena: the velocity that loose rocks take on, at an offset from the piece. */
  flow?(piece: Piece, at: Point): Point;
  /** What the piece adds to the level's goal. */
  goal?(piece: Piece): Goal | undefined;
  /** The piece's fixed body, as it is at a time. The rules make it and move it. */
  shape?(piece: Piece, seconds: number): Capsule;
  /** What bounces off that body. A throw smashes what is `brittle`. Left out, things pass through and are only noticed. */
  stops?: 'everything' | 'ships' | 'brittle';
  /** A ship that touches the body is wrecked. */
  isDeadly?: boolean;
  /** Rocks and pods that touch it are destroyed. */
  consumes?: boolean;
  isHookable?: boolean;
  /** It asks in each tick what it `sees`. */
  watches?: boolean;
  /** A load on the rope touches it too, where it passes over other pieces. */
  feelsSwings?: boolean;
  /** For a switch: its channel. It is on while its memory is above 0. */
  powers?(piece: Piece): number;
  /** While this is false the body touches nothing. */
  isActive?(placed: Placed<Piece>, seconds: number): boolean;
  /** The speed at which something that was going at `speed` leaves the body. */
  rebound?(piece: Piece, speed: number): number;
  /** Where the piece acts from afar, and what it does in one tick to something that is there. */
  field?: {
    covers(piece: Piece, at: Point, size: Size): boolean;
    act(piece: Piece, mover: Mover, size: Size): void;
  };
  /** Adds the entities that the piece has beside its fixed body. */
  build?(run: Run, piece: Piece): void;
  /** Runs in each tick, before the physics. */
  step?(run: Run, placed: Placed<Piece>): void;
  /** Returns true if the piece has done something, which is then heard and seen. */
  touch?(run: Run, placed: Placed<Piece>, other: Entity): boolean;
  draw(paint: Painter, placed: Readonly<Placed<Piece>>, run: ReadonlyRun): void;
}

/** Has a piece's doing heard and seen. `id` is of a body that is to flash. */
export function signal(run: Run, { x, y, radius }: Circle, sound: string, color: string, id = 0): void {
  emit(run, { type: 'triggered', sound, color, id, x, y, radius });
}

/** Returns the kind with its fields. It exists to infer the piece's type from them. */
export function definePiece<Fields extends v.ObjectEntries>(
  fields: Fields,
  kind: PieceKind<Point & v.InferOutput<v.ObjectSchema<Fields, undefined>>>,
): PieceKind<Point & v.InferOutput<v.ObjectSchema<Fields, undefined>>> & { fields: Fields } {
  return { fields, ...kind };
}
