import * as v from 'valibot';
import { checkInputs } from '../game/replay/input-reader';
import type { Log } from '../game/replay/log';
import { logSchema } from '../game/replay/log';
import { Simulation } from '../game/simulation';
import { repairSnapshot } from '../game/snapshot/mend';
import type { Snapshot } from '../game/snapshot/schema';
import { snapshotSchema } from '../game/snapshot/schema';
import { validate } from '../schema/fields';
import { t } from '../text';
import { ROOM_LIMITS } from './limits';
import { packJson, unpackJson } from './packed-json';
import { type Takeovers, takeoversSchema } from './takeovers';
import type { StateMessage } from './wire';

const stateSchema = v.object({ run: snapshotSchema, takeovers: takeoversSchema });
type PackedState = Pick<StateMessage, 'run' | 'log'>;

/** A run for another player to go on from. A log that will not fit is left out. */
export function packState(snapshot: Snapshot, log?: Log, takeovers: Takeovers = []): PackedState {
  const [run, packedLog] = [packJson({ run: snapshot, takeovers }), log && packJson(log)];
  const fits = packedLog && run.length + packedLog.length <= ROOM_LIMITS.messageBytes * 0.9;
  return { run, log: fits ? packedLog : new Uint8Array() };
}

function unpacked(bytes: Uint8Array): unknown {
  try {
    return unpackJson(bytes, ROOM_LIMITS.unpackedStateBytes);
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
