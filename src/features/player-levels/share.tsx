import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Level } from '../../game/levels/level';
import type { KeptDraft } from '../../saves/levels/library';
import { levelLinkTo } from '../../saves/levels/link';
import { hasServer } from '../../shell/browser/server-address';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { LinkButtons, ShownLink } from '../../ui/parts/link';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { copyOrShowLink } from '../../ui/share-flows';
import { OperatorNotice } from '../leaderboards/operator';
import { MedalLadder } from '../tricks/medals';
import { askToTakeDown, saveLevelFile } from './flows';
import { GalleryClient } from './gallery-client';
import { LevelHeading, shownTitle } from './parts';
import { useCheck } from './use-check';

interface ShareLevelProps {
  level: Level;
  /** Set for the player's own level, which they may publish. */
  draft?: KeptDraft;
  /** Plays the level, for an author who has yet to clear it. */
  tryIt?(): void;
}

function useListing(draft: KeptDraft | undefined): KeptDraft['listing'] {
  const services = useServices();
  const { listing } = services.playerLevels.loadedValue.service.kept.find(({ id }) => id === draft?.id) ?? {};
  return listing?.host === new GalleryClient(services).host ? listing : undefined;
}

function Publishing({ level, draft, id }: { level: Level; draft: KeptDraft; id: string }): VNode {
  const services = useServices();
  const gallery = new GalleryClient(services);
  const listing = useListing(draft);
  const [state, setState] = useState<{ isBusy?: boolean; problem?: string }>({});
  const publish = async (): Promise<void> => {
    setState({ isBusy: true });
    try {
      const published = { host: gallery.host, id: await gallery.publish(level) };
      await services.playerLevels.loadedValue.service.mark(draft, { listing: published });
      setState({});
      services.notices.say('good', t('Published'));
    } catch (error) {
      setState({ problem: (error as Error).message });
    }
  };
  const note = !listing
    ? t('Anyone at {host} can then find it and play it, under your name. You can take it down again.', {
        host: gallery.host,
      })
    : listing.id === id
      ? t('It is in the gallery, and the link above is its short one.')
      : t('An earlier version is in the gallery. This one would be listed beside it, with a leaderboard of its own.');
  return (
    <>
      <Row name={t('Gallery')} note={note}>
        <Chip
          text={state.isBusy ? t('Working…') : listing?.id === id ? t('Update') : t('Publish')}
          unavailable={state.isBusy}
          onPress={() => void publish()}
        />
        {listing && (
          <Chip text={t('Take down')} onPress={() => askToTakeDown(services, listing.id, () => setState({}))} />
        )}
      </Row>
      {!listing && <OperatorNotice />}
      {state.problem && (
        <p class="problem" role="alert">
          {state.problem}
        </p>
      )}
    </>
  );
}

export function ShareLevel({ level, draft, tryIt }: ShareLevelProps): VNode {
  const services = useServices();
  const needsClear = level.kind === 'trick' && !level.proof;
  const { passed, problem } = useCheck(needsClear ? undefined : level);
  const listing = useListing(draft);
  const whole = useMemo(() => levelLinkTo(location.origin + location.pathname, level), [level]);
  const isListed = passed && listing?.id === passed.id;
  const link = isListed ? new GalleryClient(services).linkTo(listing.id) : passed && whole;
  const invitation = t('Try {title} in Asteroids 3D', { title: shownTitle(level) });
  const footer = (
    <>
      {needsClear && tryIt && <Button text={t('Play it')} kind="primary" first onPress={tryIt} />}
      {link && <LinkButtons link={link} invitation={invitation} />}
      {isListed && whole && <Button text={t('Copy long link')} onPress={() => void copyOrShowLink(services, whole)} />}
      <Button text={t('Save file')} first onPress={() => saveLevelFile(level)} />
    </>
  );
  return (
    // A new key once the link is there, which moves the focus to it.
    <Panel key={Boolean(link)} title={t('Share the level')} readOnly footer={footer}>
      <LevelHeading level={level}>
        {level.kind === 'trick' && passed && <MedalLadder level={level} best={passed.ticks} />}
      </LevelHeading>
      <div class="stack" role="status">
        {needsClear && (
          <p>
            {t(
              'Clear it once, as it is now, and it can be shared. Your run sets the medals, and is the ghost that others race.',
            )}
          </p>
        )}
        {!needsClear && !passed && !problem && (
          <p class="note">
            {level.kind === 'trick' ? t('Playing the author’s run through…') : t('Bots are trying the arena…')}
          </p>
        )}
        {problem && <p class="problem">{problem}</p>}
        {link && <ShownLink link={link} />}
        {passed && !link && (
          <p class="problem">
            {t(
              'This level is too large for a link. Send the file: it opens when it is dropped on the game, or under Files.',
            )}
          </p>
        )}
      </div>
      {passed && draft && hasServer() && <Publishing level={level} draft={draft} id={passed.id} />}
    </Panel>
  );
}
