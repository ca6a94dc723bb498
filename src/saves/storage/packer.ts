import type { Step } from '../model/migrations';
import { encodeRecord, inspectRecord, type Packed, type Storable } from './record';

/** Does the heavy work on records: validation, JSON and checksums. */
export interface Packer {
  encode(contents: Storable, writer: string): Promise<Packed>;
  inspect(record: unknown): Promise<ReturnType<typeof inspectRecord>>;
}

/** Wraps each piece of work that holds up the page, for the profiler. */
export type Timed = <T>(work: () => T) => T;

export function inlinePacker(steps: readonly Step[], timed: Timed): Packer {
  return {
    encode: async (contents, writer) => timed(() => encodeRecord(contents, writer, steps)),
    inspect: async (record) => timed(() => inspectRecord(record, steps)),
  };
}
