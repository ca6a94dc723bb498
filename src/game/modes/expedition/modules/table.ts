import { BARGAIN_MODULES } from './bargains';
import { GUN_MODULES } from './guns';
import { HULL_MODULES } from './hull';
import type { Module } from './module';
import type { ModuleName } from './names';
import { TETHER_MODULES } from './tether';

export const MODULES: Record<ModuleName, Module> = {
  ...GUN_MODULES,
  ...TETHER_MODULES,
  ...HULL_MODULES,
  ...BARGAIN_MODULES,
};
