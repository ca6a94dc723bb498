import type { VNode } from 'preact';
import { distinctNames } from '../../app/online/names';
import { RaceDriver } from '../../app/online/race-driver';
import type { RaceGame, Racer } from '../../net/race-game';
import { useServices } from '../context';
import { count } from '../format';
import { Icon } from '../parts/icon';

/** Racers who are level share a place. */
const placeOf = ({ racers }: RaceGame, racer: Racer): number =>
  1 + racers.filter(({ score }) => score > racer.score).length;

export function Standings({ game }: { game: RaceGame }): VNode {
  const { sessionDriver } = useServices().app;
  const names = distinctNames(game.info.names);
  const followed = sessionDriver instanceof RaceDriver ? sessionDriver.racer : undefined;
  return (
    <ol class="standings" aria-label="Standings">
      {game.standings.map((racer) => (
        <li key={racer.seat} aria-current={racer === followed || undefined}>
          <span>{placeOf(game, racer)}</span>
          <bdi>{names[racer.seat]}</bdi>
          <b>{count(racer.score)}</b>
        </li>
      ))}
    </ol>
  );
}

function stateOf({ isClosed }: RaceGame, { confirmed, latest }: Racer): string {
  if (!confirmed) return latest?.isOver || isClosed ? 'Checking…' : 'Still flying';
  if (!confirmed.isOver) return 'Did not finish';
  return confirmed.score === latest?.score ? 'Confirmed' : 'Corrected from the replay';
}

export function RaceResults({ game }: { game: RaceGame }): VNode {
  const names = distinctNames(game.info.names);
  return (
    <ol class="standings final" aria-label="The race">
      {game.standings.map((racer) => (
        <li key={racer.seat} aria-current={racer === game.own || undefined}>
          <span>{placeOf(game, racer)}</span>
          <bdi>{names[racer.seat]}</bdi>
          <small data-confirmed={racer.confirmed?.isOver || undefined}>
            {racer.confirmed?.isOver && <Icon name="check" />}
            {stateOf(game, racer)}
          </small>
          <b>{count(racer.score)}</b>
        </li>
      ))}
    </ol>
  );
}
