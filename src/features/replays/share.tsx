import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { REPLAY_EXTENSION } from '../../saves/replays/file';
import { chatsTooSmallFor, linkTo, MAX_LINK_LENGTH, reachOfHost } from '../../saves/replays/link';
import type { Services } from '../../shell/services';
import { count } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { copyLink, copyOrShowLink } from '../../ui/share';
import { download } from '../saves/download';
import type { OpenReplay } from './open-replay';
import { Standing } from './standing';
import { fileNameOf, wordsFor } from './words';

const WARNINGS = {
  machine:
    'This address opens only on this machine. Send your friend the file instead, or put the game on a public host.',
  network: 'This address opens only on your own network. Send anyone else the file.',
};

function shortLinkOf({ leaderboards }: Services, { replay }: OpenReplay): string | undefined {
  const { client, publisher } = leaderboards.value?.service ?? {};
  const publication = publisher?.publicationOf(replay);
  return publication?.state === 'ranked' ? client?.linkTo(publication.id) : undefined;
}

/** The link that holds the replay. Nothing if it would be too long to send. */
function wholeLink({ file }: OpenReplay): string | undefined {
  const link = file.length < MAX_LINK_LENGTH ? linkTo(location.origin + location.pathname, file) : undefined;
  return link !== undefined && link.length <= MAX_LINK_LENGTH ? link : undefined;
}

export function challenge(services: Services, opened: OpenReplay): void {
  const link = shortLinkOf(services, opened) ?? wholeLink(opened);
  services.nav.open({ name: 'share', opened });
  if (link) void copyLink(services, link);
}

export function Share({ opened }: { opened: OpenReplay }): VNode {
  const services = useServices();
  const { replay, file } = opened;
  // It stays the link that was copied as this screen opened, even if the run is ranked meanwhile.
  const [short] = useState(() => shortLinkOf(services, opened));
  const whole = wholeLink(opened);
  const link = short ?? whole;
  const words = wordsFor(replay);
  const reach = reachOfHost(new URL(link ?? location.href).hostname);
  const copyOrSelect = async (url: string): Promise<void> => {
    if (await copyLink(services, url)) return;
    const shown = document.querySelector('#ui .link');
    if (shown) getSelection()?.selectAllChildren(shown);
    services.notices.say('bad', 'The browser would not copy it. The link is selected: copy it by hand.');
  };
  // It is aborted when the player closes the sheet, and that is no fault. An iframe may refuse it altogether.
  const send = (url: string): void =>
    void navigator
      .share({ text: words.invitation, url })
      .catch((error: Error) => (error.name === 'AbortError' ? undefined : copyOrSelect(url)));
  const smallChats = link ? chatsTooSmallFor(link) : [];
  const footer = (
    <>
      {link && (
        <Button kind="primary" first onPress={() => void copyOrSelect(link)}>
          Copy link
        </Button>
      )}
      {link && 'share' in navigator && <Button onPress={() => send(link)}>Send</Button>}
      {short && whole && <Button onPress={() => void copyOrShowLink(services, whole)}>Copy long link</Button>}
      <Button first onPress={() => download(`${fileNameOf(replay)}.${REPLAY_EXTENSION}`, file)}>
        Save file
      </Button>
    </>
  );
  return (
    <Panel title={words.shareButton} readOnly footer={footer}>
      <p>{words.promise}</p>
      {link ? (
        <p class="link selectable">{link}</p>
      ) : (
        <p class="problem">
          This run is too long for a link. Send the file: it opens when it is dropped on the game, or under Files.
        </p>
      )}
      {link && smallChats.length > 0 && (
        <p class="problem">
          At {count(link.length)} characters, this link is too long for a message in {smallChats.join(' or ')}. There,
          send the file instead.
        </p>
      )}
      {link && reach && <p class="problem">{WARNINGS[reach]}</p>}
      {opened.verification.state.value.result?.flaw && <Standing opened={opened} />}
      {short ? (
        <p class="note">
          This link opens your run from the leaderboard, for as long as it is there. The{' '}
          {whole ? 'long link and the file hold' : 'file holds'} the whole run, with no need of a server.
        </p>
      ) : (
        <p class="note">
          The whole run is in the {link ? 'link' : 'file'}, with the date and the name <bdi>{replay.name}</bdi>. Sharing
          it uploads nothing.
        </p>
      )}
    </Panel>
  );
}
