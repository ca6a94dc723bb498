// Works out the textures' texels, which would otherwise hold up the title's keys for most of the start.

import { expose } from 'comlink';
import { bakeRockShapes } from '../rocks/rock-shapes';
import { bakeClouds } from '../sky/clouds';
import { bakeSprites } from './atlas';
import { bakeGrain } from './grain';
import { bakePanels } from './panels';

export type Texels = Record<'sprites' | 'rockShapes' | 'grain' | 'panels', Uint8Array> & { clouds: Uint16Array };

expose(
  (): Texels => ({
    sprites: bakeSprites(),
    rockShapes: bakeRockShapes(),
    grain: bakeGrain(),
    panels: bakePanels(),
    clouds: bakeClouds(),
  }),
);
