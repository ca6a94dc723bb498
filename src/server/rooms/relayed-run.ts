import type { RunOptions } from '../../game/options';
import type { InputBatch } from '../../net/wire';
import { decodeInputs, encodeInputs, encodeJson } from '../../net/wire';

/** What a room knows of who flew a run. It tells the leaderboards as the run goes on, and at its end. */
export interface RelayedRun {
  /** The same in every report of one run. */
  id: string;
  /** The hashes of the leaderboard tokens of the members who began it. */
  tokens: string[];
  options: RunOptions;
  /** From the run's start, with seats counted from 0. */
  inputs: Pick<InputBatch, 'upTo' | 'changes'>;
  /** For each window of `MARK_TICKS`: the date at which its ticks reached the server, on average. */
  arrivals: number[];
  /** The autopilot stood in for more than a brief drop. */
  hadAutopilot: boolean;
}
type Flight = Pick<RelayedRun, 'options' | 'inputs' | 'arrivals'>;

const NEWLINE = 10;

/** A line of JSON, and then the inputs. */
export function encodeRelayed({ options, arrivals, inputs }: Flight): Uint8Array {
  const header = encodeJson({ options, arrivals });
  return Buffer.concat([header, Uint8Array.of(NEWLINE), encodeInputs({ game: 0, seat: 0, ...inputs })]);
}

export function decodeRelayed(bytes: Uint8Array): Flight {
  const lineEnd = bytes.indexOf(NEWLINE);
  const header = JSON.parse(new TextDecoder().decode(bytes.subarray(0, lineEnd)));
  return { ...header, inputs: decodeInputs(bytes.subarray(lineEnd + 1)) };
}
