import { checkInputs } from '../../game/replay/input-reader';
import { fromBase64 } from '../../schema/base64';
import { validate } from '../../schema/fields';
import { t } from '../../text';
import { draftSchema } from '../levels/draft';
import { type Contents, exportedReplaySchema, type Replay, type Save } from '../model/schemas';
import { readReplay } from '../replays/file';

/** Removes from a file's contents the replays, logs and levels that cannot be read, and names each. */
export function dropUnreadable(contents: Contents, note: (text: string) => void): void {
  const isReadable = (field: string, read: () => unknown): boolean => {
    try {
      read();
      return true;
    } catch (error) {
      note(t('{field} is left out. {reason}', { field, reason: (error as Error).message }));
      return false;
    }
  };
  const checkLog = (save: Save, path: string): void => {
    const { log } = save;
    if (log && !isReadable(`${path}.log`, () => checkInputs(log))) delete save.log;
  };
  if (contents.kind === 'slot') checkLog(contents.save, 'save');
  if (contents.kind !== 'profile') return;
  for (const [slot, save] of Object.entries(contents.slots)) checkLog(save, `slots.${slot}`);
  const read = (entry: unknown): Replay =>
    readReplay(fromBase64(validate(exportedReplaySchema, entry, t('The replay')).file));
  contents.replays &&= contents.replays.filter((entry, at) => isReadable(`replays.${at}`, () => read(entry)));
  contents.levels &&= contents.levels.filter((entry, at) =>
    isReadable(`levels.${at}`, () => validate(draftSchema, entry, t('The level'))),
  );
}
