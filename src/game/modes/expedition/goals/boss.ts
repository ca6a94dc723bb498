import { clamp } from '../../../../math/scalar';
import { wrapAngle } from '../../../../math/trig';
import { ENEMIES } from '../../../enemies';
import type { ReadonlyEnemy } from '../../../entities/enemy';
import { isOffStage } from '../../../entities/enemy';
import type { ReadonlyShip } from '../../../entities/ship';
import type { ReadonlyRun } from '../../../readonly-run';
import { partsOf } from '../../../systems/armour';
import { bearing, beyond, nearest } from '../../../systems/places';
import { placeEnemy } from '../../../systems/spawn';
import { ticks } from '../../../time';
import type { Destination } from '../../pilot';
import { menaceOf } from '../field/director';
import { formationOf, sendFormation } from '../field/formations';
import { DIFFICULTIES } from '../tables';
import type { Goal } from './goal';

/** A boss enters from this far north of the middle, at a speed that leaves it in view. */
const ENTRANCE = { y: 44, speed: 26 };
const HEALTH_SHARE = { base: 0.4, perShip: 0.6 };
/** The factor on a boss's health by region, to match the upgrades that the ship will have by then. */
const TOUGHNESS = [0.85, 1.3, 3.7];
const ESCORT = { every: ticks(17), menace: 2 };
/** The autopilot circles a large enemy at `radii` of its radii plus `room` units, in steps of `step` radians. */
const SIEGE = { radii: 1.6, room: 13, step: 0.75, within: 7 };

export const bossOf = (run: ReadonlyRun): ReadonlyEnemy | undefined => run.enemies.find(({ traits }) => traits.isBoss);

/** The way round a large enemy to its nearest weak point. */
export function siegeOf(run: ReadonlyRun, enemy: ReadonlyEnemy, ship: ReadonlyShip): Destination {
  const { position, radius } = enemy.body;
  const parts = partsOf(run, enemy).filter(({ traits }) => !traits.isPlate);
  const weakPoint = parts.find(({ traits }) => traits.conducts) ?? nearest(run, parts, { to: ship.body.position });
  const here = bearing(run, position, ship.body.position);
  const turn = weakPoint ? wrapAngle(bearing(run, position, weakPoint.body.position) - here) : 0;
  const spot = beyond(position, here + clamp(turn, -SIEGE.step, SIEGE.step), radius * SIEGE.radii + SIEGE.room);
  return { ...spot, within: Math.abs(turn) < 1 ? 2 * SIEGE.within : SIEGE.within };
}

export const BOSS: Goal = {
  startY: -14,
  begin({ run, state, sector }) {
    const boss = placeEnemy(run, ENEMIES[sector.enemies[0]], {
      at: { x: 0, y: ENTRANCE.y },
      velocity: { x: 0, y: -ENTRANCE.speed },
    });
    const forShips = HEALTH_SHARE.base + HEALTH_SHARE.perShip * run.ships.length;
    boss.maxHealth =
      boss.traits.health * TOUGHNESS[sector.region] * DIFFICULTIES[state.difficulty].bossHealth * forShips;
    boss.health = boss.maxHealth;
    boss.angle = -Math.PI / 2;
  },
  advance({ run, state, sector }) {
    const [boss, escort] = [bossOf(run), formationOf(sector.enemies[1])];
    if (boss && escort && !isOffStage(boss) && state.clock % ESCORT.every === 0 && menaceOf(run) < ESCORT.menace)
      sendFormation(run, escort.kind, { count: Math.round(escort.count) });
    return boss ? undefined : 'won';
  },
  status(run) {
    const boss = bossOf(run);
    return { progress: boss ? boss.health / boss.maxHealth : 0, boss: boss?.kind };
  },
  destination(run, _, ship) {
    const boss = bossOf(run);
    return boss && siegeOf(run, boss, ship);
  },
};
