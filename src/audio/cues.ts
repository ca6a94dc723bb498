import EFFECTS from '../../assets/sounds/effects.json';
import { ENEMIES } from '../game/enemies';
import type { ReadonlyEnemy } from '../game/entities/enemy';
import { BOSS_ENTRANCE } from '../game/entities/enemy';
import { ROCK_KINDS } from '../game/entities/rock';
import type { EventData } from '../game/events';
import type { Viewpoint } from '../game/viewpoint';
import type { Patch } from './synth';

export type Cue = keyof typeof EFFECTS;
export const PATCHES = EFFECTS as unknown as Record<Cue, Patch>;

const PLAIN: Partial<Record<EventData['type'], Cue>> = {
  enemyDestroyed: 'enemyDown',
  shipDestroyed: 'wreck',
  shipHurt: 'hurt',
  shipSpawned: 'spawn',
  shieldStruck: 'shield',
  dented: 'dent',
  wardDestroyed: 'wreck',
  plateTorn: 'tear',
  convulsed: 'largeBlast',
  bossPhase: 'roar',
  repaired: 'spawn',
  extraLife: 'prize',
  waveStarted: 'wave',
  waveCleared: 'cleared',
  gameOver: 'gameOver',
  hooked: 'hook',
  thrown: 'throw',
  slung: 'throw',
  chained: 'chain',
  grazed: 'graze',
  multiplied: 'multiplier',
  warned: 'comet',
  caught: 'catch',
  fumbled: 'fumble',
  ropeCut: 'snap',
  shoved: 'shove',
  roundEnded: 'cleared',
};

const OTHERS_LEVEL = 0.6;
const LONG_CHAIN = 50;
/** Semitones. A chain climbs this scale, a step for every so many kills, and stays at the top. */
const CLIMB = { scale: [0, 3, 5, 7, 10, 12, 15, 17, 19, 22, 24], kills: 3 };

export function pitchFor(event: EventData): number {
  // Each catch in a rally climbs the same scale.
  if (event.type === 'caught') return 2 ** (CLIMB.scale[Math.min(CLIMB.scale.length, event.returns) - 1] / 12);
  if (event.type !== 'chained') return 1;
  return 2 ** (CLIMB.scale[Math.min(CLIMB.scale.length - 1, Math.floor(event.count / CLIMB.kills))] / 12);
}

/** An event's volume at this screen. Remote players are quieter, and their events that have no position are silent. */
export function levelFor(event: EventData, viewpoint: Viewpoint): number {
  if (event.type === 'gameOver' && viewpoint.run.mode.view.hasOwnEnding) return 0;
  if (!('player' in event) || event.player === null || viewpoint.owns(event.player)) return 1;
  return 'x' in event ? OTHERS_LEVEL : 0;
}

export function cueFor(event: EventData): Cue | undefined {
  if (event.type === 'shotFired') return event.kind as Cue;
  if (event.type === 'triggered') return event.sound as Cue;
  if (event.type === 'rayFired') return event.kind === 'arc' ? 'arc' : undefined;
  if (event.type === 'bounced') return event.id === 0 ? 'thud' : 'bumper';
  if (event.type === 'countedDown') return event.seconds > 0 ? 'count' : 'bell';
  if (event.type === 'announced') return event.hasFanfare ? 'herald' : undefined;
  if (event.type === 'enemyDestroyed' && ENEMIES[event.kind].isBoss) return 'bossDown';
  if (event.type === 'enemyDestroyed' && event.radius < 1) return 'pop';
  if (event.type === 'rockSplit' && ROCK_KINDS[event.kind].giant) return 'giantCrack';
  if (event.type === 'rockSplit' && ROCK_KINDS[event.kind].shatters && event.size > 0) return 'shard';
  if (event.type === 'chainEnded') return event.count >= LONG_CHAIN ? 'cleared' : undefined;
  if (event.type === 'rockSplit') return (['smallBlast', 'mediumBlast', 'largeBlast'] as const)[event.size];
  if (event.type === 'warped') return event.arriving ? 'warpIn' : 'warpOut';
  if (event.type === 'blast') return event.radius >= 24 ? 'bomb' : event.radius > 10 ? 'largeBlast' : 'smallBlast';
  if (event.type === 'collected') return event.kind === 'coin' || event.kind === 'ore' ? 'coin' : 'prize';
  return PLAIN[event.type];
}

/** The sound that an enemy starts on this tick, if any. */
export function cueOf({ kind, traits, cooldown, age, beam }: ReadonlyEnemy): Cue | undefined {
  if (traits.isBoss && age === BOSS_ENTRANCE / 2) return 'roar';
  if (beam > 0) return 'burn';
  return cooldown === traits.warning && traits.warning > 1 ? (`${kind}Warning` as Cue) : undefined;
}
