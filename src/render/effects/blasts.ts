import { Color } from 'three';

export interface BlastLook {
  /** The colour of the flash, the fire and the shock ring. */
  color: Color;
  fire: number;
  smoke: number;
  smokeColor: Color;
  /** How much the smoke hides what is behind it: soot does, and vapour does not. */
  soot: number;
  sparks: number;
  sparkColor: Color;
  /** Slow, twinkling specks. */
  glitter: number;
  /** Burning scraps that draw arcs of fire. */
  streamers: number;
}

export const SPARK = new Color('#ffb060');
const FIRE = new Color('#ff9440');

const STONE: BlastLook = {
  color: FIRE,
  fire: 0.75,
  smoke: 1.2,
  smokeColor: new Color('#7a6658'),
  soot: 0.45,
  sparks: 0.8,
  sparkColor: SPARK,
  glitter: 0,
  streamers: 0,
};

export const BLASTS = {
  stone: STONE,
  ice: {
    ...STONE,
    color: new Color('#58b8ff'),
    fire: 0.25,
    smokeColor: new Color('#5c9cd8'),
    soot: 0.08,
    sparks: 0.35,
    sparkColor: new Color('#b0e4ff'),
    glitter: 1.3,
  },
  iron: { ...STONE, color: new Color('#ffc080'), fire: 0.4, smoke: 0.4, sparks: 2.4, sparkColor: new Color('#ffd8a0') },
  ore: {
    ...STONE,
    color: new Color('#a0e840'),
    fire: 0.45,
    smokeColor: new Color('#5c6c48'),
    sparks: 0.4,
    sparkColor: new Color('#c8ff70'),
    glitter: 1,
  },
  volatile: {
    ...STONE,
    color: new Color('#ff8430'),
    fire: 1.5,
    smokeColor: new Color('#48302a'),
    soot: 0.6,
    streamers: 0.4,
  },
  craft: { ...STONE, fire: 1.3, smokeColor: new Color('#3c3840'), soot: 0.7, sparks: 1.3, streamers: 1 },
} satisfies Record<string, BlastLook>;

export type BlastName = keyof typeof BLASTS;
