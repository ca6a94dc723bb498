import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { FIRST_NAME } from '../../saves/model/profile';
import { REPLAY_EXTENSION, writeReplay } from '../../saves/replays/file';
import { linkTo, MAX_LINK_LENGTH } from '../../saves/replays/link';
import type { Services } from '../../shell/services';
import { msg, t } from '../../text';
import { rich } from '../../text/rich';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { LinkButtons, ShownLink } from '../../ui/parts/link';
import { Panel } from '../../ui/parts/panel';
import { copyLink, copyOrShowLink } from '../../ui/share-flows';
import { download } from '../saves/download';
import { withName } from '../saves/name-flow';
import { Standing } from './standing';
import type { OpenReplay } from './verification';
import { fileNameOf, wordsFor } from './words';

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
  const footer = (
    <>
      {link && <LinkButtons link={link} invitation={words.invitation} />}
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
        <ShownLink link={link} />
      ) : (
        <p class="problem">
          {t(
            'This run is too long for a link. Send the file: it opens when it is dropped on the game, or under Files.',
          )}
        </p>
      )}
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
