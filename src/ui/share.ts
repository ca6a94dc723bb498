import type { Services } from './context';
import { summaryOf } from './modes';

/** What copies a link to the run's field, for a mode that has one. */
export function sharer({ app, notices }: Services): (() => Promise<void>) | undefined {
  const { run } = app.session;
  const { link } = summaryOf(run);
  if (!link) return undefined;
  const address = `${location.origin}${location.pathname}?${link}`;
  return async () => {
    try {
      await navigator.clipboard.writeText(address);
      notices.say('good', 'Link copied');
    } catch {
      // Plain HTTP and most iframes have no clipboard.
      app.open({ name: 'message', title: 'Copy this link', detail: address });
    }
  };
}
