import { createHash } from 'node:crypto';
import { isTimed, modeOf } from '../../game/modes';
import type { ReadonlyRun } from '../../game/readonly-run';
import { digestOf } from '../../game/replay/digest';
import { MARK_TICKS, MARKS_IN_A_COPY, ProgressMarks } from '../../game/replay/progress-marks';
import { tableKeyOf } from '../../saves/model/score-tables';

/** A phrase is this many changes of steering in a row, with the ticks between them. */
const PHRASE = 8;
/** With fewer different phrases than this, two honest runs could be alike by chance. */
const MIN_PHRASES = 32;
/** The same for a trick shot, whose phrases have the thrust and the tether too. With fewer it has no fingerprints at all. */
const MIN_TRICK_PHRASES = 8;

/**
 * For each kind of fingerprint: how many of a run's are stored, how many are looked up among the stored ones, and how many in
 * common make a copy. Far more are looked up than stored, so that what a copy adds cannot crowd out what it has taken.
 */
export const FINGERPRINT_KINDS = {
  /** The exact state that the run ended in. */
  ending: { stored: 1, lookedUp: 1, inACopy: 1 },
  /** The states that the run passed through, earliest first: a copy has to start as its original does. */
  marks: { stored: 24, lookedUp: 200, inACopy: MARKS_IN_A_COPY },
  /** The run's steering, lowest hash first. This catches the same inputs played a moment later, which give other states. */
  phrases: { stored: 16, lookedUp: 1000, inACopy: 8 },
};
export type FingerprintKind = keyof typeof FINGERPRINT_KINDS;

export interface Fingerprint {
  hash: number;
  /** The index of the `MARK_TICKS` window that the fingerprint comes from. */
  window: number;
}
export type Fingerprints = Record<FingerprintKind, Fingerprint[]>;

const hashOf = (parts: readonly unknown[]): number =>
  createHash('sha256').update(parts.join()).digest().readUIntBE(0, 6);
const windowOf = (tick: number): number => Math.floor(tick / MARK_TICKS);

/** Takes a run's fingerprints as it is played through. They are stored, so what goes into each may never change. */
export class Fingerprinter {
  private readonly progress = new ProgressMarks();
  /** By player. */
  private readonly changes: { text: string; turn: number; tick: number }[][] = [];
  private field = '';
  private run: ReadonlyRun | undefined;

  get hasAllStoredMarks(): boolean {
    return this.progress.marks.length >= FINGERPRINT_KINDS.marks.stored;
  }

  get result(): Fingerprints {
    const { run, field } = this;
    const marks = this.progress.marks.map(({ state, window }) => ({ hash: hashOf([field, 'mark', state]), window }));
    const phrases = this.phrases();
    const isTrick = run !== undefined && isTimed(modeOf(run));
    if (isTrick && phrases.length < MIN_TRICK_PHRASES) return { ending: [], marks: [], phrases: [] };
    return {
      ending: run?.over
        ? [{ hash: hashOf([field, run.tick, run.score, digestOf(run)]), window: windowOf(run.tick) }]
        : [],
      marks: isTrick ? [] : marks.slice(0, FINGERPRINT_KINDS.marks.lookedUp),
      phrases: phrases.length < MIN_PHRASES && !isTrick ? [] : phrases.slice(0, FINGERPRINT_KINDS.phrases.lookedUp),
    };
  }

  /** Call at the start, and after every tick. */
  take(run: ReadonlyRun): void {
    // Not the seed, since many seeds give the same random numbers.
    const isTrick = isTimed(modeOf(run));
    this.field ||= `${run.mode.id} ${isTrick ? tableKeyOf(run).variant : run.random.state}`;
    this.run = run;
    this.progress.take(run);
    for (const ship of run.ships) {
      const { player, status, thrust, grip } = ship;
      // A trick shot's turn builds up by itself, alike for everyone, so only its direction tells players apart.
      const turn = isTrick ? Math.sign(ship.turn) + 3 * Math.sign(thrust) + 9 * Number(grip?.whip === 0) : ship.turn;
      this.changes[player] ??= [];
      const last = this.changes[player].at(-1) ?? { turn: 0, tick: 0 };
      if (status === 'flying' && turn !== last.turn)
        this.changes[player].push({ text: `${run.tick - last.tick} ${turn}`, turn, tick: run.tick });
    }
  }

  private phrases(): Fingerprint[] {
    const windows = new Map<number, number>();
    for (const changes of this.changes)
      for (let end = changes.length; end >= PHRASE; end--) {
        const phrase = changes.slice(end - PHRASE, end);
        windows.set(hashOf([this.field, ...phrase.map(({ text }) => text)]), windowOf(changes[end - 1].tick));
      }
    return [...windows].map(([hash, window]) => ({ hash, window })).sort((a, b) => a.hash - b.hash);
  }
}
