import { CANNON } from './cannon';
import type { Weapon } from './weapon';

const LIST: readonly Weapon[] = [CANNON];

export const WEAPONS: Readonly<Record<string, Weapon>> = Object.fromEntries(
  LIST.map((weapon) => [weapon.name, weapon]),
);
