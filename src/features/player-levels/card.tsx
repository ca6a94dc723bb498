import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { boardOfLevel } from '../../boards/board';
import type { Listing } from '../../boards/gallery-api';
import type { Level } from '../../game/levels/level';
import { levelIdOf } from '../../game/levels/level';
import { problemWithLevel } from '../../game/levels/problems';
import { timeText } from '../../modes/trick/text';
import type { KeptDraft } from '../../saves/levels/library';
import { inWords } from '../../schema/coded-error';
import { t } from '../../text';
import { useScreen, useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { copyOrShowLink } from '../../ui/share-flows';
import { useFetched } from '../leaderboards/hooks';
import { type ReplayUse, sayUnchanged, showReplay } from '../replays/flows';
import { playLevel } from '../tricks/flows';
import { MedalLadder } from '../tricks/medals';
import { remix } from './entry-flow';
import { askToTakeDown, keepLevel, openProof } from './flows';
import { GalleryClient } from './gallery-client';
import { LevelHeading } from './parts';
import { useCheck } from './use-check';

interface LevelCardProps {
  level: Level;
  /** Set for a level that has come from the gallery just now. */
  listing?: Listing;
  /** Set for one from the player's own list, with its id in this server's gallery if it has been there. */
  kept?: KeptDraft;
  listed?: string;
}

function GalleryActions({ listing }: { listing: Listing }): VNode {
  const services = useServices();
  const screen = useScreen();
  const { nav } = services;
  const { id, kind, title, own } = listing;
  return (
    <>
      {kind === 'trick' && (
        <Chip text={t('Leaderboard')} onPress={() => nav.open({ name: 'boards', board: boardOfLevel(id), title })} />
      )}
      <Chip
        text={t('Copy link')}
        onPress={() => void copyOrShowLink(services, new GalleryClient(services).linkTo(id))}
      />
      {own ? (
        <Chip text={t('Take down')} onPress={() => askToTakeDown(services, id, () => nav.close(screen))} />
      ) : (
        <Chip text={t('Report')} onPress={() => nav.open({ name: 'report', id })} />
      )}
    </>
  );
}

/** Somebody's level: what it is, whether its author's run holds, and the way into it. */
export function LevelCard({ level, listing: given, kept, listed }: LevelCardProps): VNode {
  const services = useServices();
  const screen = useScreen();
  const { nav, notices, tricks, playerLevels, replays } = services;
  const fetched = useFetched(listed, async () =>
    listed ? (await new GalleryClient(services).level(listed)).listing : undefined,
  );
  const listing = given ?? fetched.value;
  const unplayable = useMemo(() => problemWithLevel(level), [level]);
  const best = useMemo(() => tricks.loadedValue.service.bestTimeOf(levelIdOf(level)), [level]);
  const isTrick = level.kind === 'trick';
  const { passed, problem } = useCheck(isTrick && !unplayable ? level : undefined);
  const proof = useMemo(() => passed && openProof(services, level, passed), [passed]);
  const isChecking = isTrick && !unplayable && !problem && !proof?.verification.state.value.result;
  // A press that comes while the author's run is being played through is carried out once it has been.
  const [wanted, setWanted] = useState<ReplayUse | undefined>(undefined);
  const isStuck = proof?.verification.state.value.progress === 1;
  useEffect(() => {
    if (!wanted || (isChecking && !isStuck)) return;
    setWanted(undefined);
    if (nav.top !== screen) return;
    if (wanted === 'race' && !listing?.own) keepLevel(services, level, listing);
    if (level.kind === 'brawl') nav.open({ name: 'setup', mode: 'brawl', players: 1, made: level });
    else if (proof) showReplay(services, proof, wanted);
    else if (wanted === 'race') playLevel(services, level);
  }, [wanted, isChecking, isStuck]);
  useEffect(() => () => proof && replays.loadedValue.service.dismiss(proof), [proof]);
  const remove = (draft: KeptDraft): void => {
    nav.close(screen);
    playerLevels.loadedValue.service.mark(draft, { deletedAt: new Date().toISOString() }).catch(sayUnchanged(notices));
  };
  const footer = (
    <>
      {!unplayable && <Button text={t('Play')} kind="primary" first onPress={() => setWanted('race')} />}
      {isTrick && !unplayable && !problem && (
        <Button text={t('Watch', {}, 'play a replay')} onPress={() => setWanted('watch')} />
      )}
      <Button text={unplayable ? t('Open in the editor') : t('Remix')} first onPress={() => remix(services, level)} />
    </>
  );
  return (
    <Panel title={t('Level')} readOnly footer={footer}>
      <LevelHeading level={level}>{isTrick && passed && <MedalLadder level={level} best={best} />}</LevelHeading>
      <p class={unplayable || problem ? 'problem' : 'level-standing'} role="status">
        {unplayable && inWords({ code: 'within', values: { subject: { code: 'level' }, problem: unplayable } })}
        {problem && t('Nobody is known to have cleared it. {reason}', { reason: problem })}
        {isTrick && !unplayable && !problem && !passed && t('Playing the author’s run through…')}
        {passed && (
          <>
            <Icon name="check" />{' '}
            {t('Its author cleared it in {time}. You race their ghost.', { time: timeText(passed.ticks) })}
          </>
        )}
        {!isTrick && !unplayable && t('Two to four ships can fight here: friends, or bots.')}
      </p>
      {(listing || kept) && (
        <div class="chips">
          {listing && <GalleryActions listing={listing} />}
          {kept && !listing && <Chip text={t('Share')} onPress={() => nav.open({ name: 'shareLevel', level })} />}
          {kept && <Chip text={t('Delete')} onPress={() => remove(kept)} />}
        </div>
      )}
    </Panel>
  );
}
