import type { Point } from '../math/wrap';
import type { EnemyName } from './enemies/kinds';
import type { Pickup } from './entities';
import type { RockKindName } from './entities/rock';

interface Moving extends Point {
  vx: number;
  vy: number;
  radius: number;
}

/** What happened during a tick. The rules only report; the layers that draw, sound and save decide what to show. */
export type GameEvent =
  | ({ type: 'shotFired'; angle: number; player: number | null } & Point)
  | ({ type: 'rockSplit'; kind: RockKindName; size: number } & Moving)
  | ({ type: 'enemyDestroyed'; kind: EnemyName } & Moving)
  | ({ type: 'shipDestroyed'; player: number; angle: number } & Moving)
  | ({ type: 'shipHurt'; player: number } & Point)
  | ({ type: 'shipSpawned'; player: number } & Point)
  | ({ type: 'shieldStruck'; player: number } & Point)
  | ({ type: 'dented'; id: number; harmed: boolean } & Point)
  | ({ type: 'blast'; radius: number } & Point)
  | ({ type: 'warped'; arriving: boolean } & Point)
  | ({ type: 'scored'; points: number } & Point)
  | ({ type: 'collected'; kind: Pickup['kind'] } & Point)
  | ({ type: 'stationDestroyed' } & Moving)
  | ({ type: 'repaired'; player: number } & Point)
  | { type: 'announced'; text: string }
  /** The player has made a choice, or has one to make. */
  | { type: 'crossroads' }
  | { type: 'extraLife' }
  | { type: 'waveStarted'; wave: number }
  | { type: 'waveCleared' }
  | { type: 'gameOver' };
