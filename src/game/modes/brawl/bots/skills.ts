import type { Level } from '../state';

/** What one level of bot can do, and how badly. */
export interface Skill {
  /** Ticks before it answers anything new: a throw, a bounce, a hook, the start of the round. */
  reaction: number;
  /** Its presses of the tether and the shield come up to this many ticks early or late. */
  mistiming: number;
  /** Radians by which its aim wanders. */
  wobble: number;
  /** The longest that it swings a rock, in ticks, before it throws. */
  dither: number;
  /** The share of the time that it is looking elsewhere, and its keys stay as they were. */
  lapses: number;
  /** The shares of throws at it that it tries to catch, and for which it remembers its shield. */
  catches: number;
  shields: number;
  /** The share of the time that it shoots at ropes and hooks rivals. */
  tricks: number;
  /**
   * It throws at once at a rival who has just let go of a rock, closes in on one whose shield is spent, goes for large
   * rocks, and saves its shield when its own rock will do.
   */
  isCunning: boolean;
  usesTether: boolean;
}

export const SKILLS: Record<Level, Readonly<Skill>> = {
  cadet: {
    reaction: 28,
    mistiming: 16,
    wobble: 0.35,
    dither: 260,
    lapses: 0.3,
    catches: 0.4,
    shields: 0.35,
    tricks: 0.15,
    isCunning: false,
    usesTether: true,
  },
  veteran: {
    reaction: 19,
    mistiming: 7,
    wobble: 0.18,
    dither: 230,
    lapses: 0.08,
    catches: 0.8,
    shields: 0.95,
    tricks: 0.4,
    isCunning: false,
    usesTether: true,
  },
  ace: {
    reaction: 12,
    mistiming: 3.5,
    wobble: 0.06,
    dither: 130,
    lapses: 0.01,
    catches: 1,
    shields: 1,
    tricks: 0.5,
    isCunning: true,
    usesTether: true,
  },
};
