import { ticks } from '../../../time';
import { currentSector } from '../state';
import type { Flight, Goal } from './goal';
import { sendEnemy, sendRock } from './pressure';

/** By region. A ship that has been fitted out gets through a wave much faster. */
const WAVES = [5, 7, 9];
/** A wave's rocks, and how many more the last has; and its enemies, for each wave so far. The crowd multiplies all. */
const WAVE = { rocks: 2, moreRocks: 4, enemies: 0.4 };
/** From the second wave, an enemy comes this often if there is none. */
const PATROL_TICKS = ticks(20);

function sendWave(flight: Flight): void {
  const { state, sector, crowd } = flight;
  const wave = ++state.goalCount;
  const rocks = Math.round((WAVE.rocks + (WAVE.moreRocks * wave) / WAVES[sector.region]) * crowd);
  for (let left = rocks; left > 0; left--) sendRock(flight);
  for (let left = Math.floor(wave * crowd * WAVE.enemies); left > 0; left--) sendEnemy(flight);
}

export const CLEAR: Goal = {
  advance(flight) {
    const { run, state, sector } = flight;
    const patrols = run.rocks.length > 0 && state.goalCount > 1 && state.clock % PATROL_TICKS === 0;
    if (patrols && run.enemies.length === 0) sendEnemy(flight);
    const left = run.rocks.length + run.enemies.length;
    if (state.goalCount >= WAVES[sector.region]) return left === 0 ? 'won' : undefined;
    // The next wave does not wait for the last pebble, so there is no hunt for it until the end.
    if (left <= 1) sendWave(flight);
    return undefined;
  },

  status(_, state) {
    const waves = WAVES[currentSector(state).region];
    const wave = Math.max(1, state.goalCount);
    return { progress: (wave - 1) / waves, count: { done: wave, of: waves } };
  },
};
