import type { VNode } from 'preact';
import type { BrawlState } from '../../../game/modes/brawl/state';
import type { ReadonlyBrawlRun } from '../../../game/modes/brawl/tuning';
import { useServices } from '../../context';
import { Icon } from '../../parts/icon';
import { SeatNumber, seatClass } from './seat';
import { ARENA_TEXT } from './text';
import { championOf, killLine, namesIn, storyOf } from './words';

/** The body of the results: who won and how, each round in turn, and what each player did. */
export function BrawlOutcome(): VNode {
  const { app, saves } = useServices();
  const run = app.session.run as ReadonlyBrawlRun;
  const state = run.mode.state as BrawlState;
  const names = namesIn(state, app.sessionDriver, saves.profile.name);
  const champion = championOf(state);
  const order = [...state.seats.keys()].sort(
    (a, b) => state.wins[b] - state.wins[a] || state.seats[b].kills - state.seats[a].kills,
  );
  const firstRound = state.round - state.history.length + 1;
  return (
    <>
      <p class={`champion ${seatClass(run, champion)}`}>
        <Icon name="medal" />
        <bdi>{names.sideOf(champion)}</bdi>
      </p>
      <p class="report">{storyOf(state, names)}</p>
      <div class="columns">
        <table class="brawl-table">
          <thead>
            <tr>
              {['Ship', 'Rounds', 'Kills', 'Throws', 'Catches'].map((name) => (
                <th key={name}>{name}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {order.map((player) => (
              <tr key={player} class={seatClass(run, player)}>
                <td>
                  <SeatNumber player={player} /> <bdi>{names.of(player)}</bdi>
                </td>
                <td>{state.wins[player]}</td>
                <td>{state.seats[player].kills}</td>
                <td>{state.seats[player].throws}</td>
                <td>{state.seats[player].catches}</td>
              </tr>
            ))}
          </tbody>
        </table>
        <ol class="rounds" aria-label="The rounds" start={firstRound}>
          {state.history.map(({ winner, arena, lastKill }, at) => (
            <li key={at} class={winner === null ? undefined : seatClass(run, winner)}>
              {winner === null ? <b class="seat-number">–</b> : <SeatNumber player={winner} />}
              <span>{lastKill && winner !== null ? killLine(lastKill, names) : 'A draw'}</span>
              <small>{ARENA_TEXT[arena].name}</small>
            </li>
          ))}
        </ol>
      </div>
    </>
  );
}
