import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { PERIODS, type Period } from '../../boards/api';
import { type Board, boardIdOf, boardWithId, currentBoards, SHAPES } from '../../boards/board';
import { partyName } from '../../modes';
import { today } from '../../modes/storm/daily';
import { STORM_SIZE_TEXT } from '../../modes/storm/setup';
import { type Message, msg, t } from '../../text';
import { dayName } from '../../text/format';
import { numberedTitleOf, SHIPPED_LEVELS } from '../../text/levels';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { BoardTable, TIMED_MEANING } from './board-table';
import type { PageRequest } from './client';
import { type Boards, useBoards, useFetched } from './hooks';
import { dayAfter } from './words';

const ROWS = 10;
const PERIOD_NAMES: Record<Period, Message> = { week: msg('This week'), all: msg('All time') };

const SHAPE_NAME = msg('{shape, select, square {Square screen} medium {Medium screen} other {Long screen}}');

type Spot = Pick<PageRequest, 'after' | 'before' | 'around'>;

const tabIdOf = ({ mode, players, day, rocks }: Board): string => (day ? 'daily' : `${mode} ${rocks ?? players}`);

function tabName({ mode, players, day, rocks }: Board): string {
  return day ? t('Daily') : rocks ? STORM_SIZE_TEXT[rocks].name() : partyName(mode, players);
}

function DayChoice({ day, onChange }: { day: string; onChange(day: string): void }): VNode {
  const step = (label: string, days: number, unavailable?: boolean): VNode => (
    <Button kind="small" label={label} unavailable={unavailable} onPress={() => onChange(dayAfter(day, days))}>
      <Icon name="back" />
    </Button>
  );
  return (
    <div class="chips stepper">
      {step(t('The day before'), -1)}
      <b>{day === today() ? t('Today') : dayName(day)}</b>
      {step(t('The day after'), 1, day >= today())}
    </div>
  );
}

function LevelChoice({
  level,
  title,
  onChange,
}: {
  level: string;
  title?: string;
  onChange(level: string): void;
}): VNode {
  const at = SHIPPED_LEVELS.findIndex(({ id }) => id === level);
  const step = (label: string, by: number): VNode => (
    <Button
      kind="small"
      label={label}
      onPress={() => onChange(SHIPPED_LEVELS.at((at + by) % SHIPPED_LEVELS.length)?.id ?? level)}
    >
      <Icon name="back" />
    </Button>
  );
  return (
    <div class="chips stepper">
      {step(t('The level before'), -1)}
      <b>{numberedTitleOf(level) ?? <bdi>{title ?? t('A level from the gallery')}</bdi>}</b>
      {step(t('The level after'), 1)}
    </div>
  );
}

/** The boards where the player has runs, latest first, or else the first board that has anybody's. */
async function boardsToOpen({ client, publisher }: Boards, tabs: readonly Board[]): Promise<Board[]> {
  const own = publisher.token ? await client.runsOf(publisher.token) : [];
  if (own.length > 0) return own.flatMap(({ board }) => boardWithId(board) ?? []);
  const shapes = tabs.flatMap((tab) => (tab.shape ? SHAPES.map((shape) => ({ ...tab, shape })) : []));
  for (const board of [...tabs, ...shapes])
    if ((await client.page(boardIdOf(board), { period: 'all', limit: 1 })).total > 0) return [board];
  return [];
}

