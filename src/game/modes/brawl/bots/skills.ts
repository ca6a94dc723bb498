import type { Level } from '../state';

/** What one level of bot can do, and how badly. */
export interface Skill {
  /** Ticks before it answers anything new: a throw, a bounce, a hook, the start of the round. */
  reaction: number;
  /** Its presses of the tether and the shield come up to this many ticks early or late. */
  mistiming: number;
  /** Radians by which its aim wanders. */
  wobble: number;
  /** The share of the time that it is looking elsewhere, and its keys stay as they were. */
  lapses: number;
  /** The shares of throws at it that it tries to catch, and for which it remembers its shield. */
  catches: number;
  shields: number;
  /** The share of the time that it shoots at ropes and hooks rivals. */
  tricks: number;
  /** It throws at once at a rival who has just let go of a rock, and closes in on one whose shield is spent. */
  waitsForOpenings: boolean;
  usesTether: boolean;
}

export const SKILLS: Record<Level, Readonly<Skill>> = {
  cadet: {
    reaction: 26,
    mistiming: 15,
    wobble: 0.35,
    lapses: 0.25,
    catches: 0.4,
    shields: 0.45,
    tricks: 0.15,
    waitsForOpenings: false,
    usesTether: true,
  },
  veteran: {
    reaction: 18,
    mistiming: 8.5,
    wobble: 0.18,
    lapses: 0.08,
    catches: 0.75,
    shields: 0.85,
    tricks: 0.4,
    waitsForOpenings: false,
    usesTether: true,
  },
  ace: {
    reaction: 12,
    mistiming: 5,
    wobble: 0.06,
    lapses: 0.01,
    catches: 0.95,
    shields: 1,
    tricks: 0.7,
    waitsForOpenings: true,
    usesTether: true,
  },
};
