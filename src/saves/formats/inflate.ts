import { Inflate } from 'fflate';

/** Deflate expands about a thousandfold at most, so one chunk cannot overshoot the stated length by much. */
const CHUNK = 4096;

/** Returns undefined unless the body unpacks to exactly `length` bytes. */
export function inflateExactly(body: Uint8Array, length: number): Uint8Array | undefined {
  const bytes = new Uint8Array(length);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < body.length; at += CHUNK)
      stream.push(body.subarray(at, at + CHUNK), at + CHUNK >= body.length);
  } catch {
    return undefined;
  }
  return filled === length ? bytes : undefined;
}
