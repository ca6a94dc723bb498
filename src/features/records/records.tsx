import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { hasPoints, MODE_IDS, MODES, type ModeId } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { MODE_SCREENS } from '../../modes/screens';
import type { Profile, Score } from '../../saves/model/schemas';
import { isCurrent, ofMode } from '../../saves/model/score-tables';
import { hasServer } from '../../shell/browser/server-address';
import type { Screen } from '../../shell/navigation';
import { t } from '../../text';
import { andList, count, percent } from '../../text/format';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Choice, PlayersChoice } from '../../ui/parts/choice';
import { Facts } from '../../ui/parts/facts';
import { Panel } from '../../ui/parts/panel';
import { ScoreTable } from './score-table';

const CHARTED = 20;

function Chart({ scores }: { scores: readonly number[] }): VNode {
  const top = Math.max(1, ...scores);
  const label = t('Recent scores, oldest first: {scores}', { scores: andList(scores.map(count)) });
  return (
    <div>
      <h3>{t('Recent scores · highest {score, number}', { score: Math.max(...scores) })}</h3>
      <div class="chart" role="img" aria-label={label}>
        {scores.map((score, at) => (
          <span
            key={at}
            class={score === top ? 'top' : ''}
            title={count(score)}
            style={{ height: `${Math.max(2, (100 * score) / top)}%` }}
          />
        ))}
      </div>
    </div>
  );
}

function Lifetime({ profile: { lifetime } }: { profile: Profile }): VNode {
  const { runs, ticks, rocks, enemies, deaths, hits, shots } = lifetime;
  const facts = {
    [t('Runs')]: count(runs),
    [t('Played')]: duration(ticks),
    [t('Rocks')]: count(rocks),
    [t('Enemies')]: count(enemies),
    [t('Wrecks')]: count(deaths),
    [t('Accuracy')]: percent(hits / Math.max(1, shots)),
  };
  return <Facts facts={facts} />;
}

const tableName = ({ mode, variant }: Score): string => MODES[mode].table?.(variant) ?? '';
const pageName = ({ mode, variant }: Score): string => MODE_TEXT[mode].pageName?.(variant) ?? '';

/** Groups scores by the name of their page. Most modes have one page. Of daily tables, the latest comes first. */
function pagesOf(rows: readonly Score[]): Map<string, Score[]> {
  const pages = new Map<string, Score[]>();
  const ordered = rows.toSorted(
    (a, b) =>
      Number(isCurrent(b)) - Number(isCurrent(a)) || tableName(b).localeCompare(tableName(a), 'en', { numeric: true }),
  );
  for (const row of ordered) {
    const name = pageName(row);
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
  // A failure to load is ignored: the tables work without their replays.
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
  const [chosen, setChosen] = useState<Score | undefined>(undefined);
  const chosenPage = chosen ? pageName(chosen) : '';
  const setPage = (name: string): void => setChosen(pages.get(name)?.[0]);
  const page = pages.has(chosenPage) ? chosenPage : ([...pages.keys()][0] ?? '');
  const OwnRecords = MODE_SCREENS[mode]?.Records;
  const tabs = (
    <>
      <Choice
        first
        label={t('Mode')}
        options={MODE_IDS.filter((id) => hasPoints(id) || MODE_SCREENS[id]?.Records)}
        value={mode}
        name={(id) => MODE_TEXT[id].name()}
        onChange={setMode}
      />
      {MODES[mode].maxPlayers > 1 && !OwnRecords && (
        <PlayersChoice max={MODES[mode].maxPlayers} value={players} onChange={setPlayers} />
      )}
      {page !== '' && (MODES[mode].hasEndlessTables || pages.size > 1 || !pages.get(page)?.every(isCurrent)) && (
        <Choice
          label={t('Table', {}, 'of scores')}
          options={[...pages.keys()]}
          value={page}
          name={String}
          onChange={setPage}
        />
      )}
    </>
  );
  const link = (text: string, screen: Screen): VNode => <Chip text={text} onPress={() => nav.open(screen)} />;
  const aside = (
    <>
      {leaderboards.value && hasServer() && link(t('Leaderboards'), { name: 'boards' })}
      {replays.value && link(t('Replays'), { name: 'replays' })}
      {link(t('Achievements'), { name: 'achievements' })}
      {MODE_IDS.map((id) => {
        const collection = MODE_SCREENS[id]?.collection;
        return collection && link(collection.name(), { name: 'collection', mode: id });
      })}
    </>
  );
  return (
    <Panel title={t('Records')} size="wide" tabs={tabs} readOnly aside={aside}>
      {OwnRecords ? (
        <OwnRecords />
      ) : (
        <div class="columns">
          <div>
            <ScoreTable rows={pages.get(page) ?? []} />
          </div>
          <div class="stack">
            {recent.some((run) => run.score > 0) && <Chart scores={recent.map((run) => run.score)} />}
            <h3>{t('Lifetime, all modes')}</h3>
            <Lifetime profile={profile} />
          </div>
        </div>
      )}
    </Panel>
  );
}
