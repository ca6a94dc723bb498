import * as v from 'valibot';
import { fromBase64, toBase64 } from '../../schema/base64';
import type { Input } from '../input';
import { IDLE } from '../input';
import { MODES, modeOf } from '../modes';
import { tuningChanges } from '../modes/dials';
import type { RunOptions } from '../options';
import type { ReadonlyRun } from '../readonly-run';
import { snapshot } from '../snapshot';
import { DIGEST_TICKS, digestOf } from './digest';
import type { WriterCheckpoint } from './input-writer';
import { InputWriter } from './input-writer';
import type { Log } from './log';
import { LOG_LIMITS } from './log';

type Opening = Omit<Log, 'ticks' | 'inputs' | 'lastDigest'>;

function openingOf(run: ReadonlyRun, start: Pick<Log, 'options' | 'snapshot'>): Opening | undefined {
  const mode = modeOf(run);
  const rules = MODES[mode].replays?.rulesOf(run.mode.state);
  if (rules === undefined || run.over) return undefined;
  const { seed, tick: from, ships } = run;
  const tuning = tuningChanges(run.tuning);
  return { mode, rules, seed, players: ships.length, ...start, tuning, from, digests: [digestOf(run)] };
}

export interface RecorderCheckpoint {
  readonly writer: WriterCheckpoint;
  readonly digests: Log['digests'];
  readonly ending: Log | undefined;
}

/** Keeps the log of a run, from its start or from a save, until it is over. */
export class Recorder {
  private ending: Log | undefined;

  private constructor(
    private readonly run: ReadonlyRun,
    private readonly opening: Opening,
    private readonly writer = new InputWriter(run.tick),
  ) {}

  /** Nothing, for a mode that is not recorded. */
  static starting(run: ReadonlyRun, given: RunOptions): Recorder | undefined {
    const { arena, botsFor, options: schemas } = MODES[modeOf(run)];
    const { rules: _rules, ...own } = v.parse(v.object(schemas), given) as Log['options'];
    if (botsFor) own.bots = botsFor(own, given.players ?? 1);
    const options = arena || given.aspect === undefined ? own : { ...own, aspect: given.aspect };
    const opening = openingOf(run, { options, snapshot: null });
    return opening && new Recorder(run, opening);
  }

  /** It adds to the save's log if that ends just where the run now is, and otherwise begins one here. */
  static resuming(run: ReadonlyRun, log: Log | undefined): Recorder | undefined {
    if (run.over || !MODES[modeOf(run)].replays) return undefined;
    if (log?.lastDigest !== digestOf(run)) {
      const opening = openingOf(run, { options: {}, snapshot: JSON.stringify(snapshot(run)) });
      return opening && new Recorder(run, opening);
    }
    const writer = new InputWriter(run.tick, fromBase64(log.inputs));
    // A digest does not cover the tuning, and the save may have been edited.
    writer.retune(run.tick, tuningChanges(run.tuning));
    return new Recorder(run, { ...log }, writer);
  }

  /** The run up to now, or to its end. Nothing if that is past a limit. */
  log(): Log | undefined {
    const { run, opening, writer } = this;
    if (this.ending || !this.isRecording) return this.ending;
    const inputs = toBase64(writer.endedAt(run.tick));
    return { ...opening, digests: [...opening.digests], ticks: run.tick, inputs, lastDigest: digestOf(run) };
  }

  /** After each tick, with the inputs that it had. */
  ticked(inputs: readonly Input[]): void {
    const { run, opening } = this;
    if (!this.isRecording) return;
    for (let player = 0; player < opening.players; player++)
      this.writer.write(run.tick - 1, player, inputs[player] ?? IDLE);
    if (run.tick % DIGEST_TICKS === 0) opening.digests = [...opening.digests, digestOf(run)];
    if (run.over) this.ending = this.log();
  }

  retuned(): void {
    if (this.isRecording) this.writer.retune(this.run.tick, tuningChanges(this.run.tuning));
  }

  checkpoint(): RecorderCheckpoint {
    return { writer: this.writer.checkpoint(), digests: this.opening.digests, ending: this.ending };
  }

  rewind({ writer, digests, ending }: RecorderCheckpoint): void {
    this.writer.rewind(writer);
    this.opening.digests = digests;
    this.ending = ending;
  }

  private get isRecording(): boolean {
    // The end of a log takes up to four bytes.
    return !this.ending && this.run.tick <= LOG_LIMITS.ticks && this.writer.length + 4 <= LOG_LIMITS.inputBytes;
  }
}
