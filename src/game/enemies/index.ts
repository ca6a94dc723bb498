import { HUNTER } from './hunter';
import type { EnemyKind } from './kind';
import { LANCER } from './lancer';
import { LARGE_SAUCER } from './large-saucer';
import { MAW } from './maw';
import { MINE } from './mine';
import { PYLON } from './pylon';
import { REACTOR } from './reactor';
import { SATELLITE } from './satellite';
import { SMALL_SAUCER } from './small-saucer';
import { TURRET } from './turret';
import { WARDEN } from './warden';

const LIST = [LARGE_SAUCER, SMALL_SAUCER, MINE, SATELLITE, HUNTER, WARDEN, TURRET, LANCER, REACTOR, MAW, PYLON];

export type EnemyName = (typeof LIST)[number]['name'];
export const ENEMIES: Readonly<Record<string, EnemyKind>> = Object.fromEntries(LIST.map((kind) => [kind.name, kind]));
