import EFFECTS from '../../assets/sounds/effects.json';
import type { GameEvent } from '../game/events';
import type { Patch } from './synth';

export type Cue = keyof typeof EFFECTS;
export const PATCHES = EFFECTS as unknown as Record<Cue, Patch>;

const PLAIN: Partial<Record<GameEvent['type'], Cue>> = {
  enemyDestroyed: 'enemyDown',
  shipDestroyed: 'wreck',
  shipHurt: 'hurt',
  shipSpawned: 'spawn',
  shieldStruck: 'shield',
  dented: 'dent',
  stationDestroyed: 'wreck',
  repaired: 'spawn',
  extraLife: 'prize',
  waveStarted: 'wave',
  waveCleared: 'cleared',
  gameOver: 'gameOver',
};

export function cueFor(event: GameEvent): Cue | undefined {
  if (event.type === 'shotFired') return event.kind as Cue;
  if (event.type === 'rockSplit') return (['smallBlast', 'mediumBlast', 'largeBlast'] as const)[event.size];
  if (event.type === 'warped') return event.arriving ? 'warpIn' : 'warpOut';
  if (event.type === 'blast') return event.radius > 10 ? 'largeBlast' : 'smallBlast';
  if (event.type === 'collected') return event.kind === 'coin' || event.kind === 'ore' ? 'coin' : 'prize';
  return PLAIN[event.type];
}
