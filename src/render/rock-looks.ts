import { Color } from 'three';
import type { RockKindName } from '../game/rock-kinds';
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
};
