import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { encode } from 'uqr';
import { spokenCode } from '../../net/room-code';
import { reachOfHost } from '../../saves/replays/link';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { copyOrShowLink } from '../../ui/share';
import type { PageAddresses } from './page-addresses';

const WARNINGS = {
  machine: (
    <>
      This address opens only on this machine. To let others on your network in, run{' '}
      <code class="selectable">npm run lan</code> or <code class="selectable">asteroids-3d --host 0.0.0.0</code>
    </>
  ),
  network: 'This address opens only on your own network.',
};

function QrCode({ text }: { text: string }): VNode {
  const { size, path } = useMemo(() => {
    const { size, data } = encode(text, { border: 3, ecc: 'M' });
    return {
      size,
      path: data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : ''))).join(''),
    };
  }, [text]);
  return (
    <svg
      class="qr"
      viewBox={`0 0 ${size} ${size}`}
      role="img"
      aria-label="QR code of the link"
      shape-rendering="crispEdges"
    >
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
  // It is aborted when the player closes the sheet, and that is no fault.
  const send = (): void =>
    void navigator
      .share({ text: 'Fly with me in Asteroids 3D', url: link })
      .catch((error: Error) => (error.name === 'AbortError' ? undefined : copyOrShowLink(services, link)));
  return (
    <section class="invitation" aria-label="Invitation">
      <QrCode text={link} />
      <div>
        <h3>Room code</h3>
        <p class="room-code selectable">{spokenCode(code)}</p>
        <p class="note selectable room-link">{link}</p>
        <div class="chips">
          <Button kind="chip" first={first} onPress={() => void copyOrShowLink(services, link)}>
            Copy link
          </Button>
          {'share' in navigator && (
            <Button kind="chip" onPress={send}>
              Send
            </Button>
          )}
        </div>
      </div>
      {pages.all.value.length > 1 && (
        <Choice
          label="This machine’s address"
          options={pages.all.value}
          value={pages.chosen}
          name={(address) => new URL(address).hostname}
          onChange={(address) => {
            pages.picked.value = address;
          }}
        />
      )}
      {reach && <p class={reach === 'machine' ? 'problem' : 'note'}>{WARNINGS[reach]}</p>}
    </section>
  );
}
