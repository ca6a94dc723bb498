import { deflateSync } from 'fflate';
import * as v from 'valibot';
import { checkInputs } from '../game/replay/input-reader';
import type { Log } from '../game/replay/log';
import { logSchema } from '../game/replay/log';
import { Simulation } from '../game/simulation';
import { mendSnapshot } from '../game/snapshot/mend';
import type { Snapshot } from '../game/snapshot/schema';
import { snapshotSchema } from '../game/snapshot/schema';
import { inflateExactly } from '../saves/formats/inflate';
import { validate } from '../schema/fields';
import { ONLINE_ERRORS } from '../text/online';
import { ROOM_LIMITS } from './limits';
import { encodeJson } from './wire';

const LENGTH_BYTES = 4;
const stateSchema = v.object({ run: snapshotSchema, log: v.optional(v.fallback(v.optional(logSchema), undefined)) });

function packed(state: { run: Snapshot; log?: Log }): Uint8Array {
  const json = encodeJson(state);
  const body = deflateSync(json, { level: 3 });
  const bytes = new Uint8Array(LENGTH_BYTES + body.length);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  bytes.set(body, LENGTH_BYTES);
  return bytes;
}

/** A run for another player to go on from: its JSON's length, and that JSON deflated. A log that will not fit is left out. */
export function packState(run: Snapshot, log?: Log): Uint8Array {
  const whole = packed({ run, log });
  return log && whole.length > ROOM_LIMITS.messageBytes * 0.9 ? packed({ run }) : whole;
}

function jsonIn(body: Uint8Array, length: number): unknown {
  try {
    const json = length <= ROOM_LIMITS.unpackedStateBytes ? inflateExactly(body, length) : undefined;
    return JSON.parse(new TextDecoder().decode(json));
  } catch {
    throw new Error(ONLINE_ERRORS.damagedState);
  }
}

/** It comes from a stranger, so it is checked as an imported save is. Throws the reason if it cannot be played. */
export function unpackState(bytes: Uint8Array): Simulation {
  const length = bytes.length > LENGTH_BYTES ? new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true) : 0;

  const { run, log } = validate(stateSchema, jsonIn(bytes.subarray(LENGTH_BYTES), length), ONLINE_ERRORS.stateSubject);
  mendSnapshot(run, () => {});
  if (log) checkInputs(log);
  return Simulation.restore(run, log);
}
