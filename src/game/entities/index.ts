import type { ReadonlyOf } from './embodied';
import type { Enemy } from './enemy';
import type { Pickup } from './pickup';
import type { Rock } from './rock';
import type { Ship } from './ship';
import type { Shot } from './shot';
import type { Structure } from './structure';
import { roleOf } from './structure';

export type Entity = Ship | Rock | Shot | Enemy | Pickup | Structure;
export type ReadonlyEntity = ReadonlyOf<Entity>;

/** Whether a player has swung, thrown or knocked on the entity. */
export function isThrownByPlayer(entity: ReadonlyEntity): boolean {
  return (entity.type === 'rock' || entity.type === 'enemy') && entity.hurled > 0 && entity.chain !== 0;
}

export function isCargo(entity: ReadonlyEntity): boolean {
  return entity.type === 'structure' && roleOf(entity) === 'cargo';
}
