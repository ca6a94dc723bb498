import { untracked } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Level } from '../../game/levels/level';
import { problemWithLevel } from '../../game/levels/problems';
import { ARENA_LEVELS, ARENA_NAMES } from '../../game/modes/brawl/arenas';
import { ARENA_TEXT } from '../../modes/brawl/text';
import { levelOfDraft } from '../../saves/levels/draft';
import type { KeptDraft } from '../../saves/levels/library';
import { namesOf } from '../../schema/tables';
import type { Services } from '../../shell/services';
import { msg, t } from '../../text';
import { day } from '../../text/format';
import { shippedTitleOf } from '../../text/levels';
import { useScreen, useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { causeOf, sayUnchanged } from '../replays/flows';
import { askForLink } from '../replays/link-flow';
import { editDraft, newLevel, remix } from './entry-flow';
import { showKeptLevel } from './flows';
import { kindName, LevelTile, shownTitle } from './parts';

const SHELVES = { own: msg('Yours'), others: msg('From others'), deleted: msg('Deleted'), ours: msg('The game’s') };
type Shelf = keyof typeof SHELVES;
const EMPTY = {
  own: msg('You have made no levels yet.'),
  others: msg('A level that somebody sends you is kept here once you have played it.'),
  deleted: msg('A level that you delete waits here, in case you want it back.'),
};

const shelfOf = ({ deletedAt, isFriend }: KeptDraft): Shelf => (deletedAt ? 'deleted' : isFriend ? 'others' : 'own');

/** The profile's levels, read again whenever this screen comes to the top. Undefined until they have first been read. */
function useKept(): KeptDraft[] | undefined {
  const { playerLevels, nav, notices, saves } = useServices();
  const library = playerLevels.loadedValue.service;
  const isOnTop = nav.top === useScreen();
  const [isRead, setRead] = useState(false);
  useEffect(() => {
    const failed = (error: Error): void =>
      notices.say('bad', t('Your levels could not be read. {reason}', { reason: causeOf(error) }));
    if (isOnTop)
      void library
        .refresh()
        .catch(failed)
        .then(() => setRead(true));
  }, [isOnTop, saves.owner]);
  // Under the editor, a list that followed the library would draw every level again at each edit.
  return isRead && isOnTop ? library.kept : isRead ? untracked(() => library.kept) : undefined;
}

function Detail({ draft }: { draft: KeptDraft }): VNode {
  const { level, isFriend, editedAt } = draft;
  return (
    <>
      {kindName(level.kind)} · {isFriend && level.author ? <bdi>{level.author}</bdi> : day(editedAt)}
    </>
  );
}

function DeletedRow({ draft }: { draft: KeptDraft }): VNode {
  const { nav, notices, playerLevels } = useServices();
  const library = playerLevels.loadedValue.service;
  const title = shownTitle(draft.level);
  const discard = (): void =>
    nav.confirm(
      t('Discard this level?'),
      t('It will be gone for good.'),
      t('Discard'),
      () => void library.discard(draft).catch(sayUnchanged(notices)),
    );
  const restore = (): void =>
    void library
      .mark(draft, { deletedAt: undefined })
      .then(() => notices.say('good', t('{title} is back', { title })), sayUnchanged(notices));
  return (
    <Row name={title} note={`${kindName(draft.level.kind)} · ${day(draft.deletedAt ?? draft.editedAt)}`}>
      <Chip text={t('Restore')} label={t('Restore {title}', { title })} onPress={restore} />
      <Chip text={t('Discard')} label={t('Discard {title}', { title })} onPress={discard} />
    </Row>
  );
}

export function YourLevels({ shelf: first = 'own' }: { shelf?: 'own' | 'others' }): VNode {
  const services = useServices();
  const { nav } = services;
  const [shelf, setShelf] = useState<keyof typeof EMPTY>(first);
  const drafts = useKept()?.filter((draft) => shelfOf(draft) === shelf);
  const footer = (
    <>
      <Button text={t('New trick shot')} kind="primary" first onPress={() => newLevel(services, 'trick')} />
      <Button text={t('New arena')} onPress={() => newLevel(services, 'brawl')} />
      <Button
        text={t('Remix a level')}
        onPress={() => nav.open({ name: 'pickLevel', pick: (level) => remix(services, level) })}
      />
    </>
  );
  const tabs = (
    <Choice
      label={t('Levels')}
      options={namesOf(EMPTY)}
      value={shelf}
      name={(id) => SHELVES[id]()}
      onChange={setShelf}
    />
  );
  return (
    <Panel
      title={t('Your levels')}
      size="wide"
      tabs={tabs}
      footer={footer}
      aside={<Chip text={t('Open a link')} onPress={() => askForLink(services)} />}
    >
      {drafts?.length === 0 && <p class="note no-levels">{EMPTY[shelf]()}</p>}
      {shelf === 'deleted' ? (
        drafts?.map((draft) => <DeletedRow key={draft.id} draft={draft} />)
      ) : (
        <div class="level-cards">
          {drafts?.map((draft) => (
            <LevelTile
              key={draft.id}
              sketch={draft.level}
              title={draft.level.title}
              onPress={() => (draft.isFriend ? showKeptLevel(services, draft) : editDraft(services, draft))}
            >
              <Detail draft={draft} />
            </LevelTile>
          ))}
        </div>
      )}
    </Panel>
  );
}

/** The levels and arenas that come with the game, with their titles in the player's language. */
function ourLevels({ tricks }: Services): Level[] {
  return [
    ...tricks.loadedValue.service.levels.map(({ id, level }) => ({
      ...level,
      title: shippedTitleOf(id) ?? level.title,
    })),
    ...ARENA_NAMES.map((name) => ({ ...ARENA_LEVELS[name], title: ARENA_TEXT[name].name() })),
  ];
}

interface LevelPickerProps {
  /** Set where the level is to be played as it is, so that unfinished ones are left out. */
  kind?: Level['kind'];
  pick(level: Level): void;
}

/** It closes as a level is picked. */
export function LevelPicker({ kind, pick }: LevelPickerProps): VNode {
  const services = useServices();
  const screen = useScreen();
  const [shelf, setShelf] = useState<Exclude<Shelf, 'deleted'>>(kind === 'brawl' ? 'own' : 'ours');
  const kept = useKept();
  const levels =
    shelf === 'ours'
      ? ourLevels(services)
      : kept
          ?.filter((draft) => shelfOf(draft) === shelf)
          .map((draft) => levelOfDraft(draft, services.saves.profile.name));
  const shown = levels?.filter((level) => !kind || (level.kind === kind && !problemWithLevel(level)));
  const choose = (level: Level): void => {
    services.nav.close(screen);
    pick(level);
  };
  const tabs = (
    <Choice
      label={t('Levels')}
      options={['ours', 'own', 'others'] as const}
      value={shelf}
      name={(id) => SHELVES[id]()}
      onChange={setShelf}
      first
    />
  );
  return (
    <Panel title={kind === 'brawl' ? t('Choose an arena') : t('Choose a level')} size="wide" tabs={tabs}>
      {shown?.length === 0 && (
        <p class="note no-levels">
          {t('Nothing is here yet. Levels and arenas are made under Trick shots → Your levels.')}
        </p>
      )}
      <div class="level-cards">
        {shown?.map((level, at) => (
          <LevelTile key={at} sketch={level} title={level.title} onPress={() => choose(level)}>
            {kindName(level.kind)}
          </LevelTile>
        ))}
      </div>
    </Panel>
  );
}
