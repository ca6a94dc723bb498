import type { VNode } from 'preact';
import { type Level, levelIdOf } from '../../game/levels/level';
import { MODES, type ModeId, ONLINE_MODE_IDS } from '../../game/modes';
import { MODE_TEXT } from '../../modes';
import { pictureOf } from '../../modes/cards';
import { MODE_SCREENS } from '../../modes/screens';
import type { GamePlan } from '../../net/messages';
import type { Screen } from '../../shell/navigation';
import { t } from '../../text';
import { shippedTitleOf } from '../../text/levels';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { openLevelScreen } from '../player-levels/entry-flow';
import { slotLabel } from '../saves/save-card';
import { LevelMap } from '../tricks/level-map';
import { hostableCopies } from './online-saves';
import type { RoomSession } from './room-session';

/** The campaign first, since that is what a new room is set to. */
const ORDER = ONLINE_MODE_IDS.toSorted(
  (a, b) => Number(MODES[b].isCampaign ?? false) - Number(MODES[a].isCampaign ?? false),
);
const SAVES_OFFERED = 2;

export const onlineNameOf = (mode: ModeId): string => MODE_TEXT[mode].online?.name() ?? MODE_TEXT[mode].name();

const titleOf = (level: Level): string => shippedTitleOf(levelIdOf(level)) ?? (level.title || t('Untitled'));

function detailOf({ mode, options, save }: GamePlan, level: Level | undefined): string | undefined {
  const { online, resumingFrom } = MODE_TEXT[mode];
  if (save) return resumingFrom?.({ number: save.wave });
  return (
    online?.describe?.({ ...options, ...(level && { [MODES[mode].levelOption ?? '']: level }) }) ??
    (level && titleOf(level))
  );
}

/** What the room will play. Only the host can change it. */
export function GamePicker({ roomSession, plan }: { roomSession: RoomSession; plan: GamePlan }): VNode {
  const services = useServices();
  const { nav, saves } = services;
  const { isHost } = roomSession.client;
  const { mode } = plan;
  const hasSetup = MODE_SCREENS[mode]?.Setup !== undefined;
  const level = roomSession.client.levels.get(plan.level)?.level;
  const isLevelOnly = (id: ModeId): boolean => MODES[id].levelOption !== undefined && !MODE_SCREENS[id]?.Setup;
  const choose = (id: ModeId): void => {
    const pick = (picked: Level): void => roomSession.plan({ mode: id, [MODES[id].levelOption ?? '']: picked });
    if (isLevelOnly(id)) openLevelScreen(services, { name: 'pickLevel', kind: id as Level['kind'], pick });
    else if (id !== mode) roomSession.plan({ mode: id });
  };
  const openOptions = (): void => {
    const screen: Screen = {
      name: 'setup',
      mode,
      players: MODES[mode].maxPlayers,
      planned: plan.options,
      made: level?.kind === 'trick' ? undefined : level,
      pick(options) {
        roomSession.plan(options);
        nav.close(screen);
      },
    };
    nav.open(screen);
  };
  const copies = hostableCopies(saves)
    .filter(({ summary }) => summary.mode === mode && summary.runId !== plan.save?.runId)
    .slice(0, SAVES_OFFERED);
  return (
    <section class="room-game" aria-label={t('The game')}>
      {isHost && <Choice label={t('Game')} options={ORDER} value={mode} name={onlineNameOf} onChange={choose} />}
      <div class="planned">
        {level ? <LevelMap level={level} /> : <img src={pictureOf(mode)} alt="" draggable={false} />}
        <div>
          <strong>{onlineNameOf(mode)}</strong>
          <p class="note">{MODE_TEXT[mode].online?.pitch()}</p>
          <p class="detail">
            <bdi>{detailOf(plan, level)}</bdi>
          </p>
        </div>
      </div>
      {isHost && (hasSetup || isLevelOnly(mode) || plan.save || copies.length > 0) && (
        <div class="chips">
          {plan.save && (
            <Button kind="chip" onPress={() => roomSession.plan({ ...plan.options, mode })}>
              {t('New game')}
            </Button>
          )}
          {isLevelOnly(mode) && <Chip text={t('Choose a level')} onPress={() => choose(mode)} />}
          {hasSetup && !plan.save && (
            <Button kind="chip" onPress={openOptions}>
              {t('Options')}
            </Button>
          )}
          {copies.map((copy) => (
            <Button key={copy.slot} kind="chip" onPress={() => void roomSession.planFrom(copy)}>
              {t('Continue')} · {MODE_TEXT[mode].stageNumber({ number: copy.summary.wave })}{' '}
              <small>{slotLabel(copy.slot)}</small>
            </Button>
          ))}
        </div>
      )}
    </section>
  );
}
