import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { ModeId } from '../../game/modes';
import { MODE_IDS, MODES, SCORED_MODE_IDS } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { MODE_SCREENS } from '../../modes/screens';
import type { Profile, Score } from '../../saves/model/schemas';
import { isCurrent, ofMode } from '../../saves/model/score-tables';
import { count, percent } from '../../text/format';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice, PlayersChoice } from '../../ui/parts/choice';
import { Facts } from '../../ui/parts/facts';
import { Panel } from '../../ui/parts/panel';
import { ScoreTable } from './score-table';

const CHARTED = 20;

function Chart({ scores }: { scores: readonly number[] }): VNode {
  const top = Math.max(1, ...scores);
  return (
    <div>
      <h3>Recent scores · highest {count(Math.max(...scores))}</h3>
      <div class="chart" role="img" aria-label={`Recent scores, oldest first: ${scores.join(', ')}`}>
        {scores.map((score, at) => (
          <span
            key={at}
            class={score === top ? 'top' : ''}
            title={count(score)}
            style={{ height: percent(Math.max(0.02, score / top)) }}
          />
        ))}
      </div>
    </div>
  );
}

export function Lifetime({ profile: { lifetime } }: { profile: Profile }): VNode {
  const { runs, ticks, rocks, enemies, deaths, hits, shots } = lifetime;
  const facts = {
    Runs: count(runs),
    Played: duration(ticks),
    Rocks: count(rocks),
    Enemies: count(enemies),
    Wrecks: count(deaths),
  };
  return <Facts facts={{ ...facts, Accuracy: percent(hits / Math.max(1, shots)) }} />;
}

const tableName = ({ mode, variant }: Score): string => MODES[mode].table?.(variant) ?? '';

/** One page for most modes. Where a page has a table for each day, the latest comes first. */
function pagesOf(rows: readonly Score[]): Map<string, Score[]> {
  const pages = new Map<string, Score[]>();
  const ordered = rows.toSorted(
    (a, b) =>
      Number(isCurrent(b)) - Number(isCurrent(a)) || tableName(b).localeCompare(tableName(a), 'en', { numeric: true }),
  );
  for (const row of ordered) {
    const name = MODE_TEXT[row.mode].pageName?.(row.variant) ?? '';
    pages.set(name, [...(pages.get(name) ?? []), row]);
  }
  return pages;
}

/** What a profile has collected in a mode. */
export function Collection({ mode }: { mode: ModeId }): VNode | undefined {
  const View = MODE_SCREENS[mode]?.collection?.Screen;
  return View && <View />;
}

export function Records(): VNode {
  const { nav, saves, replays, leaderboards } = useServices();
  // The tables are whole without their replays.
  useEffect(() => {
    leaderboards.prefetch();
    replays.load().then(
      ({ service }) => service.autosaver.catchUp(),
      () => {},
    );
  }, []);
  const { profile } = saves;
  const [mode, setMode] = useState<ModeId>('arcade');
  const [chosenPlayers, setPlayers] = useState(1);
  const players = Math.min(chosenPlayers, MODES[mode].maxPlayers);
  const recent = ofMode(profile.recent, mode, players).slice(-CHARTED);
  const pages = pagesOf(ofMode(profile.scores, mode, players));
  const [chosenPage, setPage] = useState('');
  const page = pages.has(chosenPage) ? chosenPage : ([...pages.keys()][0] ?? '');
  const tabs = (
    <>
      <Choice
        first
        label="Mode"
        options={SCORED_MODE_IDS}
        value={mode}
        name={(id) => MODE_TEXT[id].name()}
        onChange={setMode}
      />
      {MODES[mode].maxPlayers > 1 && (
        <PlayersChoice most={MODES[mode].maxPlayers} value={players} onChange={setPlayers} />
      )}
      {page !== '' && (MODES[mode].hasEndlessTables || pages.size > 1 || !pages.get(page)?.every(isCurrent)) && (
        <Choice label="Table" options={[...pages.keys()]} value={page} name={String} onChange={setPage} />
      )}
    </>
  );
  return (
    <Panel
      title="Records"
      size="wide"
      tabs={tabs}
      readOnly
      aside={[
        leaderboards.value && (
          <Button key="boards" kind="chip" onPress={() => nav.open({ name: 'boards' })}>
            Leaderboards
          </Button>
        ),
        replays.value && (
          <Button key="replays" kind="chip" onPress={() => nav.open({ name: 'replays' })}>
            Replays
          </Button>
        ),
        <Button key="achievements" kind="chip" onPress={() => nav.open({ name: 'achievements' })}>
          Achievements
        </Button>,
        ...MODE_IDS.map((id) => {
          const collection = MODE_SCREENS[id]?.collection;
          return (
            collection && (
              <Button key={id} kind="chip" onPress={() => nav.open({ name: 'collection', mode: id })}>
                {collection.name}
              </Button>
            )
          );
        }),
      ]}
    >
      <div class="columns">
        <div>
          <ScoreTable rows={pages.get(page) ?? []} />
        </div>
        <div class="stack">
          {recent.some((run) => run.score > 0) && <Chart scores={recent.map((run) => run.score)} />}
          <h3>Lifetime, all modes</h3>
          <Lifetime profile={profile} />
        </div>
      </div>
    </Panel>
  );
}
