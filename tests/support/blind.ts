import { IDLE } from '../../src/game/input';
import { Random } from '../../src/math/random';

// Ways to play without looking: each control is left alone, held, or worked to a fixed beat.

const CHOICES = {
  turn: [0, 0.1, 0.25, 0.5, 1],
  /** Ticks between changes of the way that it turns; 0 for never. */
  weave: [0, 0, 45, 120],
  thrust: [0, 0.15, 0.4, 1],
  fire: [true, true, false],
  shield: [true, true, false],
  /** Ticks held and ticks let go. */
  tether: [
    [0, 1],
    [1, 0],
    [2, 2],
    [15, 15],
    [30, 10],
    [30, 40],
    [60, 10],
    [110, 20],
  ],
};

/** The two that beat release 1's autopilot. */
export const KNOWN_PATTERNS = [
  { turn: 0, weave: 0, thrust: 1, fire: true, shield: true, tether: [0, 1] },
  { turn: 1, weave: 0, thrust: 0, fire: true, shield: false, tether: [0, 1] },
];

export function randomPattern(seed) {
  const random = Random.seeded(seed);
  return Object.fromEntries(Object.entries(CHOICES).map(([name, options]) => [name, random.pick(options)]));
}

/** Every pattern that differs from it in one control. */
export function neighboursOf(pattern) {
  return Object.entries(CHOICES).flatMap(([name, options]) =>
    [...new Set(options)]
      .filter((option) => String(option) !== String(pattern[name]))
      .map((option) => ({ ...pattern, [name]: option })),
  );
}

export function blind({ turn, weave, thrust, fire, shield, tether: [held, rested] }) {
  return ({ tick }) => [
    {
      ...IDLE,
      turn: weave > 0 && tick % (2 * weave) < weave ? -turn : turn,
      thrust,
      fire,
      shield,
      tether: tick % (held + rested) < held,
    },
  ];
}
