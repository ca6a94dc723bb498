import { RELIC_NAMES } from '../../src/game/modes/expedition/tables';
import { autopilot } from '../../src/game/pilots/autopilot';
import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { distanceToShip } from '../../src/game/systems/places';
import { tick } from '../../src/game/tick';
import { countCompiles, skipDrawing } from '../browser/site';
import { withLeanBrowser } from './browser';
import { atMost } from './measure';

const BUDGETS = {
  low: { drawCalls: 50 },
  medium: { triangles: 200_000 },
  high: { drawCalls: 120, triangles: 600_000 },
};
/** For each, the ticks between the moments that are counted. */
const RUNS = [
  [{ mode: 'arcade', seed: 1 }, 900],
  [{ mode: 'siege', seed: 1 }, 400],
  [{ mode: 'expedition', seed: 3, players: 2, weapon: 'scatter' }, 500],
  [{ mode: 'storm', seed: 1, rocks: 5000 }, 90],
  [{ mode: 'storm', seed: 1, rocks: 2000 }, 1050],
];
const MOMENTS = 10;
/** A page plays this many ticks up to a moment, since no effect lasts longer. */
const RUN_UP = 150;

/** The runs are played once, here, and not again by each tier's page. */
function sampledMoments() {
  return RUNS.flatMap(([options, ticks]) => {
    const run = startRun(options);
    const runUp = Math.min(RUN_UP, ticks);
    return Array.from({ length: MOMENTS }, (_, moment) => {
      while (!run.over && run.tick < (moment + 1) * ticks - runUp) tick(run, autopilot(run));
      return { ...snapshot(run), runUp };
    });
  });
}

/** The moments of a campaign on Ace with the most kinds of thing about, the most enemies and the most parts; each from a second before. */
export function busiestMoments() {
  const run = startRun(
    { mode: 'expedition', seed: 3, difficulty: 'ace', knownRelics: RELIC_NAMES },
    { expeditionHarm: 0 },
  );
  const near = () =>
    [...run.enemies, ...run.structures, ...run.pickups].filter(({ body }) => distanceToShip(run, body.position) < 40);
  const measures = [
    () => new Set(near().map(({ kind }) => kind)).size + run.mode.view.fittings().length / 4,
    () => near().length,
    () => near().filter(({ parent }) => parent > 0).length,
  ];
  const best = measures.map(() => ({ most: 0 }));
  while (!run.over) {
    const saved = { ...snapshot(run), runUp: 60 };
    for (let left = saved.runUp; left > 0; left--) tick(run, autopilot(run));
    for (const [at, measure] of measures.entries())
      if (measure() > best[at].most) best[at] = { most: measure(), saved };
  }
  const [kinds, enemies, parts] = best.map(({ saved }) => saved);
  return { kinds, enemies, parts };
}

/** Runs in the page. */
function statsAt(moment) {
  const saved = JSON.parse(moment);
  asteroids.restore(saved);
  asteroids.advance(saved.runUp, 'autopilot');
  return asteroids.stats();
}

export function budgets() {
  // Twice over, for both views.
  const busiest = Object.values(busiestMoments()).flatMap((saved) => [saved, saved]);
  // As strings, which cross to the page far faster than thousands of objects.
  const moments = [...sampledMoments(), ...busiest].map((saved) => JSON.stringify(saved));
  return withLeanBrowser(async (open) => {
    const results = [];
    let compiledInPlay = 0;
    for (const [tier, limits] of Object.entries(BUDGETS)) {
      const prepare = (page) => Promise.all([countCompiles(page), skipDrawing(page)]);
      const page = await open(`?debug&quality=${tier}`, { deviceScaleFactor: 1.5, prepare });
      const warmed = await page.evaluate(() => compiled);
      const stats = [];
      for (const moment of moments) {
        await page.keyboard.press('c');
        stats.push(await page.evaluate(statsAt, moment));
      }
      compiledInPlay += (await page.evaluate(() => compiled)) - warmed;
      for (const [name, limit] of Object.entries(limits))
        results.push(atMost(`most ${name}, ${tier}`, Math.max(...stats.map((each) => each[name])), limit));
      await page.close();
    }
    return [...results, atMost('shaders compiled after a run has started', compiledInPlay, 0)];
  });
}
