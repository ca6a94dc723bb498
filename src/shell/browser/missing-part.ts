import { msg } from '../../text';

const MESSAGES = {
  offline: msg(
    'A part of the game could not be fetched, because the game’s host cannot be reached. Check your connection.',
  ),
  updated: msg('The game has been updated since this page was opened, and a part of the old version is gone.'),
  dropped: msg('A part of the game did not arrive. The connection may have dropped for a moment.'),
};
const TIMEOUT_MS = 5000;

/** A request has failed, and may well work if it is made again. */
export class TransientError extends Error {}

/** A lazily loaded chunk could not be fetched. */
export class MissingPartError extends Error {
  constructor(readonly reason: keyof typeof MESSAGES) {
    super(MESSAGES[reason]());
  }
}

/** Browsers give one error for every failed import, so this asks for the page again and sees what it now holds. */
export async function explainMissingPart(): Promise<MissingPartError> {
  const running = document.querySelector('script[type=module][src]')?.getAttribute('src') ?? '';
  try {
    const page = await fetch(location.pathname, { cache: 'no-store', signal: AbortSignal.timeout(TIMEOUT_MS) });
    if (page.ok) return new MissingPartError((await page.text()).includes(running) ? 'dropped' : 'updated');
  } catch {
    // The host cannot be reached.
  }
  return new MissingPartError('offline');
}

/** Wraps a dynamic import, so that its failure says why. */
export function fetchPart<T>(part: Promise<T>): Promise<T> {
  return part.catch(async () => {
    throw await explainMissingPart();
  });
}

/**
 * Chromium remembers a failed import for as long as the page lives, so only a reload is sure to mend it; the run saves
 * itself first. With the host out of reach a reload would leave an error page in place of the game, so `again` runs instead.
 */
export async function retryMissingPart(again: () => void): Promise<void> {
  if ((await explainMissingPart()).reason === 'offline') again();
  else location.reload();
}
