import { MODES, ONLINE_MODE_IDS } from '../game/modes';
import type { RunOptions } from '../game/options';
import { readOptions } from '../game/options';
import type { DebugParts } from './parts';

const TIMEOUT_MS = 10_000;

export interface OnlineStatus {
  /** Null for a watcher, and outside a room. */
  seat: number | null;
  /** How many have a seat, and how many are watching. */
  players: number;
  watchers: number;
  isConnected: boolean;
  isPlaying: boolean;
  confirmedTick: number;
  predictedTick: number;
  rollbacks: number;
  desyncs: number;
  /** The round trip to the server, in milliseconds. */
  latency: number;
}

/** `asteroids.online`. See docs/debug-handle.md. */
export interface OnlineHandle {
  host(options: Omit<RunOptions, 'aspect'>): Promise<string>;
  begin(): Promise<void>;
  status(): OnlineStatus;
}

export function onlineStatus({ runner, online }: DebugParts): OnlineStatus {
  const roomSession = online.value?.service.roomSession;
  const { client, game, session } = roomSession ?? {};
  const members = client?.room?.members ?? [];
  const players = members.filter(({ seat }) => seat !== null).length;
  return {
    seat: client?.me?.seat ?? null,
    players,
    watchers: members.length - players,
    isConnected: client?.isConnected ?? false,
    isPlaying: session !== undefined,
    confirmedTick: session?.run.tick ?? 0,
    predictedTick: session ? runner.driver.viewpoint.run.tick : 0,
    rollbacks: game?.kind === 'shared' ? game.stats.rollbacks : 0,
    desyncs: Math.max(client?.desyncs ?? 0, game?.info.desyncs ?? 0),
    latency: Math.round(client?.time.roundTrip ?? 0),
  };
}

async function until(isDone: () => boolean, failure: string): Promise<void> {
  const deadline = performance.now() + TIMEOUT_MS;
  while (!isDone()) {
    if (performance.now() > deadline) throw new Error(failure);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

export function createOnlineHandle(parts: DebugParts): OnlineHandle {
  return {
    async host(options): Promise<string> {
      // The number of players depends on who joins, so the options are checked for one.
      const { mode, seed, own } = readOptions(
        { ...options, players: 1, bots: options.bots || undefined },
        'Cannot host',
      );
      if (!MODES[mode].online)
        throw new Error(`Cannot host: ${mode} is not played online. These are: ${ONLINE_MODE_IDS.join(', ')}`);
      const { service } = await parts.online.load();
      const roomSession = await service.enter();
      roomSession.plan({ ...own, mode, seed }, false);
      await until(() => roomSession.client.room?.plan.options.seed === seed, 'Cannot host: the server did not answer');
      await service.pages.refresh();
      return service.invitation ?? '';
    },

    begin(): Promise<void> {
      const roomSession = parts.online.value?.service.roomSession;
      if (!roomSession?.client.isHost) throw new Error('Cannot begin: this page is not the host of a room');
      if (roomSession.client.room?.isPlaying) throw new Error('Cannot begin: the room is playing already');
      const { game } = roomSession.client;
      roomSession.begin();
      return until(() => roomSession.client.game !== game, 'Cannot begin: the server did not answer');
    },

    status: () => onlineStatus(parts),
  };
}
