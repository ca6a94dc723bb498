import { expect, test } from 'vitest';
import { Random } from '../../src/math/random';
import { seeds } from '../support/game';
import { randomLevel } from '../support/random-levels';
import { brokenPromiseIn } from '../support/wild-play';

test.each(['trick', 'brawl'])(
  'sixty random %s levels play without a fault',
  (kind) => {
    for (const seed of seeds(60)) {
      const random = Random.seeded(100 + seed);
      expect(brokenPromiseIn(randomLevel(random, kind, random.pick([10, 40, 150])), 600)).toBeUndefined();
    }
  },
  300_000,
);
