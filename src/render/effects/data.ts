import { Color } from 'three';
import FILE from '../../../assets/effects.json' with { type: 'json' };
import { namesOf, tabulate } from '../../schema/tables';
import { CELLS } from '../materials/atlas';
import type { Burst } from './particles';

/** The file itself, which the debug panel edits in place. */
export const EFFECT_FILE = FILE;

type Growing = 'blast' | 'chips' | 'chipSize' | 'chipSpeed' | 'ringFrom' | 'ringTo' | 'ripple' | 'shake';
type Fixed = 'ringSeconds' | 'sparks' | 'afterblasts' | 'pushIn' | 'shakePerSize' | 'rallyGrowth';
/** What an event shows. A part that is left out is not shown, and `…PerRadius` is added for each unit of the thing's radius. */
export type EventNumbers = Partial<Record<Growing | `${Growing}PerRadius` | Fixed, number>>;
export const NUMBERS: Record<keyof typeof FILE.events, EventNumbers> = FILE.events;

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
export type BlastName = keyof typeof FILE.blasts;
export type Spray = Omit<Burst, 'color'>;

export const SPARK = new Color('#ffb060');

function blastOf(name: BlastName): BlastLook {
  const { color, smokeColor, sparkColor, ...amounts } = FILE.blasts[name];
  return { ...amounts, color: new Color(color), smokeColor: new Color(smokeColor), sparkColor: new Color(sparkColor) };
}

const sprayOf = (name: keyof typeof FILE.sprays): Spray =>
  ({ ...FILE.sprays[name], cell: CELLS[FILE.sprays[name].cell as keyof typeof CELLS] }) as Spray;

export const BLASTS = tabulate(namesOf(FILE.blasts), blastOf);
export const SPRAYS = tabulate(namesOf(FILE.sprays), sprayOf);

/** Call after `EFFECT_FILE` has been edited. */
export function rereadEffects(): void {
  Object.assign(BLASTS, tabulate(namesOf(BLASTS), blastOf));
  Object.assign(SPRAYS, tabulate(namesOf(SPRAYS), sprayOf));
}
