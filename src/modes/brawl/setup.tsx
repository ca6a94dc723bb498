import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { goOnline } from '../../features/online/entry-flow';
import { play } from '../../features/play/flows';
import { openLevelScreen } from '../../features/player-levels/entry-flow';
import type { ArenaLevel, Level } from '../../game/levels/level';
import { ARENA_NAMES } from '../../game/modes/brawl/arenas';
import type { MatchSettings } from '../../game/modes/brawl/options';
import { LEVELS } from '../../game/modes/brawl/state';
import { MAX_PLAYERS } from '../../game/players';
import { type Seating, seatOf } from '../../input/seating';
import { QUICK_MATCH } from '../../net/room-code';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import type { SetupProps } from '../text';
import { SeatNumber } from './seat';
import { arenaTitle, LEVEL_NAMES, settingsIn } from './text';
import { useJoining } from './use-joining';
import { deviceName } from './words';

const SHIP_COUNTS = [2, 3, 4];
const FIRST_MATCH: MatchSettings = { ships: 2, level: 'cadet', teams: false, arena: 'all' };

function arenaName(option: MatchSettings['arena'] | ArenaLevel | 'other'): string {
  return option === 'all' ? t('All six') : option === 'other' ? t('A player’s…') : arenaTitle(option);
}

function Seats({ seating, ships, teams, level }: Omit<MatchSettings, 'arena'> & { seating: Seating }): VNode {
  const { controls } = useServices();
  const { keyboard } = controls;
  const freeSet = keyboard.sets.find((_, index) => seatOf(seating, { kind: 'keys', index }) < 0);
  const invitation =
    freeSet && controls.device !== 'touch'
      ? t('Press {key}, or a pad’s button, to join', { key: keyboard.labels.of(freeSet.fire) })
      : t('Press a pad’s button to join');
  const bot = t('{level, select, cadet {Cadet bot} veteran {Veteran bot} other {Ace bot}}', { level });
  return (
    <ol class="seats" aria-label={t('Seats')} aria-live="polite">
      {Array.from({ length: MAX_PLAYERS }, (_, player) => {
        const device = seating.at(player);
        const isEmpty = player >= ships;
        const isTouch = player === 0 && controls.device === 'touch';
        return (
          <li key={player} class={`player-${teams ? player & 2 : player} ${isEmpty ? 'empty' : ''}`}>
            <SeatNumber player={player} />
            <Icon name={device || isEmpty ? 'ship' : 'bot'} />
            <strong>
              {device ? t('Player {number}', { number: player + 1 }) : isEmpty ? t('Empty', {}, 'seat') : bot}
            </strong>
            <small>
              {device ? (isTouch ? t('Touch') : deviceName(device, controls)) : player === seating.length && invitation}
            </small>
          </li>
        );
      })}
    </ol>
  );
}

export function BrawlSetup({ pick, planned, made: given }: SetupProps): VNode {
  const services = useServices();
  const { nav, saves, controls } = services;
  const { lastBrawl, settings } = saves.profile;
  const first = planned ? settingsIn(planned) : (lastBrawl ?? FIRST_MATCH);
  const seating = useJoining(() => !pick && nav.top?.name === 'setup');
  const [chosenShips, setShips] = useState(first.ships);
  const [teams, setTeams] = useState(first.teams);
  const [level, setLevel] = useState(first.level);
  const [made, setMade] = useState(given);
  const [arena, setArena] = useState<MatchSettings['arena'] | ArenaLevel>(given ?? first.arena);
  const pickArena = (level: Level): void => {
    if (level.kind !== 'brawl') return;
    setMade(level);
    setArena(level);
  };
  const players = seating.length;
  const ships = teams ? MAX_PLAYERS : Math.max(players, chosenShips);
  const start = (lesson: boolean): void => {
    controls.chosenSeating = seating;
    play(services, { mode: 'brawl', players, bots: ships - players, teams, level, arena, lesson });
  };
  const footer = pick ? (
    <Button kind="primary" first onPress={() => pick({ mode: 'brawl', bots: ships - 1, teams, level, arena })}>
      {t('Choose')}
    </Button>
  ) : (
    <>
      <Button kind="primary" first onPress={() => start(!lastBrawl && settings.accessibility.hints)}>
        {t('Fight')}
      </Button>
      <Button onPress={() => goOnline(services, QUICK_MATCH)}>{t('Quick match online')}</Button>
      <Button onPress={() => start(true)}>{t('Lesson')}</Button>
    </>
  );
  return (
    <Panel title={t('Brawl')} size="wide" footer={footer}>
      {!pick && <Seats seating={seating} ships={ships} teams={teams} level={level} />}
      <div class="brawl-options">
        <h3>{t('Ships')}</h3>
        <Choice
          label={t('Ships')}
          options={[...SHIP_COUNTS.filter((count) => count >= players), 'teams' as const]}
          value={teams ? 'teams' : ships}
          name={(ships) =>
            ships === 'teams' ? t('Two against two') : t('{ships, plural, one {# ship} other {# ships}}', { ships })
          }
          onChange={(option) => {
            setTeams(option === 'teams');
            if (typeof option === 'number') setShips(option);
          }}
        />
        <h3>{t('Bots')}</h3>
        <Choice label={t('Bots')} options={LEVELS} value={level} name={(id) => LEVEL_NAMES[id]()} onChange={setLevel} />
        <h3>{t('Arena')}</h3>
        <Choice
          label={t('Arena')}
          options={['all' as const, ...ARENA_NAMES, ...(made ? [made] : []), 'other' as const]}
          value={arena}
          name={arenaName}
          onChange={(option) =>
            option === 'other'
              ? openLevelScreen(services, { name: 'pickLevel', kind: 'brawl', pick: pickArena })
              : setArena(option)
          }
        />
      </div>
    </Panel>
  );
}
