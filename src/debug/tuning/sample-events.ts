import type { RockKindName } from '../../game/entities/rock';
import { ROCK_KINDS, ROCK_RADII } from '../../game/entities/rock';
import type { EventData } from '../../game/events';
import type { Point } from '../../math/wrap';
import type { BlastName } from '../../render/effects/data';
import { NUMBERS } from '../../render/effects/data';
import { ROCK_LOOKS } from '../../render/rocks/rock-looks';
import { namesOf } from '../../schema/tables';

export function sampleEvents(at: Point): Record<string, EventData> {
  const moving = { ...at, vx: 0, vy: 0 };
  return {
    ...Object.fromEntries(
      (Object.keys(ROCK_KINDS) as RockKindName[]).map((kind, id): [string, EventData] => [
        `Rock: ${kind}`,
        {
          type: 'rockSplit',
          player: 0,
          id,
          kind,
          size: 2,
          heading: 0,
          radius: (ROCK_KINDS[kind].giant?.radii ?? ROCK_RADII)[2],
          impact: { ...at, vx: 0, vy: 1 },
          ...moving,
        },
      ]),
    ),
    Hook: { type: 'hooked', player: 0, radius: 3.3, ...moving },
    Throw: { type: 'thrown', player: 0, radius: 3.3, ...moving, vy: 40 },
    Catch: { type: 'caught', player: 0, returns: 2, radius: 1.8, ...moving },
    Fumble: { type: 'fumbled', player: 0, angle: 0, ...at },
    'Rope cut': { type: 'ropeCut', player: 0, ...at },
    Bounce: { type: 'bounced', player: 0, id: 0, ...at },
    'Switch pressed': { type: 'triggered', sound: 'switch', color: '#c070ff', id: 0, radius: 2, ...at },
    Shove: { type: 'shoved', player: 0, angle: 0, ...at },
    'Long chain': { type: 'chained', player: 0, count: 25, ...at },
    'Near miss': { type: 'grazed', player: 0, ...at },
    'Wave cleared': { type: 'waveCleared' },
    'Boss destroyed': { type: 'enemyDestroyed', player: 0, kind: 'warden', angle: 0, radius: 10.5, ...moving },
    'Saucer destroyed': { type: 'enemyDestroyed', player: 0, kind: 'largeSaucer', angle: 0, radius: 2.1, ...moving },
    'Ship destroyed': { type: 'shipDestroyed', player: 0, angle: 1, cause: 'stone', radius: 1.15, ...moving },
    'Ship hurt': { type: 'shipHurt', player: 0, cause: 'stone', ...at },
    'Boss phase': { type: 'bossPhase', kind: 'warden', phase: 2, radius: 10.5, ...moving },
    'Boss dying': { type: 'convulsed', radius: 3.5, ...at },
    'Plate torn': { type: 'plateTorn', player: 0, radius: 2.5, ...moving },
    Rail: { type: 'rayFired', kind: 'rail', player: 0, angle: 0, length: 40, ...at },
    'Shield struck': { type: 'shieldStruck', player: 0, ...at },
    'Muzzle flash': { type: 'shotFired', kind: 'cannon', player: 0, angle: 0, ...at },
    Dent: { type: 'dented', id: 0, harmed: true, ...at },
    'Station destroyed': { type: 'wardDestroyed', kind: 'station', radius: 6, ...moving },
    Pickup: { type: 'collected', player: 0, kind: 'overdrive', ...at },
    Repair: { type: 'repaired', player: 0, ...at },
    Bomb: { type: 'blast', radius: 26, ...at },
    Respawn: { type: 'shipSpawned', player: 0, ...at },
    'Hyperspace out': { type: 'warped', arriving: false, ...at },
    'Hyperspace in': { type: 'warped', arriving: true, ...at },
    Points: { type: 'scored', points: 1000, ...at },
  };
}

type EventName = keyof typeof NUMBERS;

/** The rows of `assets/effects.json` that an event is drawn from, beside the sprays that all share. */
export function numbersOf(event: EventData): { events: EventName[]; blast?: BlastName } {
  if (event.type === 'rockSplit')
    return {
      events: [ROCK_KINDS[event.kind].giant ? 'giantCracked' : 'rockSplit'],
      blast: ROCK_LOOKS[event.kind].blast,
    };
  if (event.type === 'enemyDestroyed')
    return {
      events: ['enemyDestroyed', event.kind === 'warden' ? 'bossDestroyed' : 'enemyDestroyedInCrowd'],
      blast: 'craft',
    };
  const events = namesOf(NUMBERS).filter((name) => name === event.type);
  const isCraft = events.some((name) => NUMBERS[name].blast !== undefined);
  return { events, blast: event.type === 'blast' ? 'volatile' : isCraft ? 'craft' : undefined };
}