/** Opens at `board` or, without one, at the board of the player's latest run. `title` is that of a level from the gallery. */
export function BoardScreen({ board: first = '', title }: { board?: string; title?: string }): VNode {
  const { nav } = useServices();
  const boards = useBoards();
  const { client, publisher } = boards;
  const { token } = publisher;
  const tabs = currentBoards(today(), innerWidth / innerHeight);
  const likeliest = useFetched(token, () => boardsToOpen(boards, tabs));
  const [view, setView] = useState({ board: boardWithId(first), period: 'all' as Period, spot: {} as Spot });
  const { board = likeliest.value?.[0] ?? tabs[0], period, spot } = view;
  const isUndecided = !view.board && likeliest.isLoading;
  // A tab opens at the level, or the shape of arena, where the player has a run, if there is one.
  const boardOfTab = (tab: Board): Board =>
    likeliest.value?.find((each) => (each.shape ?? each.level) && tabIdOf(each) === tabIdOf(tab)) ?? tab;
  const show = (changes: Partial<typeof view>): void => setView({ ...view, board, spot: {}, ...changes });
  const id = boardIdOf(board);
  const list = `${id} ${period}`;
  const fetched = useFetched([list, spot, publisher.revision.value], async () => {
    const [page, near] = await Promise.all([
      client.page(id, { period, limit: ROWS, ...spot }, token),
      token ? client.page(id, { period, limit: 1, around: 'me' }, token) : undefined,
    ]);
    return { ...page, own: near?.entries.find(({ own }) => own), list };
  });
  const { problem } = fetched;
  const isLoading = fetched.isLoading || isUndecided;
  const again = (): void => {
    likeliest.again();
    fetched.again();
  };
  // A page stays until the next one comes, but not under the name of another list.
  const value = fetched.value?.list === list && !isUndecided ? fetched.value : undefined;
  const turn = (name: string, to: Spot | false | null | undefined | ''): VNode => (
    <Button unavailable={!to} onPress={() => to && !isLoading && show({ spot: to })}>
      {name}
    </Button>
  );
  const controls = (
    <>
      <Choice
        first
        label={t('Board')}
        options={tabs}
        value={tabs.find((tab) => tabIdOf(tab) === tabIdOf(board)) ?? board}
        name={tabName}
        onChange={(tab) => show({ board: boardOfTab(tab) })}
      />
      {board.shape && (
        <Choice
          label={t('Arena')}
          options={SHAPES}
          value={board.shape}
          name={(shape) => SHAPE_NAME({ shape })}
          onChange={(shape) => show({ board: { ...board, shape } })}
        />
      )}
      {board.level && (
        <LevelChoice
          level={board.level}
          title={id === first ? title : undefined}
          onChange={(level) => show({ board: { ...board, level } })}
        />
      )}
      {board.day ? (
        <DayChoice day={board.day} onChange={(day) => show({ board: { ...board, day } })} />
      ) : (
        <Choice
          label={t('Period')}
          options={PERIODS}
          value={period}
          name={(each) => PERIOD_NAMES[each]()}
          onChange={(chosen) => show({ period: chosen })}
        />
      )}
    </>
  );
  const aside = (
    <>
      {!publisher.isOn && fetched.value && (
        <Button kind="chip" onPress={() => nav.open({ name: 'consent' })}>
          {t('Join in')}
        </Button>
      )}
      {publisher.token && (
        <Button kind="chip" onPress={() => nav.open({ name: 'published' })}>
          {t('My runs')}
        </Button>
      )}
    </>
  );
  const footer = problem ? (
    <Button onPress={again}>{t('Try again')}</Button>
  ) : (
    (value?.previous || value?.next) && (
      <>
        {turn(t('Top', {}, 'first page of a leaderboard'), value?.previous && {})}
        {turn(t('Higher'), value?.previous && { before: value.previous })}
        {turn(t('Lower'), value?.next && { after: value.next })}
        {token && turn(t('Near me'), value?.own && { around: 'me' })}
      </>
    )
  );
  return (
    // A new key once the board is known, which moves the focus to its tab.
    <Panel
      key={!first && !likeliest.value}
      title={t('Leaderboards')}
      size="board"
      tabs={controls}
      aside={aside}
      footer={footer}
      readOnly
    >
      <div class="board-room" aria-busy={isLoading}>
        {value && value.entries.length > 0 ? (
          <>
            <BoardTable entries={value.entries} own={value.own} mode={board.mode} />
            <p class="note board-key">
              <span>{t('{total, plural, one {# player} other {# players}}', { total: value.total })}</span>
              {(value.own?.timed || value.entries.some(({ timed }) => timed)) && (
                <span>
                  <Icon name="clock" /> {TIMED_MEANING()}
                </span>
              )}
            </p>
          </>
        ) : (
          <p class="board-empty" role="status">
            <Icon name={problem ? 'warning' : 'medal'} />
            {isLoading ? t('Fetching the board…') : (problem ?? t('Nobody has a score here.'))}
          </p>
        )}
      </div>
    </Panel>
  );
}
