import { summaryOf } from '../modes';
import type { Services } from '../shell/services';
import { t } from '../text';

/** Returns whether the link was copied. Plain HTTP and most iframes have no clipboard. */
export async function copyLink({ notices }: Services, link: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(link);
    notices.say('good', t('Link copied'));
    return true;
  } catch {
    return false;
  }
}

export async function copyOrShowLink(services: Services, link: string): Promise<void> {
  if (!(await copyLink(services, link)))
    services.nav.open({ name: 'message', title: t('Copy this link'), detail: link });
}

/** Returns a function that copies a link to the run's field, if its mode has such links. */
export function fieldLinkCopier(services: Services): (() => Promise<void>) | undefined {
  const { runner } = services;
  const { run } = runner.session;
  const { link } = summaryOf(run);
  if (!link) return undefined;
  const address = `${location.origin}${location.pathname}?${link}`;
  return () => copyOrShowLink(services, address);
}
