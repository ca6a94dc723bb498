import type { VNode } from 'preact';
import type { RaceGame, Racer } from '../../net/race-game';
import { count } from '../../text/format';
import { useServices } from '../../ui/context';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { RaceDriver } from './race-driver';

/** Racers who are level share a place. */
const placeOf = ({ racers }: RaceGame, racer: Racer): number =>
  1 + racers.filter(({ score }) => score > racer.score).length;

export function Standings({ game }: { game: RaceGame }): VNode {
  const { sessionDriver } = useServices().app;
  const { names } = game.info;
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

const isConfirmed = ({ confirmed, copied }: Racer): boolean => confirmed?.isOver === true && !copied;

function stateOf({ isClosed }: RaceGame, { confirmed, copied, latest }: Racer): string {
  if (copied) return `Copied from ${copied.name}`;
  if (!confirmed) return latest?.isOver || isClosed ? 'Checking…' : 'Still flying';
  if (!confirmed.isOver) return 'Did not finish';
  return confirmed.score === latest?.score ? 'Confirmed' : 'Corrected from the replay';
}

export function RaceResults({ game }: { game: RaceGame }): VNode {
  const { names } = game.info;
  return (
    <ol class="standings final" aria-label="The race">
      {game.standings.map((racer) => (
        <li key={racer.seat} aria-current={racer === game.own || undefined}>
          <span>{placeOf(game, racer)}</span>
          <span class="racer">
            <bdi>{names[racer.seat]}</bdi> {racer === game.own && <small class="you">you</small>}
          </span>
          <small data-confirmed={isConfirmed(racer) || undefined}>
            {isConfirmed(racer) && <Icon name="check" />}
            {stateOf(game, racer)}
          </small>
          <b>{count(racer.score)}</b>
        </li>
      ))}
    </ol>
  );
}

/** For a race that is over, apart from any run of the player's own. */
export function StandingsScreen({ game }: { game: RaceGame }): VNode {
  const { app } = useServices();
  const footer = (
    <Button kind="primary" first onPress={() => app.back()}>
      Back to the room
    </Button>
  );
  return (
    <Panel title="The race is over" final readOnly footer={footer}>
      <RaceResults game={game} />
    </Panel>
  );
}
