import { TAU } from '../../../math/trig';
import type { Point, Size } from '../../../math/wrap';
import type { RockKindName } from '../../entities/rock';
import { ROCK_RADII } from '../../entities/rock';
import { polar } from '../../systems/places';
import { addRock } from '../../systems/spawn';
import type { StormRun } from './tuning';

const AREA_PER_ROCK = 95;
/** Wider than any view, so that no rock is seen twice. */
const SMALLEST_SIDE = 220;
/** How far the blast of a returning ship reaches, and the share of that which is empty at the start. */
export const CLEARING = 24;
const EMPTY_SHARE = 0.7;
/** Cells to spare for that empty middle. */
const SPARE_CELLS = 40;
const SPARE_FOR_EACH_PLACED = 2;
const VOLATILE_SIZES = [1, 1, 1, 2];
const OTHER_SIZES = [0, 0, 0, 1, 1, 1, 2];
const SLOWEST = 2;
/** The top speed of a new rock, by size. */
const FASTEST = [9, 7, 5];

/** Square whatever the window, so that a seed is the same field for everyone. */
export function stormArena(rocks: number): Size {
  const side = Math.max(SMALLEST_SIDE, Math.sqrt(rocks * AREA_PER_ROCK));
  return { width: side, height: side };
}

/** The share of rocks that are volatile; of the rest, that are ice; and of what is left, that are iron. */
export interface Mix {
  volatile: number;
  ice: number;
  iron?: number;
}

function drawKind({ random }: StormRun, { volatile, ice, iron }: Mix): RockKindName {
  if (random.chance(volatile)) return 'volatile';
  if (random.chance(ice)) return 'ice';
  return iron && random.chance(iron) ? 'iron' : 'stone';
}

/** Adds a random rock that lies within `room` of the spot. */
function scatterRock(run: StormRun, spot: Point, { room, mix }: { room: number; mix: Mix }): void {
  const { random } = run;
  const kind = drawKind(run, mix);
  const size = random.pick(kind === 'volatile' ? VOLATILE_SIZES : OTHER_SIZES);
  const slack = Math.max(0, room - ROCK_RADII[size]);
  const at = { x: spot.x + random.spread(slack), y: spot.y + random.spread(slack) };
  addRock(run, { kind, size, at, velocity: polar(random.range(0, TAU), random.range(SLOWEST, FASTEST[size])) });
}

/** One rock to a cell of a grid, so that none starts inside another, and none near the ship or the rocks that are there. */
export function fillField(run: StormRun, count: number, mix: Mix): void {
  const { width } = run.arena;
  const placed = run.rocks.map(({ body }) => body);
  const across = Math.ceil(Math.sqrt(count + SPARE_CELLS + SPARE_FOR_EACH_PLACED * placed.length));
  const side = width / across;
  const isFree = (cell: Point): boolean =>
    placed.every(
      ({ position, radius }) =>
        Math.max(Math.abs(cell.x - position.x), Math.abs(cell.y - position.y)) > radius + side / 2,
    );
  const cells = Array.from({ length: across * across }, (_, at) => ({
    x: ((at % across) + 0.5) * side - width / 2,
    y: (Math.floor(at / across) + 0.5) * side - width / 2,
  }))
    .filter(({ x, y }) => Math.max(Math.abs(x), Math.abs(y)) - side / 2 > CLEARING * EMPTY_SHARE)
    .filter(isFree);
  for (let at = 0; at < count; at++)
    scatterRock(run, cells[Math.floor((at * cells.length) / count)], { room: side / 2, mix });
}

/** Adds one rock on the far side of the field, out of sight. */
export function restock(run: StormRun, mix: Mix): void {
  const { width, height } = run.arena;
  scatterRock(run, { x: run.ships[0].body.position.x + width / 2, y: run.random.spread(height / 2) }, { room: 0, mix });
}
