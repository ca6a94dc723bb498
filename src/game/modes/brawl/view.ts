import type { ReadonlyShip } from '../../entities/ship';
import { AT_REST } from '../../systems/bodies';
import type { ModeView, SlowMotionClip } from '../view';
import { isInCatchReach } from './catch-timing';
import { threatTo } from './flights';
import { isRingClosing, ringRadius } from './hazards';
import { isMatchWon, PAUSE } from './rounds';
import type { ReadonlyBrawlState } from './state';
import { arenaOf, sideOf } from './state';
import type { ReadonlyBrawlRun } from './tuning';
import { winsNeeded } from './tuning';
import { variantOf } from './variants';

const TENSION = { resting: 0.15, fight: 0.45, ring: 0.35, matchPoint: 0.15, perReturn: 0.12 };
/** The last kill is shown again from so many ticks before it to so many after. */
const CLIP = { before: 46, after: 20 };
const CAMERA_MARGIN = { x: 2, y: 4.2 };

export interface ShipSigns {
  hasSpareHull: boolean;
  /** 0…1: how near the fire has brought the ship to its end. */
  burn: number;
  /** The player who is swinging the ship, or has just thrown it. */
  flungBy: number | null;
  /** Set while a rock is coming that the ship could catch: how near that rock must be, and whether it is. */
  catching?: { reach: number; isInReach: boolean };
}

export function signsOf(run: ReadonlyBrawlRun, state: ReadonlyBrawlState, ship: ReadonlyShip): ShipSigns {
  const { hasSpareHull, burn, flung, pushedBy, resting, reaching } = state.seats[ship.player];
  const isBusy = ship.grip || ship.rewinding > 0 || (resting > 0 && reaching === 0) || flung > 0;
  const threat = isBusy ? undefined : threatTo(run, state, ship);
  return {
    hasSpareHull,
    burn,
    flungBy: flung > 0 ? pushedBy : null,
    catching: threat && { reach: run.tuning.brawlCatchReach, isInReach: isInCatchReach(run, ship, threat.rock) },
  };
}

/** The radius outside which ships burn, or undefined until the ring of fire begins to close. */
export function safeRadius(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): number | undefined {
  const radius = ringRadius(run, state);
  return isRingClosing(run, radius) ? radius : undefined;
}

function lastKillClip({ over }: ReadonlyBrawlRun, state: ReadonlyBrawlState): SlowMotionClip | undefined {
  const kill = state.history.at(-1)?.lastKill;
  const share = (state.clock - PAUSE.before) / PAUSE.replay;
  if (!kill || over || state.phase !== 'over' || share < 0 || share >= 1) return undefined;
  const span = CLIP.before + CLIP.after;
  const from = kill.tick - CLIP.before;
  return { from, tick: from + share * span, speed: span / PAUSE.replay, victim: kill.victim };
}

function tensionOf(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  if (state.phase !== 'fight') return TENSION.resting;
  const isMatchPoint = state.wins.includes(winsNeeded(run, state) - 1);
  const rally = Math.max(0, ...state.flights.map(({ returns }) => returns));
  const { fight, ring, matchPoint, perReturn } = TENSION;
  return Math.min(
    1,
    fight +
      ring * Number(isRingClosing(run, ringRadius(run, state))) +
      matchPoint * Number(isMatchPoint) +
      perReturn * rally,
  );
}

/** The next arena's sky comes with the cut back from the slow motion, so that it is never seen changing in a fight. */
function skyOf(run: ReadonlyBrawlRun, state: ReadonlyBrawlState): number {
  const isNext = state.phase === 'over' && state.clock >= PAUSE.before + PAUSE.replay && !isMatchWon(run, state);
  return arenaOf(isNext ? { ...state, round: state.round + 1 } : state).level.sky;
}

export function brawlView(state: ReadonlyBrawlState): ModeView<ReadonlyBrawlRun> {
  return {
    buttons: variantOf(state).hasNoShields ? ['tether', 'fire'] : ['tether', 'fire', 'shield'],
    fixedCameraMargin: CAMERA_MARGIN,
    confirmsWrecks: true,
    hasOwnEnding: true,
    teachesTether: true,
    hasChosenSeats: true,
    colorOf: (player) => (state.teams ? 2 * sideOf(state, player) : player),
    killCam: (run) => lastKillClip(run, state),
    mood: (run) => ({ tension: tensionOf(run, state), sky: skyOf(run, state), music: 'brawl' }),
    currentAt: (_, at) => arenaOf(state).currentAt(at) ?? AT_REST,
  };
}
