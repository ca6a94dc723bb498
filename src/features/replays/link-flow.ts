import { signal } from '@preact/signals';
import { Link } from '../../schema/link';
import { MissingPartError, retryMissingPart, TransientError } from '../../shell/browser/missing-part';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { t } from '../../text';

/** Opens the card of the replay or the level that a link holds or names. Throws the reason if it cannot. */
async function openLink(services: Services, text: string): Promise<void> {
  const link = new Link(text);
  if (
    link.has('level') ||
    link.has('gallery') ||
    (!link.has('replay') && !link.has('run') && link.after('/l/') !== undefined)
  )
    return (await services.playerLevels.load()).openLevelLink(services, text);
  if (!link.has('replay') && (link.has('run') || link.after('/r/') !== undefined))
    return (await services.leaderboards.load()).openShortLink(services, text);
  const { openChallenge, fileInLink } = await services.replays.load();
  openChallenge(services, fileInLink(text));
}

export function askForLink(services: Services): void {
  const submit = (link: string): Promise<void> => openLink(services, link);
  services.nav.open({
    name: 'ask',
    title: t('Open a link'),
    label: t('Link'),
    verb: t('Open', {}, 'verb'),
    submit,
  });
}

/** The link stays in the address until its card, or the message in place of that, is closed. */
async function followChallenge(services: Services, fragment: string): Promise<void> {
  const { nav, runner, address } = services;
  const card = signal<Screen | undefined>(undefined);
  const again = (): void => {
    if (card.value) nav.close(card.value);
    void followChallenge(services, fragment);
  };
  const paste = (): void => askForLink(services);
  address.keep(fragment, () => card.value === undefined || nav.has(card.value));
  runner.pause(true);
  await openLink(services, fragment).catch((error: Error) => {
    const failure = { name: 'message', title: t('The link could not be opened'), detail: error.message } as const;
    if (error instanceof MissingPartError) nav.open({ ...failure, retry: () => retryMissingPart(again) });
    else if (error instanceof TransientError) nav.open({ ...failure, retry: again });
    else nav.open({ ...failure, title: t('This link does not work'), retryVerb: t('Paste a link'), retry: paste });
  });
  card.value = nav.top;
}

export function followChallenges(services: Services): void {
  services.address.whenGiven(
    ['replay', 'run', 'level', 'gallery'],
    (fragment) => void followChallenge(services, fragment),
  );
}
