import { ringWaitOf } from '../../game/modes/brawl/hazards';
import { isMatchWon } from '../../game/modes/brawl/rounds';
import {
  arenaNameOf,
  type BrawlState,
  handicapOf,
  LESSON_STEPS,
  type ReadonlyBrawlState,
} from '../../game/modes/brawl/state';
import type { ReadonlyBrawlRun } from '../../game/modes/brawl/tuning';
import { winsNeeded } from '../../game/modes/brawl/tuning';
import type { Handicap } from '../../game/modes/seats';
import type { ReadonlyRun } from '../../game/readonly-run';
import { ticks } from '../../game/time';
import type { Point } from '../../math/wrap';
import type { Services } from '../../shell/services';
import type { Session } from '../../shell/session';
import { t } from '../../text';
import type { Lesson } from '../text';
import { seatClass } from './seat';
import { arenaText, VARIANT_TEXT } from './text';
import { killLine, LESSONS, type Names, namesIn } from './words';

/** How long "Fight", a kill, and the news of the ring or of a ghost each stay up. */
const SHOWN = { fight: ticks(0.6), kill: ticks(3), hint: ticks(3.5) };

export interface SeatModel {
  name: string;
  color: string;
  wins: number;
  inheritedWins: number;
  isOut: boolean;
  isOwn: boolean;
  hasSpareHull: boolean;
  handicap: Handicap;
  /** During the countdown: where the seat's ship is on the screen, from −1 to 1. */
  place?: Point;
}

export interface Call {
  kind: 'countdown' | 'fight' | 'result' | 'replay';
  title: string;
  /** What `title` has won, when it names a winner. */
  prize?: 'round' | 'match';
  above?: string;
  detail?: string;
  color?: string;
}

export interface BrawlHudModel {
  seats: SeatModel[];
  phase: BrawlState['phase'];
  toWin: number;
  isWaiting: boolean;
  call: Call | undefined;
  note: string | undefined;
  lesson: Lesson | undefined;
}

const stateOf = ({ mode }: ReadonlyRun): ReadonlyBrawlState => mode.state as BrawlState;

/** A round's result comes from the session's run, which online is the confirmed one. The clock is that of the run on show. */
function callOf(run: ReadonlyBrawlRun, shown: ReadonlyRun, names: Names): Call | undefined {
  const [state, { phase, clock, round, wins }] = [stateOf(run), stateOf(shown)];
  if (phase === 'fight')
    return clock < SHOWN.fight ? { kind: 'fight', title: t('Fight', {}, 'called as a round begins') } : undefined;
  if (phase === 'ready') {
    const { name, hint } = arenaText(stateOf(shown), arenaNameOf(stateOf(shown)));
    const matchPoint = wins.includes(winsNeeded(run, state) - 1) ? ` · ${t('match point')}` : '';
    const above = t('Round {number}', { number: round }) + matchPoint;
    const { variant = 'classic' } = state;
    if (variant === 'classic') return { kind: 'countdown', above, title: name, detail: hint };
    const text = VARIANT_TEXT[variant];
    return { kind: 'countdown', above: `${above} · ${name}`, title: text.name(), detail: text.rule() };
  }
  const last = state.history.at(-1);
  if (state.phase !== 'over' || !last || run.over) return undefined;
  const { winner, lastKill } = last;
  const detail = lastKill ? killLine(lastKill, names) : undefined;
  if (shown.mode.view.killCam?.(shown)) return { kind: 'replay', above: t('Replay', {}, 'noun'), title: detail ?? '' };
  if (winner === null) return { kind: 'result', title: t('A draw') };
  const prize = isMatchWon(run, state) ? 'match' : 'round';
  return { kind: 'result', prize, title: names.sideOf(winner), color: seatClass(run, winner) };
}

function noteOf({ run, viewpoint }: Session, names: Names): string | undefined {
  const state = stateOf(run);
  const kill = state.kills.at(-1);
  const ringAge = state.clock - ticks(ringWaitOf(run as ReadonlyBrawlRun, state));
  if (viewpoint.ships.some(({ player }) => state.seats[player].isClaimed))
    return t('You take over from this bot in the next round');
  if (state.phase !== 'fight') return undefined;
  if (kill && run.tick - kill.tick < SHOWN.kill) return killLine(kill, names);
  if (
    !viewpoint.isShared &&
    viewpoint.ships.some(({ status, since }) => status === 'out' && since < SHOWN.kill + SHOWN.hint)
  )
    return t('You are a ghost. Your shots still shove, and cut ropes');
  return ringAge >= 0 && ringAge < SHOWN.hint ? t('The ring of fire is closing') : undefined;
}

export function brawlHudModel({ runner, saves, view }: Services): BrawlHudModel {
  const { session, driver } = runner;
  const run = session.run as ReadonlyBrawlRun;
  const shown = driver.viewpoint.run;
  const state = stateOf(run);
  const names = namesIn(state, driver, saves.profile.name);
  const isWatching = session.viewpoint.ships.length === run.ships.length && session.drive !== undefined;
  const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x * 100) / 100, y: Math.round(y * 100) / 100 });
  const step = LESSON_STEPS.at(state.lessonStep);
  return {
    seats: run.ships.map(({ player, status }) => ({
      name: names.of(player),
      color: seatClass(run, player),
      wins: state.wins[player],
      inheritedWins: driver.takeovers?.[player]?.wins ?? 0,
      isOut: status === 'out',
      isOwn: !isWatching && session.viewpoint.owns(player),
      hasSpareHull: state.seats[player].hasSpareHull,
      handicap: handicapOf(state, player),
      place:
        stateOf(shown).phase === 'ready' || (state.phase === 'lesson' && step === 'hook' && state.clock < SHOWN.hint)
          ? rounded(view.rig.project(shown.ships[player].body.position))
          : undefined,
    })),
    isWaiting: session.clock === 'waiting',
    toWin: winsNeeded(run, state),
    call: callOf(run, shown, names),
    note: noteOf(session, names),
    lesson: state.phase === 'lesson' && step ? LESSONS[step] : undefined,
    phase: stateOf(shown).phase,
  };
}
