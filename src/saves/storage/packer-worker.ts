import { expose } from 'comlink';
import type { Snapshot } from '../../game/snapshot/schema';
import { toReply } from '../../schema/coded-error';
import { STEPS } from '../model/migrations';
import { encodeRecord, inspectRecord, type Storable } from './record';

const slices: Snapshot['rocks'][] = [];

const api = {
  /** A run's rocks are sent ahead of it, in slices. */
  addRocks: (rocks: Snapshot['rocks']) => void slices.push(rocks),
  encode(contents: Storable, writer: string) {
    if (contents.kind === 'slot') contents.save.run.rocks = slices.splice(0).flat();
    return toReply(() => encodeRecord(contents, writer, STEPS));
  },
  inspect: (record: unknown) => inspectRecord(record, STEPS),
};
export type PackerApi = typeof api;

expose(api);
