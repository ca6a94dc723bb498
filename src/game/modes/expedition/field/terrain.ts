import { length } from '../../../../math/trig';
import type { Point } from '../../../../math/wrap';
import { distance } from '../../../../math/wrap';
import { layChain } from '../../../enemies/buoy';
import type { StructureKindName } from '../../../entities/structure';
import type { Run } from '../../../run';
import { beyond } from '../../../systems/places';
import { addRock, addStructure } from '../../../systems/spawn';
import type { FeatureName } from '../sectors';
import type { Flight } from './flight';

/** One feature stands somewhere in each cell of a grid over the arena. */
const GRID = { columns: 4, rows: 3, stray: 14 };
/** The landmark's offset from the start. Other features keep `CLEARING` from both. */
const LANDMARK = { usual: { x: 27, y: 11 }, besideLane: { x: 25, y: 27 }, besideBoss: { x: 44, y: -8 } };
const CLEARING = 44;
/** A lane that is kept open has this much room to either side. */
const LANE = 27;

function giant(run: Run, at: Point, size: number): void {
  addRock(run, { kind: 'giant', size, at }).moored = true;
}

const built =
  (kind: StructureKindName, stray = Math.PI) =>
  (run: Run, at: Point): void =>
    void addStructure(run, { kind, at, heading: Math.PI / 2 + run.random.spread(stray) });

const FEATURES: Record<FeatureName, (run: Run, at: Point) => void> = {
  giant: (run, at) => giant(run, at, run.random.pick([0, 1, 2])),
  giants(run, at) {
    const angle = run.random.spread(0.5) - (Math.sign(at.x) * Math.PI) / 4;
    for (const [size, out] of [11, -9].entries()) giant(run, beyond(at, angle, out), size);
  },
  mines: (run, at) => layChain(run, at, { angle: run.random.spread(Math.PI), count: 6 }),
  well: built('well'),
  hulk: built('hulk'),
  arch: built('arch', 0.7),
  spires: built('spires'),
  rig: built('rig'),
  dish: built('dish'),
};

/** `keepsLane` leaves the line from west to east through the start open. */
export function layTerrain({ run, sector }: Flight, keepsLane: boolean): void {
  const { random, arena } = run;
  const { x, y } = LANDMARK[keepsLane ? 'besideLane' : sector.goal === 'boss' ? 'besideBoss' : 'usual'];
  const landmark = { x: x * (keepsLane ? 1 : random.pick([-1, 1])), y };
  FEATURES[sector.landmark](run, landmark);
  if (sector.terrain.length === 0) return;
  for (let cell = 0; cell < GRID.columns * GRID.rows; cell++) {
    const at = {
      x: (((cell % GRID.columns) + 0.5) / GRID.columns - 0.5) * arena.width + random.spread(GRID.stray),
      y: ((Math.floor(cell / GRID.columns) + 0.5) / GRID.rows - 0.5) * arena.height + random.spread(GRID.stray),
    };
    if (keepsLane && Math.abs(at.y) < LANE) at.y = at.y < 0 ? -LANE : LANE;
    if (Math.min(length(at.x, at.y), distance(at, landmark, arena)) > CLEARING)
      FEATURES[sector.terrain[cell % sector.terrain.length]](run, at);
  }
}
