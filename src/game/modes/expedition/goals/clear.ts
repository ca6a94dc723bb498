import { clamp } from '../../../../math/scalar';
import type { ReadonlyEnemy } from '../../../entities/enemy';
import type { ReadonlyRun } from '../../../readonly-run';
import { direct } from '../field/director';
import { sendFormation } from '../field/formations';
import { announce } from '../state';
import { siegeOf } from './boss';
import type { Goal } from './goal';
import { placeOf } from './goal';

const WAVES = 6;

const leaderOf = (run: ReadonlyRun): ReadonlyEnemy | undefined => run.enemies.find(({ kind }) => kind === 'gunship');

/** Each peak is a wave, and the last has a leader. It comes to the player, and the rest flee when it falls. */
export const CLEAR: Goal = {
  advance(flight) {
    const { run, state } = flight;
    const { scene } = state;
    const { peaks, isLeaderOut } = scene;
    if (isLeaderOut && !leaderOf(run)) return 'won';
    direct(flight, isLeaderOut ? 0.5 : 1);
    if (scene.peaks === peaks || isLeaderOut || ++state.goalCount < WAVES) return undefined;
    scene.isLeaderOut = true;
    sendFormation(run, 'gunship', { count: 1 });
    announce(run, { id: 'debut', kind: 'gunship' });
    return undefined;
  },
  status(run, { goalCount }) {
    const leader = leaderOf(run);
    if (leader) return { progress: leader.health / leader.maxHealth, boss: leader.kind };
    const wave = clamp(goalCount, 1, WAVES);
    return { progress: (wave - 1) / WAVES, count: { done: wave, of: WAVES } };
  },
  waypoints: (run) => [leaderOf(run)].flatMap((leader) => (leader ? placeOf(leader) : [])),
  destination(run, _, ship) {
    const leader = leaderOf(run);
    return leader && siegeOf(run, leader, ship);
  },
};
