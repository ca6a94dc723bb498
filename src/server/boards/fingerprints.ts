import { createHash } from 'node:crypto';
import type { ReadonlyRun } from '../../game/readonly-run';
import { digestOf } from '../../game/replay/digest';

/** A phrase is this many changes of steering in a row, with the ticks between them. */
const PHRASE = 8;
const SAMPLE = 16;
/** With fewer different phrases than this, two honest runs could be alike by chance. */
const FEWEST_PHRASES = 32;

/** What tells that one run is a copy of another. */
export interface Fingerprints {
  /** Of how it ended. */
  ending: number;
  /** A sample of its steering. */
  phrases: number[];
}

/** Two runs that share this many of their samples were steered alike for about half of their length. */
export const SHARED_IN_A_COPY = SAMPLE / 2;

const hashOf = (parts: readonly unknown[]): number =>
  createHash('sha256').update(parts.join()).digest().readUIntBE(0, 6);

/**
 * Takes a run's fingerprints as it is played through. A hash of the file would miss a copy with another name, with
 * presses that do nothing, with idle ticks, or with another ending. So this hashes short phrases of the steering, and
 * keeps the lowest hashes (MinHash): an edit changes only the phrases that it touches.
 */
export class Fingerprinter {
  private readonly changes: string[][] = [];
  private readonly last: { turn: number; tick: number }[] = [];
  private field = '';
  private run: ReadonlyRun | undefined;

  get result(): Fingerprints {
    const { run, field } = this;
    const phrases = this.changes.flatMap((changes) =>
      changes.slice(PHRASE - 1).map((_, at) => hashOf([field, ...changes.slice(at, at + PHRASE)])),
    );
    const distinct = [...new Set(phrases)].sort((a, b) => a - b);
    return {
      ending: hashOf([field, run?.tick, run?.score, run && digestOf(run)]),
      phrases: distinct.length < FEWEST_PHRASES ? [] : distinct.slice(0, SAMPLE),
    };
  }

  take(run: ReadonlyRun): void {
    // Not the seed, since many seeds give the same random numbers.
    this.field ||= `${run.mode.id} ${run.random.state}`;
    this.run = run;
    for (const { player, turn, status } of run.ships) {
      const last = this.last[player] ?? { turn: 0, tick: 0 };
      if (status !== 'flying' || turn === last.turn) continue;
      this.changes[player] ??= [];
      this.changes[player].push(`${run.tick - last.tick} ${turn}`);
      this.last[player] = { turn, tick: run.tick };
    }
  }
}
