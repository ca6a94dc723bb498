import { ENEMIES } from '../../../enemies';
import type { ReadonlyEnemy } from '../../../entities/enemy';
import type { ReadonlyRun } from '../../../readonly-run';
import { addEnemy } from '../../../systems/spawn';
import { ticks } from '../../../time';
import { DIFFICULTIES } from '../tables';
import type { Goal } from './goal';
import { every, sendRock } from './pressure';

/** In shares of the arena's height. */
const BOSS_Y = 0.18;
const FIRST_ATTACK = ticks(4);
const HEALTH_SHARE = { base: 0.4, perShip: 0.6 };
const ROCKS = { gap: 16, count: 5 };

const bossOf = (run: ReadonlyRun): ReadonlyEnemy | undefined => run.enemies.find(({ traits }) => traits.isBoss);

export const BOSS: Goal = {
  startY: -0.32,

  begin({ run, state, sector }) {
    const boss = addEnemy(run, ENEMIES[sector.enemies[0]], { at: { x: 0, y: run.arena.height * BOSS_Y } });
    const forShips = HEALTH_SHARE.base + HEALTH_SHARE.perShip * run.ships.length;
    boss.health = boss.health * DIFFICULTIES[state.difficulty].bossHealth * forShips;
    boss.maxHealth = boss.health;
    boss.angle = -Math.PI / 2;
    boss.cooldown = FIRST_ATTACK;
  },

  advance(flight) {
    if (every(flight, ROCKS.gap) && flight.run.rocks.length < ROCKS.count) sendRock(flight);
    return bossOf(flight.run) ? undefined : 'won';
  },

  status(run) {
    const boss = bossOf(run);
    return { progress: boss ? boss.health / boss.maxHealth : 0, boss: boss?.kind };
  },
};
