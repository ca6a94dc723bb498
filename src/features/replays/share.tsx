import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { FIRST_NAME } from '../../saves/model/profile';
import { REPLAY_EXTENSION, writeReplay } from '../../saves/replays/file';
import { chatsTooSmallFor, linkTo, MAX_LINK_LENGTH, reachOfHost } from '../../saves/replays/link';
import type { Services } from '../../shell/services';
import { msg, t } from '../../text';
import { orList } from '../../text/format';
import { rich } from '../../text/rich';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { copyLink, copyOrShowLink } from '../../ui/share-flows';
import { download } from '../saves/download';
import { withName } from '../saves/name-flow';
import { Standing } from './standing';
import type { OpenReplay } from './verification';
import { fileNameOf, wordsFor } from './words';

const WARNINGS = {
  machine: msg(
    'This address opens only on this machine. Send your friend the file instead, or put the game on a public host.',
  ),
  network: msg('This address opens only on your own network. Send anyone else the file.'),
};

const SHORT_NOTE = msg(
  'This link opens your run from the leaderboard, for as long as it is there. {hasLongLink, select, true {The long link and the file hold the whole run, with no need of a server.} other {The file holds the whole run, with no need of a server.}}',
);

function shortLinkOf({ leaderboards }: Services, { replay }: OpenReplay): string | undefined {
  const { client, publisher } = leaderboards.value?.service ?? {};
  const publication = publisher?.publicationOf(replay);
  return publication?.state === 'ranked' ? client?.linkTo(publication.id) : undefined;
}

/** The link that holds the replay. Returns undefined if it would be too long to send. */
function wholeLink({ file }: OpenReplay): string | undefined {
  const link = file.length < MAX_LINK_LENGTH ? linkTo(location.origin + location.pathname, file) : undefined;
  return link !== undefined && link.length <= MAX_LINK_LENGTH ? link : undefined;
}

export function challenge(services: Services, flown: OpenReplay): void {
  withName(services, () => {
    // The run may have been flown before the player had a name.
    const replay = { ...flown.replay, name: services.saves.profile.name };
    const opened = flown.replay.name === FIRST_NAME ? { ...flown, replay, file: writeReplay(replay) } : flown;
    const link = shortLinkOf(services, opened) ?? wholeLink(opened);
    services.nav.open({ name: 'share', opened });
    if (link) void copyLink(services, link);
  });
}

export function Share({ opened }: { opened: OpenReplay }): VNode {
  const services = useServices();
  const { replay, file } = opened;
  // Keeps the link that was copied as this screen opened, even if the run is ranked meanwhile.
  const [short] = useState(() => shortLinkOf(services, opened));
  const whole = wholeLink(opened);
  const link = short ?? whole;
  const words = wordsFor(replay);
  const reach = reachOfHost(new URL(link ?? location.href).hostname);
  const copyOrSelect = async (url: string): Promise<void> => {
    if (await copyLink(services, url)) return;
    const shown = document.querySelector('#ui .link');
    if (shown) getSelection()?.selectAllChildren(shown);
    services.notices.say('bad', t('The browser would not copy it. The link is selected: copy it by hand.'));
  };
  // An AbortError only means that the player closed the share sheet. An iframe may refuse to share at all.
  const send = (url: string): void =>
    void navigator
      .share({ text: words.invitation, url })
      .catch((error: Error) => (error.name === 'AbortError' ? undefined : copyOrSelect(url)));
  const smallChats = link ? chatsTooSmallFor(link) : [];
  const footer = (
    <>
      {link && (
        <Button kind="primary" first onPress={() => void copyOrSelect(link)}>
          {t('Copy link')}
        </Button>
      )}
      {link && 'share' in navigator && <Button onPress={() => send(link)}>{t('Send')}</Button>}
      {short && whole && <Button onPress={() => void copyOrShowLink(services, whole)}>{t('Copy long link')}</Button>}
      <Button first onPress={() => download(`${fileNameOf(replay)}.${REPLAY_EXTENSION}`, file)}>
        {t('Save file')}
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
          {t(
            'This run is too long for a link. Send the file: it opens when it is dropped on the game, or under Files.',
          )}
        </p>
      )}
      {link && smallChats.length > 0 && (
        <p class="problem">
          {t(
            'At {length, plural, one {# character} other {# characters}}, this link is too long for a message in {chats}. There, send the file instead.',
            { length: link.length, chats: orList(smallChats) },
          )}
        </p>
      )}
      {link && reach && <p class="problem">{WARNINGS[reach]()}</p>}
      {opened.verification.state.value.result?.flaw && <Standing opened={opened} />}
      <p class="note">
        {short
          ? SHORT_NOTE({ hasLongLink: whole !== undefined })
          : rich(
              '{hasLink, select, true {The whole run is in the link, with the date and the name {name}.} other {The whole run is in the file, with the date and the name {name}.}} Sharing it uploads nothing.',
              { hasLink: String(link !== undefined), name: <bdi>{replay.name}</bdi> },
            )}
      </p>
    </Panel>
  );
}
