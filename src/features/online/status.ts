import type { SharedGame } from '../../net/shared-game';
import type { SessionDriver } from '../../shell/drivers/driver';
import { t } from '../../text';
import { count, percent } from '../../text/format';
import { RaceDriver } from './race-driver';
import type { RoomSession } from './room-session';

/** Why the game on screen is standing still. */
export interface PlayStatus {
  title: string;
  detail?: string;
  /** A game is about to start, so the player is shown the controls. */
  isStarting?: boolean;
  /** The title is the seconds that are left. */
  isCountdown?: boolean;
}

function sharedStatus(game: SharedGame, dueTick = 0): PlayStatus | undefined {
  if (game.info.pause)
    return game.info.pause.by === null ? { title: t('Waiting for the players') } : { title: t('Paused') };
  if (game.isStalled) return { title: t('Waiting for the network') };
  // The clock is short of the run before a start, and for a moment after a pause.
  return dueTick < game.prediction.tick - 6
    ? { title: t('Get ready'), isStarting: game.prediction.tick === 0 }
    : undefined;
}

export function statusOf(roomSession: RoomSession, driver: SessionDriver, now: number): PlayStatus | undefined {
  const { client, game, session } = roomSession;
  if (!game || session?.run.over) return undefined;
  if (!roomSession.isLooking()) return { title: t('Rejoining'), detail: t('Your seat is held while the game loads') };
  if (game.kind === 'shared' && client.isConnected) return sharedStatus(game, driver.dueTick);
  if (game.kind === 'shared') {
    const detail = session?.slot ? t('Your seat is held, and the game is saved up to here') : t('Your seat is held');
    return {
      title: client.closedFor === 'stopping' ? t('Waiting for the server to restart') : t('Reconnecting'),
      detail,
    };
  }
  if (!(driver instanceof RaceDriver)) return undefined;
  const { racer, isCatchingUp, race } = driver;
  if (isCatchingUp) return { title: t('Catching up'), detail: percent(race.tick / racer.timeline.length) };
  if (race.tick > 0) return undefined;
  const seconds = Math.ceil(game.untilStart(now) / 1000);
  const isCountdown = seconds > 0 && Number.isFinite(seconds);
  return { title: isCountdown ? count(seconds) : t('Get ready'), isStarting: true, isCountdown };
}
