import type { Snapshot } from '../../game/snapshot/schema';
import { STEPS } from '../model/migrations';
import type { PackerReply, PackerRequest } from './packer';
import { encodeRecord, inspectRecord } from './record';

const slices: Snapshot['rocks'][] = [];

function answer(request: Exclude<PackerRequest, { rocks: unknown }>): PackerReply {
  if ('inspect' in request) return { result: inspectRecord(request.inspect, STEPS) };
  const { encode: contents, writer } = request;
  if (contents.kind === 'slot') contents.save.run.rocks = slices.splice(0).flat();
  try {
    return { result: encodeRecord(contents, writer, STEPS) };
  } catch (error) {
    return { unsavable: (error as Error).message };
  }
}

addEventListener('message', ({ data }: MessageEvent<PackerRequest>) => {
  if ('rocks' in data) slices.push(data.rocks);
  else postMessage(answer(data));
});
