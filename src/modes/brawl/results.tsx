import type { ComponentChildren, VNode } from 'preact';
import type { Viewer } from '../../features/replays/replay-driver';
import type { BrawlState } from '../../game/modes/brawl/state';
import type { ReadonlyBrawlRun } from '../../game/modes/brawl/tuning';
import { winsNeeded } from '../../game/modes/brawl/tuning';
import type { ReadonlyRun } from '../../game/readonly-run';
import { namesOf } from '../../schema/tables';
import { msg, t } from '../../text';
import { useSampled, useServices } from '../../ui/hooks';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { SeatNumber, seatClass, Wins } from './seat';
import { arenaText } from './text';
import { championOf, killLine, type Names, namesIn, type Roster, storyOf } from './words';

const COLUMNS = { wins: msg('Rounds'), kills: msg('Kills'), throws: msg('Throws'), catches: msg('Catches') };

function Champion({ run, roster, ownName }: { run: ReadonlyRun; roster: Roster; ownName: string }): VNode {
  const state = run.mode.state as BrawlState;
  const names = namesIn(state, roster, ownName);
  const champion = championOf(state);
  return (
    <>
      <p class={`champion ${seatClass(run, champion)}`}>
        <Icon name="medal" />
        <bdi>{names.sideOf(champion)}</bdi>
      </p>
      <p class="report">{storyOf(state, names, roster)}</p>
    </>
  );
}

/** Over a replay: who has each ship and, at its end, who has won. */
export function BrawlReplayOverlay({ driver }: { driver: Viewer }): VNode {
  const { wins, isOver } = useSampled(() => ({
    wins: [...(driver.run.mode.state as BrawlState).wins],
    isOver: driver.run.over,
  }));
  const { run, viewpoint, replay } = driver;
  const state = run.mode.state as BrawlState;
  const roster = { viewpoint, nameOf: (player: number) => replay.names?.[player] };
  const names = namesIn(state, roster, replay.name);
  return (
    <div class="brawl-replay">
      <ol aria-label={t('The ships')}>
        {run.ships.map(({ player }) => (
          <li key={player} class={seatClass(run, player)}>
            <SeatNumber player={player} /> <bdi>{names.of(player)}</bdi>
            <Wins wins={wins[player]} of={winsNeeded(run as ReadonlyBrawlRun, state)} />
          </li>
        ))}
      </ol>
      {isOver && (
        <div role="status">
          <Champion run={run} roster={roster} ownName={replay.name} />
        </div>
      )}
    </div>
  );
}

/** Who won and how, each round in turn, and what each player did. */
export function BrawlResults({ footer, children }: { footer: VNode; children: ComponentChildren }): VNode {
  const { runner, saves } = useServices();
  const { session, driver: roster } = runner;
  const run = session.run as ReadonlyBrawlRun;
  const state = run.mode.state as BrawlState;
  const namesAt = (round?: number): Names => namesIn(state, roster, saves.profile.name, round);
  const order = [...state.seats.keys()].sort(
    (a, b) => state.wins[b] - state.wins[a] || state.seats[b].kills - state.seats[a].kills,
  );
  const firstRound = state.round - state.history.length + 1;
  // What was done in a seat before it changed hands has a row of its own.
  const rowsOf = (player: number): VNode[] => {
    const [total, before] = [{ ...state.seats[player], wins: state.wins[player] }, roster.takeovers?.[player]];
    const isOwn = session.drive && !session.viewpoint.isShared && session.viewpoint.owns(player) && !total.isBot;
    const row = (name: string, cell: (column: keyof typeof COLUMNS) => number, isEarlier = false): VNode => (
      <tr key={`${player} ${isEarlier}`} class={`${seatClass(run, player)} ${isEarlier ? 'earlier' : ''}`}>
        <td>
          <SeatNumber player={player} /> <bdi>{name}</bdi>{' '}
          {isOwn && !isEarlier && <small class="you">{t('you')}</small>}
        </td>
        {namesOf(COLUMNS).map((column) => (
          <td key={column}>{cell(column)}</td>
        ))}
      </tr>
    );
    const own = row(namesAt().of(player), (column) => total[column] - (before?.[column] ?? 0));
    if (!before || before.round <= 1) return [own];
    const earlier = t('{name}, earlier', { name: namesAt(before.round - 1).of(player) });
    return [own, row(earlier, (column) => before[column], true)];
  };
  return (
    <Panel title={t('The winner')} size="wide" final readOnly footer={footer}>
      <Champion run={run} roster={roster} ownName={saves.profile.name} />
      {children}
      <div class="columns">
        <table class="brawl-table">
          <thead>
            <tr>
              <th>{t('Ship')}</th>
              {namesOf(COLUMNS).map((id) => (
                <th key={id}>{COLUMNS[id]()}</th>
              ))}
            </tr>
          </thead>
          <tbody>{order.flatMap(rowsOf)}</tbody>
        </table>
        <ol class="rounds" aria-label={t('The rounds')} start={firstRound}>
          {state.history.map(({ winner, arena, lastKill }, at) => (
            <li key={at} class={winner === null ? undefined : seatClass(run, winner)}>
              {winner === null ? <b class="seat-number">–</b> : <SeatNumber player={winner} />}
              <span>{lastKill && winner !== null ? killLine(lastKill, namesAt(firstRound + at)) : t('A draw')}</span>
              <small>{arenaText(state, arena).name}</small>
            </li>
          ))}
        </ol>
      </div>
    </Panel>
  );
}
