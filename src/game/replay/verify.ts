import type { Size } from '../../math/wrap';
import { CodedError } from '../../schema/coded-error';
import { namesOf } from '../../schema/tables';
import type { REPLAY_FLAWS } from '../../text/replays';
import { MODES, modeOf } from '../modes';
import type { ReadonlyRun } from '../readonly-run';
import { TICKS_PER_SECOND } from '../time';
import { DIGEST_TICKS, digestOf } from './digest';
import type { Log } from './log';
import { Playback } from './playback';

/** A log, and what its run is said to have come to. */
export type ClaimedLog = Log & { score: number; variant: string; date: string };

/**
 * The most work that a replay gets unless more is asked for, in bodies and contacts summed over its ticks. A file of a few
 * hundred bytes could otherwise take hours. The largest Storm in the menus comes to a fifth of it.
 */
export const WORK_LIMIT = 300e6;

export interface VerifyOptions {
  /** The present, as an ISO string. Defaults to the replay's own date. */
  now?: string;
  workLimit?: number;
  /** Called with the run at the start and after every tick. */
  watch?(run: ReadonlyRun): void;
}

export class TooMuchWorkError extends CodedError {
  constructor(limit: number) {
    super('tooMuchWork', { millions: limit / 1e6 });
  }
}

export interface Outcome {
  wave: number;
  /** In Arcade and Siege the arena has the shape of the player's window. */
  arena: Size;
  /** False for a run that was left unfinished. */
  over: boolean;
  /** Why a replay that plays out as it says is still not verified. */
  flaw?: keyof typeof REPLAY_FLAWS;
}

function diverged({ tick }: ReadonlyRun): Error {
  return new CodedError('diverged', { seconds: Math.floor(tick / TICKS_PER_SECOND) });
}

function checkStart(log: ClaimedLog, run: ReadonlyRun): void {
  const { replays, variant } = MODES[modeOf(run)];
  const found = {
    mode: modeOf(run),
    rules: replays?.rulesOf(run.mode.state),
    seed: run.seed,
    players: run.ships.length,
    from: run.tick,
    variant: variant?.(run.mode.state, run.seed) ?? '',
  };
  const wrong = namesOf(found).find((name) => found[name] !== log[name]);
  if (wrong) throw new CodedError('wrongField', { field: wrong });
  if (digestOf(run) !== log.digests[0]) throw diverged(run);
}

/** Plays a log through, and throws if the run does not match its claims. */
export function verify(
  log: ClaimedLog,
  { now = log.date, workLimit = WORK_LIMIT, watch }: VerifyOptions = {},
): Outcome {
  const playback = new Playback(log);
  const { run } = playback;
  checkStart(log, run);
  watch?.(run);
  // A field that would pass the limit just by staying as it is need not be begun.
  if (run.rocks.length * (log.ticks - log.from) > workLimit) throw new TooMuchWorkError(workLimit);
  for (let due = 1, work = 0; run.tick < log.ticks; ) {
    work += playback.workOfLastTick;
    if (work > workLimit) throw new TooMuchWorkError(workLimit);
    if (run.over) throw new CodedError('pastItsEnd');
    playback.step();
    if (run.tick % DIGEST_TICKS === 0 && digestOf(run) !== log.digests[due++]) throw diverged(run);
    watch?.(run);
  }
  if (digestOf(run) !== log.lastDigest) throw diverged(run);
  if (run.score !== log.score) throw new CodedError('wrongScore', { claimed: log.score, actual: run.score });
  const flaws = {
    resumed: log.snapshot !== null,
    tuned: playback.isTuned,
    mislabelled: MODES[log.mode].replays?.isMislabelled?.(run.mode.state, { seed: run.seed, date: log.date, now }),
  };
  const flaw = namesOf(flaws).find((name) => flaws[name]);
  return { wave: run.wave, over: run.over, arena: { ...run.arena }, flaw };
}
