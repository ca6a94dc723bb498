import type * as v from 'valibot';
import { PIECES, type Piece } from '../../game/levels/pieces';
import { coordinate } from '../../game/levels/pieces/fields';
import { clamp } from '../../math/scalar';
import { type Message, msg } from '../../text';

// The editor knows a field only by its schema and its name. So a new piece needs nothing here, unless it has a new name.

export type Value = number | string | boolean | undefined;
export type Fields = Record<string, Value>;

export interface Field {
  name: string;
  usual: Value;
  /** It may be left out, and then has no value at all. */
  mayBeNone: boolean;
  /** Set for a choice, and for a flag. */
  options?: readonly Value[];
  min: number;
  max: number;
  isWhole: boolean;
}

/** What a field is called, with its unit, and how far one press changes it. */
export const FIELD_TEXT: Record<string, [label: Message, step?: number]> = {
  x: [msg('X')],
  y: [msg('Y')],
  x2: [msg('Far end’s X')],
  y2: [msg('Far end’s Y')],
  vx: [msg('Speed east'), 2],
  vy: [msg('Speed north'), 2],
  dx: [msg('Patrol east'), 2],
  dy: [msg('Patrol north'), 2],
  period: [msg('Patrol time, s'), 0.5],
  angle: [msg('Angle, °'), 15],
  size: [msg('Size')],
  kind: [msg('Kind')],
  radius: [msg('Radius'), 0.5],
  channel: [msg('Channel')],
  startsOpen: [msg('Starts open')],
  seconds: [msg('Stays on, s (0: for good)'), 0.5],
  pull: [msg('Pull'), 20],
  range: [msg('Range'), 2],
  width: [msg('Width'), 4],
  height: [msg('Height'), 2],
  speed: [msg('Speed'), 2],
  length: [msg('Length')],
  hang: [msg('Hangs towards, °'), 15],
  weight: [msg('Weight'), 5],
  bob: [msg('On its end')],
  spin: [msg('Turns, ° a second'), 15],
  isDouble: [msg('Two arms')],
  on: [msg('Lit for, s'), 0.2],
  off: [msg('Dark for, s'), 0.2],
  reload: [msg('Fires every, s'), 0.2],
  pace: [msg('Turning speed'), 0.25],
  edges: [msg('Edges')],
  throws: [msg('Throws')],
  gun: [msg('Gun')],
  sky: [msg('Sky')],
  extraRocks: [msg('Extra rocks')],
  volatile: [msg('Share that explode'), 0.1],
};

export const OPTION_NAMES: Record<string, Message> = {
  stone: msg('Stone'),
  ice: msg('Ice'),
  iron: msg('Iron'),
  volatile: msg('Explosive'),
  ball: msg('Steel ball'),
  giant: msg('Giant'),
  target: msg('Target'),
  walls: msg('Walls'),
  spikes: msg('Spikes'),
  wrap: msg('All wrap'),
  'ends-wrap': msg('Ends wrap'),
  true: msg('Yes'),
  false: msg('No'),
};

interface SchemaPart {
  type: string;
  wrapped?: SchemaPart;
  pipe?: SchemaPart[];
  options?: string[];
  requirement?: unknown;
  default?: Value;
}

const partsOf = (part: SchemaPart): SchemaPart[] => [
  part,
  ...(part.wrapped ? [part.wrapped] : (part.pipe ?? [])).flatMap(partsOf),
];

export function describeField(name: string, schema: v.ObjectEntries[string]): Field {
  const parts = partsOf(schema as SchemaPart);
  const part = (type: string): SchemaPart | undefined => parts.find((each) => each.type === type);
  const usual = parts[0].default;
  return {
    name,
    usual,
    mayBeNone: parts[0].type === 'optional' && usual === undefined,
    options: part('boolean') ? [false, true] : part('picklist')?.options,
    min: Number(part('min_value')?.requirement),
    max: Number(part('max_value')?.requirement),
    isWhole: part('integer') !== undefined,
  };
}

const described = new Map<Piece['type'], Field[]>();

/** A type's own fields come first, and its place last. */
export function fieldsOf(type: Piece['type']): Field[] {
  if (!described.has(type)) {
    const { x2, y2, ...own } = PIECES[type].fields;
    const all = { ...own, x: coordinate, y: coordinate, ...(x2 && { x2, y2 }) };
    described.set(
      type,
      Object.entries(all).map(([name, schema]) => describeField(name, schema)),
    );
  }
  return described.get(type) ?? [];
}

/** The nearest value that the field can have. Hundredths are fine enough, and keep a link short. */
export function fitted({ min, max, isWhole }: Field, value: number): number {
  return clamp(isWhole ? Math.round(value) : Math.round(value * 100) / 100, min, max) + 0;
}

/** The piece with some values changed, each kept within its range. A field that the piece does not have is ignored. */
export function withFields(piece: Piece, changes: Fields): Piece {
  const changed: Fields = { ...piece };
  for (const field of fieldsOf(piece.type)) {
    if (!(field.name in changes)) continue;
    const value = changes[field.name];
    if (value === undefined) delete changed[field.name];
    else changed[field.name] = typeof value === 'number' ? fitted(field, value) : value;
  }
  return changed as unknown as Piece;
}

/** A piece's numbers by their names. One that it lacks is NaN, and so is whatever is worked out from that. */
export const numberIn = (piece: Piece, name: string): number =>
  Number((piece as unknown as Fields)[name] ?? Number.NaN);
export const hasField = ({ type }: Pick<Piece, 'type'>, name: string): boolean => name in PIECES[type].fields;
