import { AT_REST } from '../../systems/bodies';
import type { ModeView, RivalView } from '../view';
import { isInCatchReach } from './catch-timing';
import { flightOf, threatTo } from './flights';
import { isGhost } from './ghosts';
import { isRingClosing, ringRadius } from './hazards';
import { isMatchWon, PAUSE } from './rounds';
import type { ReadonlyBrawlState } from './state';
import { arenaOf, sideOf } from './state';
import type { ReadonlyBrawlRun } from './tuning';

const TENSION = { resting: 0.15, fight: 0.45, ring: 0.35, matchPoint: 0.15, perReturn: 0.12 };
/** The last kill is shown again from so many ticks before it to so many after. */
const CLIP = { before: 46, after: 20 };

function rivalView(state: ReadonlyBrawlState): RivalView<ReadonlyBrawlRun> {
  return {
    colorOf: (player) => (state.teams ? 2 * sideOf(state, player) : player),
    walls() {
      const { hasSides, hasTopAndBottom } = arenaOf(state);
      return { hasSides, hasTopAndBottom };
    },
    safeRadius(run) {
      const radius = ringRadius(run, state);
      return isRingClosing(radius) ? radius : undefined;
    },
    signsOf(run, ship) {
      const { hasSpareHull, burn, flung, pushedBy, resting, reaching } = state.seats[ship.player];
      const threat =
        ship.grip || ship.rewinding > 0 || (resting > 0 && reaching === 0) || flung > 0
          ? undefined
          : threatTo(run, state, ship);
      return {
        hasSpareHull,
        burn,
        flungBy: flung > 0 ? pushedBy : null,
        catching: threat && { reach: run.tuning.brawlCatchReach, isInReach: isInCatchReach(run, ship, threat.rock) },
      };
    },
    returnsOf: (rock) => flightOf(state, rock)?.returns ?? 0,
    isGhost,
    slowMotion({ over }) {
      const kill = state.history.at(-1)?.lastKill;
      const share = (state.clock - PAUSE.before) / PAUSE.replay;
      if (!kill || over || state.phase !== 'over' || share < 0 || share >= 1) return undefined;
      const span = CLIP.before + CLIP.after;
      const from = kill.tick - CLIP.before;
      return { from, tick: from + share * span, speed: span / PAUSE.replay, victim: kill.victim };
    },
  };
}

function tensionOf(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  if (state.phase !== 'fight') return TENSION.resting;
  const isMatchPoint = state.wins.includes(run.tuning.brawlWins - 1);
  const rally = Math.max(0, ...state.flights.map(({ returns }) => returns));
  const { fight, ring, matchPoint, perReturn } = TENSION;
  return Math.min(
    1,
    fight +
      ring * Number(isRingClosing(ringRadius(run, state))) +
      matchPoint * Number(isMatchPoint) +
      perReturn * rally,
  );
}

/** The next arena's sky comes with the cut back from the slow motion, so that it is never seen changing in a fight. */
function skyOf(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  const isNext = state.phase === 'over' && state.clock >= PAUSE.before + PAUSE.replay && !isMatchWon(run, state);
  return arenaOf(isNext ? { ...state, round: state.round + 1 } : state).sky;
}

export function brawlView(state: ReadonlyBrawlState): ModeView<ReadonlyBrawlRun> {
  return {
    buttons: ['tether', 'fire', 'shield'],
    rivals: rivalView(state),
    mood: (run) => ({ tension: tensionOf(run, state), sky: skyOf(run, state), music: 'brawl' }),
    currentAt(_, at) {
      const { flowAt, hasCurrent } = arenaOf(state);
      return flowAt && hasCurrent ? flowAt(at) : AT_REST;
    },
  };
}
