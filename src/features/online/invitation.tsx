import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { spokenCode } from '../../net/room-code';
import { reachOfHost } from '../../saves/replays/link';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { copyOrShowLink } from '../../ui/share-flows';
import type { PageAddresses } from './page-addresses';

function QrCode({ text }: { text: string }): VNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { border: 3, ecc: 'M' });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { size, path: squares.join('') };
  }, [text]);
  const label = t('QR code of the link');
  return (
    <svg class="qr" viewBox={`0 0 ${size} ${size}`} role="img" aria-label={label} shape-rendering="crispEdges">
      <path d={path} />
    </svg>
  );
}

interface InvitationProps {
  link: string;
  code: string;
  first: boolean;
  pages: PageAddresses;
}

export function Invitation({ link, code, first, pages }: InvitationProps): VNode {
  const services = useServices();
  const reach = reachOfHost(new URL(link).hostname);
  // An AbortError only means that the player closed the share sheet.
  const send = (): void =>
    void navigator
      .share({ text: t('Fly with me in Asteroids 3D'), url: link })
      .catch((error: Error) => (error.name === 'AbortError' ? undefined : copyOrShowLink(services, link)));
  return (
    <section class="invitation" aria-label={t('Invitation')}>
      <QrCode text={link} />
      <div>
        <h3>{t('Room code')}</h3>
        <p class="room-code selectable">{spokenCode(code)}</p>
        <p class="note selectable room-link">{link}</p>
        <div class="chips">
          <Button kind="chip" first={first} onPress={() => void copyOrShowLink(services, link)}>
            {t('Copy link')}
          </Button>
          {'share' in navigator && (
            <Button kind="chip" onPress={send}>
              {t('Send')}
            </Button>
          )}
        </div>
      </div>
      {pages.all.value.length > 1 && (
        <Choice
          label={t('This machine’s address')}
          options={pages.all.value}
          value={pages.chosen}
          name={(address) => new URL(address).hostname}
          onChange={(address) => {
            pages.picked.value = address;
          }}
        />
      )}
      {(reach === 'machine' || reach === 'network') && (
        <p class={reach === 'machine' ? 'problem' : 'note'}>
          {reach === 'machine'
            ? t('This address opens only on this machine.')
            : t('This address opens only on your own network.')}{' '}
          <a href="inviting.html" target="_blank" rel="noreferrer">
            {t('How to invite friends')}
          </a>
        </p>
      )}
    </section>
  );
}
