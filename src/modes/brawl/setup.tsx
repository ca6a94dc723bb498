import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { goOnline } from '../../features/online/entry-flow';
import { play } from '../../features/play/flows';
import { openLevelScreen } from '../../features/player-levels/entry-flow';
import type { ArenaLevel, Level } from '../../game/levels/level';
import { ARENA_NAMES } from '../../game/modes/brawl/arenas';
import type { MatchSettings } from '../../game/modes/brawl/options';
import { LEVELS } from '../../game/modes/brawl/state';
import { usualWins } from '../../game/modes/brawl/tuning';
import { VARIANT_NAMES } from '../../game/modes/brawl/variants';
import { ALLIES, nextHandicap, teamOf } from '../../game/modes/seats';
import { MAX_PLAYERS } from '../../game/players';
import { type Seating, seatOf } from '../../input/seating';
import { QUICK_MATCH } from '../../net/room-code';
import { hasServer } from '../../shell/browser/server-address';
import { t } from '../../text';
import { count } from '../../text/format';
import { HANDICAP_NAMES, HANDICAP_NOTE } from '../../text/handicaps';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Icon } from '../../ui/parts/icon';
import { Panel } from '../../ui/parts/panel';
import type { SetupProps } from '../text';
import { SeatNumber } from './seat';
import { arenaTitle, LEVEL_NAMES, settingsIn, VARIANT_TEXT } from './text';
import { useJoining } from './use-joining';
import { deviceName } from './words';

const SHIP_COUNTS = [2, 3, 4];
const WIN_COUNTS = [undefined, 1, 2, 3, 4, 5, 7, 9];
const FIRST_MATCH: MatchSettings = { ships: 2, level: 'cadet', teams: false, arena: 'all' };

function arenaName(option: MatchSettings['arena'] | ArenaLevel | 'other'): string {
  return option === 'all' ? t('All six') : option === 'other' ? t('A player’s…') : arenaTitle(option);
}

interface SeatsProps {
  seating: Seating;
  match: Omit<MatchSettings, 'arena'>;
  onChange(changes: Partial<MatchSettings>): void;
}

function Seats({ seating, match: { ships, teams, level, ally, handicaps = [] }, onChange }: SeatsProps): VNode {
  const everyHandicap = Array.from({ length: ships }, (_, player) => handicaps[player] ?? 'even');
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
        const handicap = everyHandicap[player];
        const isTouch = player === 0 && controls.device === 'touch';
        return (
          <li key={player} class={`player-${teams ? 2 * teamOf(player, ally) : player} ${isEmpty ? 'empty' : ''}`}>
            <SeatNumber player={player} />
            <Icon name={device || isEmpty ? 'ship' : 'bot'} />
            <strong>
              {device ? t('Player {number}', { number: player + 1 }) : isEmpty ? t('Empty', {}, 'seat') : bot}
            </strong>
            <small>
              {device ? (isTouch ? t('Touch') : deviceName(device, controls)) : player === seating.length && invitation}
            </small>
            {!isEmpty && (
              <Chip
                text={HANDICAP_NAMES[handicap]()}
                label={t('Ship {number}: {handicap}', { number: player + 1, handicap: HANDICAP_NAMES[handicap]() })}
                onPress={() => onChange({ handicaps: everyHandicap.with(player, nextHandicap(handicap)) })}
              />
            )}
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
  const [chosen, setChosen] = useState(first);
  const change = (changes: Partial<MatchSettings>): void => setChosen({ ...chosen, ...changes });
  const { teams, level, variant = 'classic', toWin, ally = 1, handicaps } = chosen;
  const [made, setMade] = useState(given);
  const [arena, setArena] = useState<MatchSettings['arena'] | ArenaLevel>(given ?? first.arena);
  const pickArena = (level: Level): void => {
    if (level.kind !== 'brawl') return;
    setMade(level);
    setArena(level);
  };
  const players = seating.length;
  const ships = teams ? MAX_PLAYERS : Math.max(players, chosen.ships);
  const rules = { mode: 'brawl', teams, level, arena, variant, ...(toWin && { toWin }) } as const;
  const start = (lesson: boolean): void => {
    controls.chosenSeating = seating;
    // The lesson teaches the shield, and needs rocks.
    const taught = lesson && { lesson, variant: 'classic' as const };
    play(services, {
      ...rules,
      players,
      bots: ships - players,
      ally,
      handicaps: handicaps?.slice(0, ships),
      ...taught,
    });
  };
  const footer = pick ? (
    <Button kind="primary" first onPress={() => pick({ ...rules, bots: ships - 1 })}>
      {t('Choose')}
    </Button>
  ) : (
    <>
      <Button
        kind="primary"
        first
        onPress={() => start(!lastBrawl && variant === 'classic' && settings.accessibility.hints)}
      >
        {t('Fight')}
      </Button>
      {hasServer() && <Button onPress={() => goOnline(services, QUICK_MATCH)}>{t('Quick match online')}</Button>}
      <Button onPress={() => start(true)}>{t('Lesson')}</Button>
    </>
  );
  return (
    <Panel title={t('Brawl')} size="wide" footer={footer}>
      {!pick && <Seats seating={seating} match={{ ...chosen, ships }} onChange={change} />}
      {handicaps?.slice(0, ships).some((each) => each !== 'even') && <p class="note">{HANDICAP_NOTE()}</p>}
      <div class="brawl-options">
        <h3>{t('Ships')}</h3>
        <Choice
          label={t('Ships')}
          options={[...SHIP_COUNTS.filter((count) => count >= players), 'teams' as const]}
          value={teams ? 'teams' : ships}
          name={(ships) =>
            ships === 'teams' ? t('Two against two') : t('{ships, plural, one {# ship} other {# ships}}', { ships })
          }
          onChange={(option) => change(typeof option === 'number' ? { teams: false, ships: option } : { teams: true })}
        />
        {teams && !pick && (
          <>
            <h3>{t('Teams')}</h3>
            <Choice
              label={t('Teams')}
              options={ALLIES}
              value={ally}
              name={(seat) => t('1 with {number}', { number: seat + 1 })}
              onChange={(ally) => change({ ally })}
            />
          </>
        )}
        <h3>{t('Rules')}</h3>
        <div>
          <Choice
            label={t('Rules')}
            options={VARIANT_NAMES}
            value={variant}
            name={(id) => VARIANT_TEXT[id].name()}
            onChange={(variant) => change({ variant })}
          />
          <p class="note" role="status">
            {VARIANT_TEXT[variant].rule()}
          </p>
        </div>
        <h3>{t('Rounds to win')}</h3>
        <Choice
          label={t('Rounds to win')}
          options={WIN_COUNTS}
          value={toWin}
          name={(wins) =>
            wins ? count(wins) : pick ? t('Usual') : t('Usual: {wins}', { wins: usualWins(!teams && ships > 2) })
          }
          onChange={(toWin) => change({ toWin })}
        />
        <h3>{t('Bots')}</h3>
        <Choice
          label={t('Bots')}
          options={LEVELS}
          value={level}
          name={(id) => LEVEL_NAMES[id]()}
          onChange={(level) => change({ level })}
        />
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
