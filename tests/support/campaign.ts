import { isCraft } from '../../src/game/entities/enemy';
import { IDLE } from '../../src/game/input';
import { STOPS } from '../../src/game/modes/expedition/sectors';
import { currentStop } from '../../src/game/modes/expedition/state';
import { autopilot } from '../../src/game/pilots/autopilot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { distance } from '../../src/math/wrap';
import { distracted } from './pilots';

/** A sector that is still going after this long counts as endless. */
const ENDLESS_TICKS = 10 * 3600;
const NEAR = 40;
const SAMPLING_TICKS = 15;

export const PILOTS = {
  autopilot,
  distracted,
  /** It never thrusts, and makes the autopilot's choices at the dock. */
  spinning: (run) =>
    run.ships.map((ship) => ({
      ...IDLE,
      turn: 1,
      fire: true,
      choice: run.mode.pilot.extraInput(run, ship).choice ?? null,
    })),
};

function countNear(run, entities) {
  const { position } = run.ships[0].body;
  return entities.filter(({ body }) => distance(position, body.position, run.arena) < NEAR).length;
}

/** Flies one, and says how it went. Parts, links and chained mines are not counted as enemies. */
export function flyCampaign({ pilot, lastStop = STOPS, tuning, ...options }) {
  const run = startRun({ mode: 'expedition', ...options }, tuning);
  const { state } = run.mode;
  const sectors = [];
  const fresh = () => ({ samples: 0, sparse: 0, enemies: 0, hits: 0, causes: {} });
  let counts = fresh();
  while (!run.over && state.clock < ENDLESS_TICKS && state.completed < lastStop) {
    const { phase, clock, completed } = state;
    tick(run, PILOTS[pilot](run));
    if (phase !== 'flight') continue;
    for (const { type, cause } of run.events) {
      if (type !== 'shipHurt' && type !== 'shipDestroyed') continue;
      counts.hits++;
      counts.causes[cause] = (counts.causes[cause] ?? 0) + 1;
    }
    if (run.tick % SAMPLING_TICKS === 0) {
      const enemies = countNear(run, run.enemies.filter(isCraft));
      counts.samples++;
      counts.enemies += enemies;
      counts.sparse += Number(enemies + countNear(run, run.rocks) < 4);
    }
    if (state.phase === 'flight') continue;
    const outcome = state.phase === 'lost' ? 'wrecked' : run.events.some(({ news }) => news?.won) ? 'won' : 'failed';
    sectors.push({ name: currentStop(state).sector, step: completed, seconds: clock / 60, outcome, ...counts });
    counts = fresh();
  }
  return {
    won: state.completed >= lastStop,
    endless: state.clock >= ENDLESS_TICKS,
    minutes: run.tick / 3600,
    retries: state.retries,
    levels: Object.values(state.inventory.upgrades).reduce((sum, level) => sum + level, 0),
    end: currentStop(state).sector,
    sectors,
  };
}
