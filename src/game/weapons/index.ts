import { namesOf } from '../../schema/tables';
import { BEAM } from './beam';
import { CANNON } from './cannon';
import { MISSILES } from './missiles';
import { RAIL } from './rail';
import { SCATTER } from './scatter';
import type { Weapon } from './weapon';

const TABLE = { cannon: CANNON, scatter: SCATTER, beam: BEAM, missiles: MISSILES, rail: RAIL };

export type WeaponName = keyof typeof TABLE;
export const WEAPON_NAMES = namesOf(TABLE);
export const WEAPONS: Readonly<Record<string, Weapon>> = TABLE;

/** Every kind of shot that has a body: the weapons', the enemies', and those that ice and modules make. */
export const SHOT_KINDS = ['cannon', 'scatter', 'missiles', 'plasma', 'dart', 'needle', 'shard', 'spark', 'ember'];
