import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { GALLERY_SORTS, type GalleryQuery, REPORT_REASONS } from '../../boards/gallery-api';
import { timeText } from '../../modes/trick/text';
import { namesOf } from '../../schema/tables';
import { msg, t } from '../../text';
import { useScreen, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Menu } from '../../ui/parts/menu';
import { Panel } from '../../ui/parts/panel';
import { useFetched } from '../leaderboards/hooks';
import { openListed } from './flows';
import { GalleryClient } from './gallery-client';
import { kindName, LevelTile } from './parts';

const PAGE_SIZE = 8;
const TYPING_MS = 300;
const SORT_NAMES = { newest: msg('Newest'), cleared: msg('Most cleared') };
const KIND_NAMES = { trick: msg('Trick shots'), brawl: msg('Arenas') };
const REASON_NAMES = {
  offensive: msg('It is offensive'),
  copied: msg('It is somebody else’s work'),
  spam: msg('It is spam'),
};

export function GalleryScreen(): VNode {
  const services = useServices();
  const [typed, setTyped] = useState('');
  // Each page that has been turned leaves its end here, so that Back has only to drop one.
  const [{ pages, ...query }, setView] = useState<Omit<GalleryQuery, 'limit'> & { pages: string[] }>({
    sort: 'newest',
    kind: 'trick',
    pages: [],
  });
  const show = (changes: Partial<GalleryQuery>, turned: string[] = []): void =>
    setView({ ...query, ...changes, pages: turned });
  const { search, kind = 'trick', sort } = query;
  useEffect(() => {
    const timer = setTimeout(
      () => typed.trim() !== (search ?? '') && show({ search: typed.trim() || undefined }),
      TYPING_MS,
    );
    return () => clearTimeout(timer);
  }, [typed]);
  const asked = { ...query, kind: search ? undefined : kind, after: pages.at(-1), limit: PAGE_SIZE };
  const revision = services.leaderboards.value?.service.publisher.revision.value ?? 0;
  const { value, problem, isLoading, again } = useFetched([asked, revision], () =>
    new GalleryClient(services).page(asked),
  );
  const controls = (
    <>
      <label class="field gallery-search">
        <span class="unseen">{t('Search by title or author')}</span>
        <input
          type="search"
          maxLength={100}
          placeholder={t('Search by title or author')}
          dir="auto"
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
      </label>
      {!search && (
        <Choice
          first
          label={t('Kind')}
          options={namesOf(KIND_NAMES)}
          value={kind}
          name={(id) => KIND_NAMES[id]()}
          onChange={(picked) => show({ kind: picked, sort: 'newest' })}
        />
      )}
      {!search && kind === 'trick' && (
        <Choice
          label={t('Order')}
          options={GALLERY_SORTS}
          value={sort}
          name={(id) => SORT_NAMES[id]()}
          onChange={(picked) => show({ sort: picked })}
        />
      )}
    </>
  );
  const footer = problem ? (
    <Button text={t('Try again')} onPress={again} />
  ) : (
    (pages.length > 0 || value?.next) && (
      <>
        <Button
          text={t('Previous page')}
          unavailable={pages.length === 0}
          onPress={() => show({}, pages.slice(0, -1))}
        />
        <Button
          text={t('Next page')}
          unavailable={!value?.next || isLoading}
          onPress={() => value?.next && show({}, [...pages, value.next])}
        />
      </>
    )
  );
  const empty = search
    ? t('No level has those words in its title or its author’s name.')
    : t('Nobody has published one yet. Yours could be the first.');
  return (
    <Panel title={t('Gallery')} size="wide" tabs={controls} footer={footer}>
      {!value?.levels.length && (
        <p class="note no-levels" role="status">
          {isLoading ? t('Fetching the levels…') : (problem ?? empty)}
        </p>
      )}
      <div class="level-cards" aria-busy={isLoading}>
        {value?.levels.map(({ id, sketch, title, author, ticks, clears }) => (
          <LevelTile key={id} sketch={sketch} title={title} onPress={() => void openListed(services, id)}>
            <bdi>{author}</bdi> · {ticks === null ? kindName('brawl') : timeText(ticks)}
            {clears > 0 && ` · ${t('{clears, plural, one {# clear} other {# clears}}', { clears })}`}
          </LevelTile>
        ))}
      </div>
    </Panel>
  );
}

export function ReportLevel({ id }: { id: string }): VNode {
  const services = useServices();
  const screen = useScreen();
  const { nav, notices } = services;
  const items = REPORT_REASONS.map((reason) => ({
    name: REASON_NAMES[reason](),
    does(): void {
      nav.close(screen);
      new GalleryClient(services).report(id, reason).then(
        () => notices.say('good', t('Reported. The server’s operator decides what happens.')),
        ({ message }: Error) => notices.say('bad', t('The report was not sent. {reason}', { reason: message })),
      );
    },
  }));
  return (
    <Panel title={t('Report this level')} size="narrow">
      <Menu label={t('Reason')} items={items} />
    </Panel>
  );
}
