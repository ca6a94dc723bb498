import { Color } from 'three';
import type { RockKindName } from '../../game/entities/rock';
import type { BlastName } from '../effects/data';
import type { ShapeFamily } from './geology';
import { layersOf } from './rock-shapes';

export interface RockLook {
  family: ShapeFamily;
  layers: { first: number; count: number };
  /** Multiplies the look's rock colour. */
  tint: Color;
  roughness: number;
  metalness: number;
  translucency: number;
  /** The light in the rock's cracks, and how far that spreads beyond them. */
  veins: Color;
  spread: number;
  /** How much further the light spreads while the fuse burns. */
  flare: number;
  /** The glow of the rock's inside, in place of the look's ember colour. It dims in the same way. */
  core?: Color;
  blast: BlastName;
  /** A model to draw instead of a rock, as for scrap. */
  model?: string;
  /** For a model that is whole, and so lies level and unburnt: the colour of its accents. */
  accent?: Color;
  /** The rock's trail: dust, unless it `burns`. */
  wake: { color: Color; strength: number; burns: boolean };
}

const ICE_CORE = new Color(0.08, 0.35, 0.66);

function rock(family: ShapeFamily, changes: Partial<RockLook> = {}): RockLook {
  const plain = {
    tint: new Color(1, 1, 1),
    roughness: 0.92,
    metalness: 0,
    translucency: 0,
    veins: new Color(0),
    spread: 0,
    flare: 0.45,
    wake: { color: new Color('#c8a888'), strength: 0.2, burns: false },
  };
  return { family, layers: layersOf(family), blast: 'stone', ...plain, ...changes };
}

const BALL = rock('metal', { blast: 'iron', model: 'ball', accent: new Color('#9fc4ff') });

export const ROCK_LOOKS: Record<RockKindName, RockLook> = {
  stone: rock('rubble', { tint: new Color(0.62, 0.56, 0.5) }),
  meteor: rock('rubble', {
    tint: new Color(0.42, 0.3, 0.24),
    veins: new Color(2.6, 0.5, 0.06),
    spread: 0.04,
    wake: { color: new Color('#ff7a2a'), strength: 1.1, burns: true },
  }),
  ice: rock('crystal', {
    tint: new Color(0.5, 1.3, 2.3),
    roughness: 0.2,
    metalness: 0.35,
    translucency: 0.7,
    veins: new Color(0.3, 0.8, 1.2),
    spread: 0.14,
    core: ICE_CORE,
    blast: 'ice',
    wake: { color: new Color('#58b8ff'), strength: 0.3, burns: false },
  }),
  iron: rock('metal', {
    tint: new Color(1.25, 1.35, 1.45),
    roughness: 0.42,
    metalness: 0.68,
    core: new Color(1, 0.26, 0.04),
    blast: 'iron',
  }),
  scrap: rock('metal', { tint: new Color(0.9, 0.85, 0.85), blast: 'iron', model: 'scrap' }),
  volatile: rock('slag', {
    tint: new Color(0.13, 0.1, 0.1),
    roughness: 0.7,
    veins: new Color(4.2, 0.72, 0.05),
    spread: 0.04,
    blast: 'volatile',
  }),
  comet: rock('crystal', {
    tint: new Color(0.62, 0.2, 0.5),
    roughness: 0.25,
    metalness: 0.4,
    translucency: 0.5,
    veins: new Color(4, 0.7, 1.3),
    spread: 0.14,
    // A comet's fuse burns all through its flight, and the usual flare would leave it a blank shape.
    flare: 0.06,
    core: ICE_CORE,
    blast: 'ice',
    wake: { color: new Color('#ff4a6a'), strength: 1.6, burns: true },
  }),
  giant: rock('slag', {
    tint: new Color(0.3, 0.36, 0.5),
    roughness: 0.55,
    metalness: 0.25,
    veins: new Color(2.6, 1.9, 0.45),
    spread: -0.1,
    core: new Color(1, 0.37, 0.04),
  }),
  heart: rock('slag', {
    tint: new Color(0.12, 0.08, 0.16),
    roughness: 0.55,
    veins: new Color(3.6, 0.5, 2.6),
    spread: 0.02,
    core: new Color(1, 0.13, 0.55),
    blast: 'volatile',
  }),
  target: rock('metal', {
    tint: new Color(2.2, 1.6, 0.3),
    blast: 'iron',
    model: 'target',
    accent: new Color('#ffd040'),
  }),
  ball: BALL,
  bob: BALL,
  ore: rock('lode', {
    tint: new Color(0.5, 0.56, 0.5),
    roughness: 0.62,
    veins: new Color(0.3, 1.15, 0.08),
    core: new Color(0.3, 0.72, 0.07),
    blast: 'ore',
  }),
};
