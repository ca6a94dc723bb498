import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Period } from '../../boards/api';
import { PERIODS } from '../../boards/api';
import type { Board } from '../../boards/board';
import { boardIdOf, boardWithId, currentBoards, SHAPES } from '../../boards/board';
import { partyName } from '../../modes';
import { today } from '../../modes/storm/daily';
import { STORM_SIZE_TEXT } from '../../modes/storm/setup';
import { count } from '../../text/format';
import { capitalised } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { BoardTable, TIMED_MEANING } from './board-table';
import type { PageRequest } from './client';
import type { Boards } from './hooks';
import { useBoards, useFetched } from './hooks';
import { dayAfter, dayName } from './words';

const ROWS = 10;
const PERIOD_NAMES: Record<Period, string> = { week: 'This week', all: 'All time' };

type Spot = Pick<PageRequest, 'after' | 'before' | 'around'>;

function tabName({ mode, players, day, rocks }: Board): string {
  return day ? 'Daily' : rocks ? STORM_SIZE_TEXT[rocks].name() : partyName(mode, players);
}

function DayChoice({ day, onChange }: { day: string; onChange(day: string): void }): VNode {
  return (
    <div class="chips stepper">
      <Button kind="small" label="The day before" onPress={() => onChange(dayAfter(day, -1))}>
        <Icon name="back" />
      </Button>
      <b>{dayName(day)}</b>
      <Button
        kind="small"
        label="The day after"
        unavailable={day >= today()}
        onPress={() => onChange(dayAfter(day, 1))}
      >
        <Icon name="back" />
      </Button>
    </div>
  );
}

/** Where the player has runs, latest first; or for one who has none, the first of the tabs that has anybody's. */
async function boardsToOpen({ client, publisher }: Boards, tabs: readonly Board[]): Promise<Board[]> {
  const own = publisher.token ? await client.runsOf(publisher.token) : [];
  if (own.length > 0) return own.flatMap(({ board }) => boardWithId(board) ?? []);
  const shapes = tabs.flatMap((tab) => (tab.shape ? SHAPES.map((shape) => ({ ...tab, shape })) : []));
  for (const board of [...tabs, ...shapes])
    if ((await client.page(boardIdOf(board), { period: 'all', limit: 1 })).total > 0) return [board];
  return [];
}

/** `board` is the one to open at. Otherwise that is the one of the player's latest place. */
export function BoardScreen({ board: first = '' }: { board?: string }): VNode {
  const { nav } = useServices();
  const boards = useBoards();
  const { client, publisher } = boards;
  const { token } = publisher;
  const tabs = currentBoards(today(), innerWidth / innerHeight);
  const likeliest = useFetched(token, () => boardsToOpen(boards, tabs));
  const [view, setView] = useState({ board: boardWithId(first), period: 'all' as Period, spot: {} as Spot });
  const { board = likeliest.value?.[0] ?? tabs[0], period, spot } = view;
  const isUndecided = !view.board && likeliest.isLoading;
  // A tab opens at the shape of arena where the player has a run, if there is one.
  const boardOfTab = (name: string): Board | undefined =>
    [...(likeliest.value ?? []).filter(({ shape }) => shape), ...tabs].find((each) => tabName(each) === name);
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
        label="Board"
        options={tabs.map(tabName)}
        value={tabName(board)}
        name={String}
        onChange={(name) => show({ board: boardOfTab(name) })}
      />
      {board.shape && (
        <Choice
          label="Arena"
          options={SHAPES}
          value={board.shape}
          name={(shape) => `${capitalised(shape)} screen`}
          onChange={(shape) => show({ board: { ...board, shape } })}
        />
      )}
      {board.day ? (
        <DayChoice day={board.day} onChange={(day) => show({ board: { ...board, day } })} />
      ) : (
        <Choice
          label="Period"
          options={PERIODS}
          value={period}
          name={(each) => PERIOD_NAMES[each]}
          onChange={(chosen) => show({ period: chosen })}
        />
      )}
    </>
  );
  const aside = (
    <>
      {!publisher.isOn && fetched.value && (
        <Button kind="chip" onPress={() => nav.open({ name: 'consent' })}>
          Join in
        </Button>
      )}
      {publisher.token && (
        <Button kind="chip" onPress={() => nav.open({ name: 'published' })}>
          My runs
        </Button>
      )}
    </>
  );
  const footer = problem ? (
    <Button onPress={again}>Try again</Button>
  ) : (
    (value?.previous || value?.next) && (
      <>
        {turn('Top', value?.previous && {})}
        {turn('Higher', value?.previous && { before: value.previous })}
        {turn('Lower', value?.next && { after: value.next })}
        {token && turn('Near me', value?.own && { around: 'me' })}
      </>
    )
  );
  return (
    // A new key once the board is known, which moves the focus to its tab.
    <Panel
      key={!first && !likeliest.value}
      title="Leaderboards"
      size="board"
      tabs={controls}
      aside={aside}
      footer={footer}
      readOnly
    >
      <div class="board-room" aria-busy={isLoading}>
        {value && value.entries.length > 0 ? (
          <>
            <BoardTable entries={value.entries} own={value.own} />
            <p class="note board-key">
              <span>{value.total === 1 ? '1 player' : `${count(value.total)} players`}</span>
              {(value.own?.timed || value.entries.some(({ timed }) => timed)) && (
                <span>
                  <Icon name="clock" /> {TIMED_MEANING}
                </span>
              )}
            </p>
          </>
        ) : (
          <p class="board-empty" role="status">
            <Icon name={problem ? 'warning' : 'medal'} />
            {isLoading ? 'Fetching the board…' : (problem ?? 'Nobody has a score here.')}
          </p>
        )}
      </div>
    </Panel>
  );
}
