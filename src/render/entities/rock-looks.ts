import { Color } from 'three';
import type { RockKindName } from '../../game/entities/rock';
import { layersOf, type ShapeFamily } from './rock-shapes';

export interface RockLook {
  layers: { first: number; count: number };
  /** Multiplies the look's rock colour. */
  tint: Color;
  gloss: number;
  /** The light in its cracks, and how far that spreads beyond them. */
  veins: Color;
  spread: number;
  /** How hot its fragments start, and the colour of its explosion. */
  heat: number;
  blast: Color;
}

function rock(family: ShapeFamily, changes: Partial<RockLook> = {}): RockLook {
  const plain = {
    tint: new Color(1, 1, 1),
    gloss: 0.03,
    veins: new Color(0),
    spread: 0,
    heat: 1,
    blast: new Color('#ff8a3c'),
  };
  return { layers: layersOf(family), ...plain, ...changes };
}

export const ROCK_LOOKS: Record<RockKindName, RockLook> = {
  stone: rock('rubble'),
  meteor: rock('rubble', { tint: new Color(1, 0.85, 0.75), veins: new Color(1.8, 0.35, 0.05) }),
  ice: rock('crystal', {
    tint: new Color(0.75, 1.45, 2.3),
    gloss: 1.4,
    veins: new Color(0.1, 0.5, 0.9),
    spread: 0.2,
    heat: 0,
    blast: new Color('#6cc8ff'),
  }),
  iron: rock('metal', { tint: new Color(0.42, 0.52, 0.72), gloss: 2.4, heat: 0.6, blast: new Color('#ffc070') }),
  volatile: rock('rubble', {
    tint: new Color(0.42, 0.26, 0.22),
    veins: new Color(4.5, 0.75, 0.06),
    spread: 0.16,
    blast: new Color('#ff5a1e'),
  }),
  ore: rock('rubble', {
    tint: new Color(0.62, 0.66, 0.5),
    gloss: 0.3,
    veins: new Color(1.2, 2.4, 0.35),
    spread: 0.09,
    heat: 0,
    blast: new Color('#d8e060'),
  }),
};
