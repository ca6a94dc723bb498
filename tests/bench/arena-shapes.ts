import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { ticks } from '../../src/game/time';
import { distracted } from '../support/pilots';
import { reported } from './measure';

const LONGEST = ticks(1800);
const SHAPES = { '1:1': 1, '16:9': 16 / 9, '21:9': 21 / 9, '9:21': 9 / 21 };

/** The autopilot sees rocks before they come on screen, which no player does, and in Siege that is what the shape changes. */
function seeingOnlyTheScreen(run) {
  const { width, height } = run.arena;
  const isSeen = ({ body: { position, radius } }) =>
    Math.abs(position.x) < width / 2 + radius && Math.abs(position.y) < height / 2 + radius;
  return autopilot({ ...run, rocks: run.rocks.filter(isSeen) });
}

const GAMES = {
  Arcade: { options: { mode: 'arcade' }, pilot: distracted, seeds: 1200 },
  'Arcade co-op': { options: { mode: 'arcade', players: 2 }, pilot: distracted, seeds: 300 },
  Siege: { options: { mode: 'siege' }, pilot: seeingOnlyTheScreen, seeds: 150 },
};

function meanScore({ options, pilot, seeds }, aspect) {
  const scores = Array.from({ length: seeds }, (_, at) => {
    const run = startRun({ ...options, aspect, seed: at + 1 });
    while (!run.over && run.tick < LONGEST) tick(run, pilot(run));
    return run.score;
  });
  const mean = scores.reduce((sum, score) => sum + score) / seeds;
  const variance = scores.reduce((sum, score) => sum + (score - mean) ** 2, 0) / (seeds - 1);
  return { mean, margin: 1.96 * Math.sqrt(variance / seeds) };
}

/** Whether the window's shape, which sets the arena's, changes what one pilot scores. */
export function arenaShapes() {
  return Object.entries(GAMES).map(([name, game]) => {
    const rows = Object.entries(SHAPES).map(([shape, aspect]) => [shape, meanScore(game, aspect)]);
    console.log(`\n${name}: mean score, and its 95% margin`);
    console.table(Object.fromEntries(rows));
    const means = rows.map(([, { mean }]) => mean);
    return reported(`${name}: the best shape’s mean score ÷ the worst’s`, Math.max(...means) / Math.min(...means));
  });
}
