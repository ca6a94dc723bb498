import * as v from 'valibot';
import type { Dial } from '../../schema/dials';
import { dial, dialSchema } from '../../schema/dials';
import { validate } from '../../schema/fields';
import type { Merged } from '../../schema/tables';
import { byFileName } from '../assets';

/** Every visual value: a colour, or a number with its range. Shaders see each as a uniform of the same name. */
export const LOOK_TABLE = {
  Lights: {
    keyColor: '#ffe2bd',
    keyIntensity: dial(2.5, 0, 8),
    keyAzimuth: dial(155, 0, 360),
    keyElevation: dial(34, 0, 90),
    rimColor: '#5aa2ff',
    rimIntensity: dial(1.1, 0, 5),
    ambientColor: '#5468a0',
    ambientIntensity: dial(0.6, 0, 3),
    flashLight: dial(1, 0, 4),
    skyLight: dial(1, 0, 4),
    shadows: dial(1, 0, 1),
  },
  Materials: {
    rockColor: '#a39b94',
    rockRelief: dial(1, 0, 2),
    rockGrain: dial(1, 0, 2),
    rockTumble: dial(1, 0, 4),
    emberColor: '#ff6a1f',
    emberSeconds: dial(2.2, 0.1, 8),
    hullGloss: dial(1, 0, 3),
    craftGlow: dial(1, 0, 3),
    enemyOutlineGlow: dial(1, 0.2, 2),
    panelLines: dial(1, 0, 1),
    surfaceLight: dial(1, 0, 1),
    outlineWidth: dial(0, 0, 0.5),
    outlineColor: '#dff3ff',
    outlineGlow: dial(1, 0, 5),
    hullEdges: dial(0, 0, 1),
    monochrome: dial(0, 0, 1),
  },
  Colours: {
    playerOneColor: '#38d6ff',
    playerTwoColor: '#b6ff4a',
    playerThreeColor: '#ffb02e',
    playerFourColor: '#ff6fdc',
    hostileColor: '#ff2c40',
    cautionColor: '#ffb347',
    engineColor: '#4f9dff',
    scoreColor: '#ffd98a',
  },
  Backdrop: {
    skyOffset: dial(0, 0, 11),
    skyTint: '#ffffff',
    nebula: dial(1, 0, 3),
    sightLight: dial(0.6, 0, 2),
    planetLight: dial(1, 0, 3),
    planetSize: dial(1, 0, 2),
    planetSpin: dial(1, 0, 10),
    scenery: dial(1, 0, 1),
    floorGrid: dial(1, 0, 4),
    atmosphere: dial(1, 0, 3),
    starBrightness: dial(1, 0, 3),
    parallax: dial(1, 0, 5),
  },
  Particles: {
    particleAmount: dial(1, 0, 3),
    particleSize: dial(1, 0.2, 3),
    glow: dial(1, 0, 3),
    dust: dial(1, 0, 3),
    debris: dial(1, 0, 3),
    ripple: dial(1, 0, 3),
    trail: dial(1, 0, 3),
    rope: dial(1, 0.1, 3),
    throwLine: dial(1, 0.1, 3),
    currents: dial(1, 0, 3),
  },
  'Exposure and bloom': {
    exposure: dial(1, 0.1, 3),
    bloomIntensity: dial(0.9, 0, 5),
    bloomThreshold: dial(1.05, 0, 3),
    bloomRadius: dial(0.72, 0, 1),
    vignette: dial(0.45, 0, 1),
  },
  Camera: {
    fieldOfView: dial(24, 8, 50),
    shake: dial(1, 0, 3),
    hitStop: dial(0.14, 0, 0.5),
    fieldLean: dial(14, 0, 25),
    followTilt: dial(40, 0, 50),
    followSpan: dial(42, 30, 70),
    followLead: dial(1, 0, 1.5),
    chaseTilt: dial(72, 10, 80),
    chaseDistance: dial(19, 10, 70),
  },
} satisfies Record<string, Record<string, Dial | string>>;

type Table = typeof LOOK_TABLE;
type Rows = Merged<Table[keyof Table]>;

export type Look = { [Key in keyof Rows]: Rows[Key] extends string ? string : number };
export type ColorKey = { [Key in keyof Look]: Look[Key] extends string ? Key : never }[keyof Look];

const ROWS = Object.values(LOOK_TABLE).flatMap((group): [string, Dial | string][] => Object.entries(group));

const colour = v.pipe(v.string('must be text'), v.regex(/^#[0-9a-f]{6}$/i, 'must be a colour such as #ff8800'));

const lookSchema = v.strictObject(
  Object.fromEntries(
    ROWS.map(([key, row]) => [
      key,
      typeof row === 'string' ? v.optional(colour, row) : v.optional(dialSchema(row), row.value),
    ]),
  ),
  (issue) => (issue.path ? 'is not a visual value' : 'must be an object'),
);

/** A preset holds only the values that differ from the table's. */
export function lookFrom(preset: unknown): Look {
  return validate(lookSchema, preset, 'The look') as Look;
}

/** For a stored look, which another release may have written: a value that this one cannot use is left out. */
export function lookFromStored(values: Readonly<Record<string, unknown>>): Look {
  return lookFrom(
    Object.fromEntries(Object.entries(values).filter(([key, value]) => v.is(lookSchema, { [key]: value }))),
  );
}

export function lookChanges(look: Look): Partial<Look> {
  const usual = lookFrom({});
  return Object.fromEntries(Object.entries(look).filter(([key, value]) => value !== usual[key as keyof Look]));
}

const PRESET_FILES = import.meta.glob('../../../assets/presets/*.json', { eager: true, import: 'default' });

/** By file name, so that a file dropped into `assets/presets/` is a preset. */
export const PRESETS: Readonly<Record<string, Look>> = Object.fromEntries(
  Object.entries(byFileName(PRESET_FILES)).map(([name, preset]) => [name, lookFrom(preset)]),
);
