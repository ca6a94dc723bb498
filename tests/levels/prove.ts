// Gives each level that has no proof its medals and its proof, from the pilot's tries. A released level keeps its own.
// It also writes the JSON Schema.

import { readFileSync, writeFileSync } from 'node:fs';
import { levelIdOf } from '../../src/game/levels/level';
import { TICK_SECONDS } from '../../src/game/time';
import { percentile } from '../../src/math/scalar';
import { levelText } from '../../src/saves/levels/file';
import { seeds } from '../support/game';
import { levelJsonSchema, SCHEMA_FILE } from './json-schema';
import { PLANS } from './plans';
import { attempt, ENDINGS_FILE, fileOf, levelOf, slugsOnDisk } from './tries';

/** Silver is for a pilot who stops to think for this long before each move. */
const HESITATION = 0.8;
/** A medal's time is one that this share of its pilot's clears meet. */
const SHARE = 0.75;

const endings = JSON.parse(readFileSync(ENDINGS_FILE, 'utf8'));
const clears = (level, plan, count, options) =>
  seeds(count)
    .map((seed) => attempt(level, plan, seed, options))
    .filter(({ cleared }) => cleared)
    .sort((a, b) => a.time - b.time);
const roundedUp = (time, step) => Number((Math.ceil((time * TICK_SECONDS) / step - 1e-9) * step).toFixed(2));
const usual = (tries) =>
  percentile(
    tries.map(({ time }) => time),
    SHARE,
  );

for (const slug of slugsOnDisk()) {
  const level = levelOf(slug);
  if (level.proof) continue;
  const quick = clears(level, PLANS[slug], 40);
  const careful = clears(level, PLANS[slug], 16, { hesitation: HESITATION });
  if (quick.length === 0) throw new Error(`The plan for ${slug} never clears it.`);
  const { ticks, inputs, lastDigest } = quick[0].simulation.log();
  // A tenth more than the pilot needs, since a person also has to find the level with their eyes.
  const gold = roundedUp(usual(quick) * 1.1, 0.1);
  const silver = Math.max(roundedUp(usual(careful) * 1.1, 0.5), roundedUp(usual(quick) * 1.35, 0.5));
  const medals = { silver, gold, author: Number((ticks * TICK_SECONDS).toFixed(2)) };
  writeFileSync(fileOf(slug), levelText({ ...level, medals, proof: { ticks, inputs } }));
  endings[slug] = lastDigest;
  console.log(slug, levelIdOf(level), `${quick.length} of 40 tries clear it`, JSON.stringify(medals));
}
writeFileSync(ENDINGS_FILE, `${JSON.stringify(endings, null, 2)}\n`);
writeFileSync(SCHEMA_FILE, `${JSON.stringify(levelJsonSchema(), null, 2)}\n`);
