import * as v from 'valibot';
import { fromBase64, toBase64 } from '../../schema/base64';
import { IDLE, type Input } from '../input';
import { MODES, modeOf } from '../modes';
import { tuningChanges } from '../modes/dials';
import type { RunOptions } from '../options';
import type { ReadonlyRun } from '../readonly-run';
import { snapshot } from '../snapshot';
import { DIGEST_TICKS, digestOf } from './digest';
import { InputWriter, type WriterCheckpoint } from './input-writer';
import { LOG_LIMITS, type Log } from './log';

type Header = Omit<Log, 'ticks' | 'inputs' | 'lastDigest'>;

function headerOf(run: ReadonlyRun, start: Pick<Log, 'options' | 'snapshot'>): Header | undefined {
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
  readonly finalLog: Log | undefined;
}

/** Keeps the log of a run, from its start or from a save, until it is over. */
export class Recorder {
  private finalLog: Log | undefined;

  private constructor(
    private readonly run: ReadonlyRun,
    private readonly header: Header,
    private readonly writer = new InputWriter(run.tick),
  ) {}

  /** Returns undefined for a mode that is not recorded. */
  static starting(run: ReadonlyRun, given: RunOptions): Recorder | undefined {
    const { arena, botsFor, options: schemas } = MODES[modeOf(run)];
    const { rules: _rules, ...own } = v.parse(v.object(schemas), given) as Log['options'];
    if (botsFor) own.bots = botsFor(own, given.players ?? 1);
    const options = arena || given.aspect === undefined ? own : { ...own, aspect: given.aspect };
    const header = headerOf(run, { options, snapshot: null });
    return header && new Recorder(run, header);
  }

  /** Continues the save's log if that ends just where the run now is, and otherwise begins a new log. */
  static resuming(run: ReadonlyRun, log: Log | undefined): Recorder | undefined {
    if (run.over || !MODES[modeOf(run)].replays) return undefined;
    if (log?.lastDigest !== digestOf(run)) {
      const header = headerOf(run, { options: {}, snapshot: JSON.stringify(snapshot(run)) });
      return header && new Recorder(run, header);
    }
    const writer = new InputWriter(run.tick, fromBase64(log.inputs));
    // A digest does not cover the tuning, and the save may have been edited.
    writer.retune(run.tick, tuningChanges(run.tuning));
    return new Recorder(run, { ...log }, writer);
  }

  /** The log up to now, or to the run's end. Undefined once the run has passed a limit. */
  log(): Log | undefined {
    const { run, header, writer } = this;
    if (this.finalLog || !this.isRecording) return this.finalLog;
    const inputs = toBase64(writer.endedAt(run.tick));
    return { ...header, digests: [...header.digests], ticks: run.tick, inputs, lastDigest: digestOf(run) };
  }

  /** Call this after each tick, with that tick's inputs. */
  ticked(inputs: readonly Input[]): void {
    const { run, header } = this;
    if (!this.isRecording) return;
    for (let player = 0; player < header.players; player++)
      this.writer.write(run.tick - 1, player, inputs[player] ?? IDLE);
    if (run.tick % DIGEST_TICKS === 0) header.digests = [...header.digests, digestOf(run)];
    if (run.over) this.finalLog = this.log();
  }

  retuned(): void {
    if (this.isRecording) this.writer.retune(this.run.tick, tuningChanges(this.run.tuning));
  }

  checkpoint(): RecorderCheckpoint {
    return { writer: this.writer.checkpoint(), digests: this.header.digests, finalLog: this.finalLog };
  }

  rewind({ writer, digests, finalLog }: RecorderCheckpoint): void {
    this.writer.rewind(writer);
    this.header.digests = digests;
    this.finalLog = finalLog;
  }

  private get isRecording(): boolean {
    // The end of a log takes up to four bytes.
    return !this.finalLog && this.run.tick <= LOG_LIMITS.ticks && this.writer.length + 4 <= LOG_LIMITS.inputBytes;
  }
}
