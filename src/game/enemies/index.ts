import { CLAW, VERTEBRA } from './arm';
import { BASTION } from './bastion';
import { BEARER } from './bearer';
import { BUOY } from './buoy';
import { CARRIER } from './carrier';
import { FIGHTER } from './fighter';
import { GUNSHIP } from './gunship';
import { HUNTER } from './hunter';
import type { EnemyKind } from './kind';
import { LANCER } from './lancer';
import { LARGE_SAUCER } from './large-saucer';
import { LAYER } from './layer';
import { MAW } from './maw';
import { MINE } from './mine';
import { MITE } from './mite';
import { BARBICAN, PLATE } from './plate';
import { PYLON } from './pylon';
import { REACTOR } from './reactor';
import { SATELLITE } from './satellite';
import { SEGMENT, SERPENT } from './serpent';
import { SMALL_SAUCER } from './small-saucer';
import { SNIPER } from './sniper';
import { TUG } from './tug';
import { TURRET } from './turret';
import { WARDEN } from './warden';

const CRAFT = [
  FIGHTER,
  LARGE_SAUCER,
  MITE,
  MINE,
  HUNTER,
  BEARER,
  SNIPER,
  SATELLITE,
  SMALL_SAUCER,
  TUG,
  SERPENT,
  LAYER,
  CARRIER,
  GUNSHIP,
  BASTION,
  WARDEN,
  LANCER,
  MAW,
];
const LIST = [...CRAFT, BUOY, SEGMENT, TURRET, PLATE, BARBICAN, REACTOR, PYLON, VERTEBRA, CLAW];

/** The enemies that a player would count: not a part or a segment of another. */
export type CraftName = (typeof CRAFT)[number]['name'];
export const CRAFT_NAMES: readonly CraftName[] = CRAFT.map(({ name }) => name);

export const ENEMIES: Readonly<Record<string, EnemyKind>> = Object.fromEntries(LIST.map((kind) => [kind.name, kind]));
