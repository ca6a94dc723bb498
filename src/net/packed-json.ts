import { deflateSync } from 'fflate';
import { inflateExactly } from '../saves/formats/inflate';
import { encodeJson } from './wire';

const LENGTH_BYTES = 4;

/** Returns the length of the value's JSON, followed by that JSON deflated. */
export function packJson(value: object): Uint8Array {
  const json = encodeJson(value);
  const body = deflateSync(json, { level: 3 });
  const bytes = new Uint8Array(LENGTH_BYTES + body.length);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  bytes.set(body, LENGTH_BYTES);
  return bytes;
}

/** Throws if the bytes are damaged, or would come to more than `maxBytes`. */
export function unpackJson(bytes: Uint8Array, maxBytes: number): unknown {
  const length = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0, true);
  const json = length <= maxBytes ? inflateExactly(bytes.subarray(LENGTH_BYTES), length) : undefined;
  return JSON.parse(new TextDecoder().decode(json));
}
