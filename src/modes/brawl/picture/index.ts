import type { ReadonlyBrawlState } from '../../../game/modes/brawl/state';
import type { ModeLayer } from '../../../render/mode-layer';
import { dimSky, drawArena } from './arena';
import { BRAWL_EFFECTS } from './effects';
import { drawRiver } from './river';
import { drawSigns } from './signs';

export const BRAWL_LAYER: ModeLayer<ReadonlyBrawlState> = {
  hidesDecor: true,
  hidesCrossings: true,
  coloursBySide: true,
  eventEffects: BRAWL_EFFECTS,
  drawFloor(frame) {
    dimSky(frame);
    drawRiver(frame);
  },
  drawSigns,
  drawEdges: drawArena,
};
