import type { VNode } from 'preact';
import { ticks } from '../../game/time';
import type { RaceGame, Racer } from '../../net/race-game';
import { scoreText } from '../../saves/model/score-tables';
import { t } from '../../text';
import { count } from '../../text/format';
import { duration, secondsIn } from '../../ui/format';
import { useSampled, useScreenInput, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import { RaceDriver } from './race-driver';

function stateOf({ isClosed }: RaceGame, { confirmed, copied, latest }: Racer): string {
  if (copied) return t('Copied from {name}', { name: copied.name });
  if (!confirmed) return latest?.isOver || isClosed ? t('Checking…') : t('Still flying');
  if (!confirmed.isOver) return t('Did not finish');
  return confirmed.score === latest?.score ? t('Confirmed') : t('Corrected from the replay');
}

interface RacerRow {
  seat: number;
  /** Racers who are level share a place. */
  place: number;
  name: string;
  score: string;
  state: string;
  isConfirmed: boolean;
}

function useRacers(game: RaceGame): RacerRow[] {
  return useSampled(() =>
    game.standings.map((racer) => ({
      seat: racer.seat,
      place: 1 + game.racers.filter(({ score }) => score > racer.score).length,
      name: game.info.names[racer.seat],
      score: scoreText(game.options.mode, racer.score),
      state: stateOf(game, racer),
      isConfirmed: racer.confirmed?.isOver === true && !racer.copied,
    })),
  );
}

export function Standings({ game }: { game: RaceGame }): VNode {
  const { driver } = useServices().runner;
  const followed = driver instanceof RaceDriver ? driver.racer.seat : undefined;
  return (
    <ol class="standings" aria-label={t('Standings')}>
      {useRacers(game).map(({ seat, place, name, score }) => (
        <li key={seat} aria-current={seat === followed || undefined}>
          <span>{count(place)}</span>
          <bdi>{name}</bdi>
          <b>{score}</b>
        </li>
      ))}
    </ol>
  );
}

/** How long a time trial has still to go. */
export function TimeLeft(): VNode | undefined {
  const { runner } = useServices();
  const seconds = useSampled(() => {
    const { race } = runner.driver instanceof RaceDriver ? runner.driver : {};
    return race?.limit && secondsIn(race.limit - race.tick);
  });
  return seconds ? <p class="time-left">{t('{time} left', { time: duration(ticks(seconds)) })}</p> : undefined;
}

export function RaceResults({ game }: { game: RaceGame }): VNode {
  return (
    <ol class="standings final" aria-label={t('The race')}>
      {useRacers(game).map(({ seat, place, name, score, state, isConfirmed }) => (
        <li key={seat} aria-current={seat === game.own?.seat || undefined}>
          <span>{count(place)}</span>
          <span class="racer">
            <bdi>{name}</bdi> {seat === game.own?.seat && <small class="you">{t('you')}</small>}
          </span>
          <small data-confirmed={isConfirmed || undefined}>
            {isConfirmed && <Icon name="check" />}
            {state}
          </small>
          <b>{score}</b>
        </li>
      ))}
    </ol>
  );
}

/** For a race that is over, apart from any run of the player's own. */
export function StandingsScreen(): VNode | undefined {
  const { roomSession } = useServices().online.loadedValue.service;
  const game = roomSession?.client.game;
  const back = (): void => {
    if (roomSession) roomSession.isReviewing.value = false;
  };
  useScreenInput({ back });
  const footer = (
    <Button kind="primary" first onPress={back}>
      {t('Back to the room')}
    </Button>
  );
  return game?.kind === 'race' ? (
    <Panel title={t('The race is over')} final readOnly footer={footer}>
      <RaceResults key={game} game={game} />
    </Panel>
  ) : undefined;
}
