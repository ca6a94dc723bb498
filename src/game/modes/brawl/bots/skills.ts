import type { BotLevel } from '../state';

export interface Skill {
  /** Ticks before the bot reacts to a throw, a bounce, a hook or the start of the round. */
  reaction: number;
  /** Presses of the tether and the shield come up to about this many ticks early or late. */
  mistiming: number;
  /** Radians by which the aim wanders. */
  wobble: number;
  /** The longest that the bot swings a rock before it throws, in ticks. */
  dither: number;
  /** The share of the time that the bot is not paying attention. */
  lapses: number;
  /** The shares of incoming throws that the bot tries to catch, and remembers to shield against. */
  catches: number;
  shields: number;
  /** The share of the time that the bot shoots at ropes and hooks opponents. */
  tricks: number;
  /** Punishes an opponent's throw or spent shield, prefers large rocks, and saves its shield when its rock will block. */
  isCunning: boolean;
  usesTether: boolean;
}

export const SKILLS: Record<BotLevel, Readonly<Skill>> = {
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
