import { headingOf } from '../../../math/turning';
import type { Rock } from '../../entities/rock';
import { LARGE } from '../../entities/rock';
import { emit } from '../../events';
import { RIVER_BANK } from '../../levels/pieces/arena';
import type { Run } from '../../run';
import { motionOf } from '../../systems/bodies';
import { clearestSpot, flyingShips, polar } from '../../systems/places';
import { addRock } from '../../systems/spawn';
import { ticks } from '../../time';
import { ownerOf } from './flights';
import type { BrawlState } from './state';
import { arenaOf } from './state';
import type { BrawlRun } from './tuning';
import { variantOf } from './variants';

const GAP = ticks(0.75);
const LARGE_SHARE = 0.25;
/** With more small rocks than this, the oldest crumbles. */
const MAX_SMALL = 4;
/** A new rock appears this far from everything if it can, and this far inside the walls and the ring. */
const ROOM = { clear: 8, margin: 6 };
const DRIFT_SPEED = 2.5;

/** Removes a rock without leaving pieces or setting anything off. */
export function crumble(run: Run, rock: Rock): void {
  const { id, kind, size, body } = rock;
  if (body.removed) return;
  run.plane.remove(body);
  emit(run, { type: 'rockSplit', player: null, id, kind, size, heading: headingOf(body), ...motionOf(rock) });
}

function addLooseRock(run: BrawlRun, state: BrawlState, ring: number): Rock {
  const { random, arena } = run;
  const { level, river } = arenaOf(state);
  const half = Math.max(ROOM.margin, ring * Math.sqrt(0.5));
  const at = clearestSpot(run, { enough: ROOM.clear, of: [...run.ships, ...run.rocks, ...run.structures] }, () => ({
    x: random.spread(Math.min(half, arena.width / 2 - ROOM.margin)),
    y: river
      ? river.y + random.spread(Math.min(half, river.width / 2 - RIVER_BANK))
      : random.spread(Math.min(half, arena.height / 2 - ROOM.margin)),
  }));
  if (variantOf(state).supply) return addRock(run, { kind: 'ball', size: 1, at });
  const isVolatile = random.chance(level.volatile);
  return addRock(run, {
    kind: isVolatile ? 'volatile' : 'stone',
    size: !isVolatile && random.chance(LARGE_SHARE) ? LARGE : 1,
    at,
    velocity: polar(random.spread(Math.PI), DRIFT_SPEED),
  });
}

function isShort(run: BrawlRun, state: BrawlState): boolean {
  const { supply } = variantOf(state);
  if (supply) return supply === 'oneBall' && !run.rocks.some(({ kind }) => kind === 'ball');
  const wanted = flyingShips(run).length + run.tuning.brawlSpareRocks + arenaOf(state).level.extraRocks;
  return run.rocks.filter(({ size }) => size > 0).length < wanted;
}

export function stock(run: BrawlRun, state: BrawlState): void {
  while (isShort(run, state)) addLooseRock(run, state, variantOf(state).supply ? 0 : Infinity);
}

export function restock(run: BrawlRun, state: BrawlState, ring: number): void {
  if (state.clock % GAP !== 0) return;
  const small = run.rocks.filter((rock) => rock.size === 0 && ownerOf(rock) === null);
  if (small.length > MAX_SMALL) crumble(run, small[0]);
  if (!isShort(run, state)) return;
  const { x, y } = addLooseRock(run, state, ring).body.position;
  emit(run, { type: 'warped', arriving: true, x, y });
}
