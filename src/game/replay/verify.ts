import type { Size } from '../../math/wrap';
import { namesOf } from '../../schema/tables';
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
  /** An ISO string. Without it, the replay's own date is taken to have come. */
  now?: string;
  workLimit?: number;
  /** Sees the run at every tick. */
  watch?(run: ReadonlyRun): void;
}

export class TooMuchWorkError extends Error {
  constructor(limit: number) {
    super(
      `The replay is too heavy to play through: it needs more than the limit of ${limit / 1e6} million body-ticks.`,
    );
  }
}

export interface Outcome {
  wave: number;
  /** In Arcade and Siege it has the shape of the player's window. */
  arena: Size;
  /** False for a run that was left unfinished. */
  over: boolean;
  /** Why a replay that plays out as it says is still not verified. */
  flaw?: 'resumed' | 'tuned' | 'mislabelled';
}

function astray({ tick }: ReadonlyRun): Error {
  const seconds = Math.floor(tick / TICKS_PER_SECOND);
  return new Error(
    `The replay does not play out as it was recorded: it differs by ${seconds} s in. Its inputs or its set-up have been altered.`,
  );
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
  if (wrong) throw new Error(`The replay has been altered: its "${wrong}" is not that of its run.`);
  if (digestOf(run) !== log.digests[0]) throw astray(run);
}

/** Plays it through, and throws the reason if it is not what it says. */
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
    if (run.over) throw new Error('The replay has been altered: it goes on after its run has ended.');
    playback.step();
    if (run.tick % DIGEST_TICKS === 0 && digestOf(run) !== log.digests[due++]) throw astray(run);
    watch?.(run);
  }
  if (digestOf(run) !== log.lastDigest) throw astray(run);
  if (run.score !== log.score)
    throw new Error(`The score has been altered: the replay claims ${log.score}, and plays out to ${run.score}.`);
  const flaws = {
    resumed: log.snapshot !== null,
    tuned: playback.isTuned,
    mislabelled: MODES[log.mode].replays?.isMislabelled?.(run.mode.state, { seed: run.seed, date: log.date, now }),
  };
  const flaw = namesOf(flaws).find((name) => flaws[name]);
  return { wave: run.wave, over: run.over, arena: { ...run.arena }, flaw };
}

export const FLAWS: Record<NonNullable<Outcome['flaw']>, string> = {
  resumed: 'It begins from a save, and how the run got there is not recorded.',
  tuned: 'It was flown with changed tuning.',
  mislabelled: 'It is mislabelled: it was not flown on the field, or on the day, that it names.',
};
