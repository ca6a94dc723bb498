import { CodedError } from '../schema/coded-error';
import { t } from '../text';
import { NewerDataError } from './model/document';
import type { SlotName } from './model/schemas';
import type { SaveSummary } from './model/summary';

/** `unavailable` and `newer` mean that the game is working from memory, and nothing outlasts the page. */
export type StorageStatus = 'ready' | 'unavailable' | 'newer';

export type SaveEvent =
  | { type: 'saved'; automatic: boolean }
  | { type: 'loaded' }
  /** `displaced` is what the change moved to Recently replaced. */
  | { type: 'committed'; displaced: readonly SaveSummary[] }
  /** `emptied` names the records of which no good copy remains. */
  | { type: 'damaged'; emptied: string[] }
  /** The save that was made as the page last closed never arrived. */
  | { type: 'closingSaveLost'; slot: SlotName }
  | { type: 'unreadable'; slot: SlotName; message: string }
  /** `claim` is the one that another tab's save has overtaken, if that is the cause. */
  | { type: 'failed'; message: string; claim?: object };

export class ConflictError extends Error {
  override name = 'ConflictError';
  override message = t('Another tab has saved newer progress there, and it has been left as it is.');
}

export class DeletedProfileError extends Error {
  override name = 'DeletedProfileError';
  override message = t('This profile has been deleted in another tab.');
}

export class LostRecordError extends Error {
  override name = 'LostRecordError';
  override message = t(
    'It has been deleted or damaged since this page listed it. Reload to see the copies that remain.',
  );
}

export function failure(error: unknown, claim: object | undefined): SaveEvent {
  return { type: 'failed', message: explain(error), claim: error instanceof ConflictError ? claim : undefined };
}

/** Dexie may wrap the browser's error in one of its own. */
export function isStorageFull({ name, inner }: Error & { inner?: Error }): boolean {
  return [name, inner?.name].includes('QuotaExceededError');
}

export function explain(error: unknown): string {
  const { message, inner } = error as Error & { inner?: Error };
  if ([ConflictError, DeletedProfileError, LostRecordError, NewerDataError].some((kind) => error instanceof kind))
    return message;
  if (error instanceof CodedError)
    return t('This is a fault in the game. {problem}. Your earlier saves are whole.', { problem: message });
  if (isStorageFull(error as Error))
    return t('The browser’s storage is full. Your earlier saves are whole: free some space, or export to a file.');
  const cause = inner?.message ?? message;
  return t('The browser’s storage did not answer ({cause}). Your earlier saves are whole; try again.', { cause });
}
