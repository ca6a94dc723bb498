import { checkInputs } from '../../game/replay/input-reader';
import { fromBase64 } from '../../schema/base64';
import { validate } from '../../schema/fields';
import type { Contents, Replay, Save } from '../model/schemas';
import { exportedReplaySchema } from '../model/schemas';
import { readReplay } from './file';

function holds(check: () => unknown, report: (reason: string) => void): boolean {
  try {
    check();
    return true;
  } catch (error) {
    report((error as Error).message);
    return false;
  }
}

/** Takes out of a file's contents the replays and logs that cannot be read, and names each. */
export function dropUnreadableReplays(contents: Contents, note: (text: string) => void): void {
  const leftOut =
    (field: string) =>
    (reason: string): void =>
      note(`${field} is left out. ${reason}`);
  const checkLog = (save: Save, path: string): void => {
    const { log } = save;
    if (log && !holds(() => checkInputs(log), leftOut(`${path}.log`))) delete save.log;
  };
  if (contents.kind === 'slot') checkLog(contents.save, 'save');
  if (contents.kind !== 'profile') return;
  for (const [slot, save] of Object.entries(contents.slots)) checkLog(save, `slots.${slot}`);
  const read = (entry: unknown): Replay => readReplay(fromBase64(validate(exportedReplaySchema, entry, 'It').file));
  contents.replays &&= contents.replays.filter((entry, at) => holds(() => read(entry), leftOut(`replays.${at}`)));
}
