import { NewerDataError } from './model/document';
import { ConflictError } from './storage/transaction';

/** `unavailable` and `newer` mean that the game is working from memory, and nothing outlasts the page. */
export type StorageStatus = 'ready' | 'unavailable' | 'newer';

export type SaveEvent =
  | { type: 'saved'; automatic: boolean }
  | { type: 'loaded' }
  | { type: 'damaged'; count: number }
  /** `claim` is the one that another tab's save has overtaken, if that is the cause. */
  | { type: 'failed'; message: string; claim?: object };

export function failure(error: unknown, claim: object | undefined): SaveEvent {
  return { type: 'failed', message: explain(error), claim: error instanceof ConflictError ? claim : undefined };
}

function explain(error: unknown): string {
  const { name, message, inner } = error as Error & { inner?: Error };
  if (error instanceof ConflictError || error instanceof NewerDataError) return message;
  if ([name, inner?.name].includes('QuotaExceededError'))
    return 'The browser’s storage is full. Your earlier saves are whole: free some space, or export to a file.';
  return `The browser’s storage did not answer (${inner?.message ?? message}). Your earlier saves are whole; try again.`;
}
