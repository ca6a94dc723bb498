type Pair = [number, number];
export type Triple = [number, number, number];

/**
 * One line of a model in `assets/models/`. A model points along +x, z is up, and its hit circle has radius 1. A part has
 * one shape, is then scaled, turned and moved, and is then copied.
 */
export interface Part {
  /** What it is, for the reader. */
  name?: string;

  /** A body through sections from tail to nose, each [x, half width, height above, depth below]; */
  loft?: [number, number, number, number][];
  /** an outline, given this thickness and a bevel; */
  plate?: Pair[];
  thickness?: number;
  /** a block of this length, width and height, narrower at the top; */
  box?: Triple;
  /** a profile of [radius, height] turned about z, or of [radius, x] turned about x, in so many sides; */
  disc?: Pair[];
  tube?: Pair[];
  sides?: number;
  /** a ball of this radius; */
  ball?: number;
  /** a nozzle of this radius, which gets a flame and a ribbon; */
  engine?: number;
  /** or a line, which is all that a vector display shows of the model. */
  stroke?: Pair[];

  scale?: Triple;
  /** Radians about x, and then about z. */
  roll?: number;
  yaw?: number;
  at?: Triple;

  /** So many copies of random sizes, strewn over a length and a width; */
  scatter?: [count: number, length: number, width: number];
  /** so many in a row, each this far from the last; */
  row?: [count: number, x: number, y: number];
  /** a second across the centre line; and so many round z, starting a share of one step on. */
  mirror?: boolean;
  repeat?: number;
  phase?: number;

  /** A colour, or "accent" for the colour of its owner. */
  color?: string;
  /** Paint, unless it says otherwise or glows. */
  finish?: keyof typeof FINISHES;
  glow?: number;
  /** Blinks per second. */
  blink?: number;
  /** The part's glow, and how far it slides, when the owner thrusts or is about to act. */
  signal?: number;
  slide?: Triple;
  /** Radians per second, about the model's z and about its own. */
  spin?: number;
  swivel?: number;
}

export interface Model {
  /** How many times the plating repeats across a hit radius. Small plates are what make a ship look large. */
  plating: number;
  /** The model is too small for its shadow to be worth a draw call. */
  isSmall?: boolean;
  parts: Part[];
}

export const FINISHES = {
  paint: { roughness: 0.42, metalness: 0.15, plated: true },
  steel: { roughness: 0.36, metalness: 0.7, plated: true },
  polished: { roughness: 0.28, metalness: 0.8, plated: false },
  glass: { roughness: 0.14, metalness: 0.6, plated: false },
  lamp: { roughness: 0.5, metalness: 0, plated: false },
};
