import type { VNode } from 'preact';
import { chatsTooSmallFor, reachOfHost } from '../../saves/replays/link';
import { msg, t } from '../../text';
import { orList } from '../../text/format';
import { useServices } from '../hooks';
import { copyLink } from '../share-flows';
import { Button } from './button';

const WARNINGS = {
  machine: msg(
    'This address opens only on this machine. Send your friend the file instead, or put the game on a public host.',
  ),
  network: msg('This address opens only on your own network. Send anyone else the file.'),
};

/** A link that has a file as its alternative, and whatever would keep a friend from opening it. */
export function ShownLink({ link }: { link: string }): VNode {
  const smallChats = chatsTooSmallFor(link);
  const reach = reachOfHost(new URL(link).hostname);
  return (
    <>
      <p class="link selectable">{link}</p>
      {smallChats.length > 0 && (
        <p class="problem">
          {t(
            'At {length, plural, one {# character} other {# characters}}, this link is too long for a message in {chats}. There, send the file instead.',
            { length: link.length, chats: orList(smallChats) },
          )}
        </p>
      )}
      {reach && <p class="problem">{WARNINGS[reach]()}</p>}
    </>
  );
}

/** For a screen that has a `ShownLink`. `invitation` is sent with it. */
export function LinkButtons({ link, invitation }: { link: string; invitation: string }): VNode {
  const services = useServices();
  const copyOrSelect = async (): Promise<void> => {
    if (await copyLink(services, link)) return;
    const shown = document.querySelector('#ui [data-screen]:not([hidden]) .link');
    if (shown) getSelection()?.selectAllChildren(shown);
    services.notices.say('bad', t('The browser would not copy it. The link is selected: copy it by hand.'));
  };
  // An AbortError only means that the player closed the share sheet. An iframe may refuse to share at all.
  const send = (): void =>
    void navigator
      .share({ text: invitation, url: link })
      .catch((error: Error) => (error.name === 'AbortError' ? undefined : copyOrSelect()));
  return (
    <>
      <Button text={t('Copy link')} kind="primary" first onPress={() => void copyOrSelect()} />
      {'share' in navigator && <Button text={t('Send')} onPress={send} />}
    </>
  );
}
