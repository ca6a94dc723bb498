import { namesOf } from '../../schema/tables';
import { MODES, modeOf } from '../modes';
import type { ReadonlyRun } from '../readonly-run';
import { TICKS_PER_SECOND } from '../time';
import { DIGEST_TICKS, digestOf } from './digest';
import type { Log } from './log';
import { Playback } from './playback';
/** A log, and what its run is said to have come to. */
export type ClaimedLog = Log & { score: number; variant: string };

export interface Outcome {
  wave: number;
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

/** Plays it through, and throws the reason if it is not what it says. `watch` sees the run at every tick. */
export function verify(log: ClaimedLog, watch?: (run: ReadonlyRun) => void): Outcome {
  const playback = new Playback(log);
  const { run } = playback;
  checkStart(log, run);
  watch?.(run);
  for (let due = 1; run.tick < log.ticks; ) {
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
    mislabelled: MODES[log.mode].replays?.isMislabelled?.(run.mode.state),
  };
  const flaw = namesOf(flaws).find((name) => flaws[name]);
  return { wave: run.wave, over: run.over, flaw };
}

export const FLAWS: Record<NonNullable<Outcome['flaw']>, string> = {
  resumed: 'It begins from a save, and how the run got there is not recorded.',
  tuned: 'It was flown with changed tuning.',
  mislabelled: 'It was not flown on the field that it names.',
};
