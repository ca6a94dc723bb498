import { deflateSync } from 'fflate';
import * as v from 'valibot';
import { checkInputs } from '../game/replay/input-reader';
import type { Log } from '../game/replay/log';
import { logSchema } from '../game/replay/log';
import { Simulation } from '../game/simulation';
import { repairSnapshot } from '../game/snapshot/mend';
import type { Snapshot } from '../game/snapshot/schema';
import { snapshotSchema } from '../game/snapshot/schema';
import { inflateExactly } from '../saves/formats/inflate';
import { validate } from '../schema/fields';
import { t } from '../text';
import { ROOM_LIMITS } from './limits';
import { type Takeovers, takeoversSchema } from './takeovers';
import type { StateMessage } from './wire';
import { encodeJson } from './wire';

const LENGTH_BYTES = 4;

const stateSchema = v.object({ run: snapshotSchema, takeovers: takeoversSchema });
type PackedState = Pick<StateMessage, 'run' | 'log'>;

/** Returns the length of the value's JSON, followed by that JSON deflated. */
function packed(value: object): Uint8Array {
  const json = encodeJson(value);
  const body = deflateSync(json, { level: 3 });
  const bytes = new Uint8Array(LENGTH_BYTES + body.length);
  new DataView(bytes.buffer).setUint32(0, json.length, true);
  bytes.set(body, LENGTH_BYTES);
  return bytes;
}

/** A run for another player to go on from. A log that will not fit is left out. */
export function packState(snapshot: Snapshot, log?: Log, takeovers: Takeovers = []): PackedState {
  const [run, packedLog] = [packed({ run: snapshot, takeovers }), log && packed(log)];
  const fits = packedLog && run.length + packedLog.length <= ROOM_LIMITS.messageBytes * 0.9;
  return { run, log: fits ? packedLog : new Uint8Array() };
}

function unpacked(bytes: Uint8Array): unknown {
  try {
    const length = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getUint32(0, true);
    const json =
      length <= ROOM_LIMITS.unpackedStateBytes ? inflateExactly(bytes.subarray(LENGTH_BYTES), length) : undefined;
    return JSON.parse(new TextDecoder().decode(json));
  } catch {
    throw new Error(t('The game that the other player sent is damaged.'));
  }
}

/** A state comes from a stranger, so it is checked as an imported save is. Throws if it cannot be played. */
export function unpackState(state: PackedState): { simulation: Simulation; takeovers: Takeovers } {
  const { run, takeovers } = validate(stateSchema, unpacked(state.run), t('The game that the other player sent'));
  const sentLog = state.log.length > 0 ? unpacked(state.log) : undefined;
  const log = v.parse(v.fallback(v.optional(logSchema), undefined), sentLog);
  repairSnapshot(run, () => {});
  if (log) checkInputs(log);
  return { simulation: Simulation.restore(run, log), takeovers };
}
