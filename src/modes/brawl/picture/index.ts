import { arenaOf, type ReadonlyBrawlState } from '../../../game/modes/brawl/state';
import type { ReadonlyBrawlRun } from '../../../game/modes/brawl/tuning';
import { safeRadius } from '../../../game/modes/brawl/view';
import type { ModeLayer } from '../../../render/mode-layer';
import { drawPieces, drawWrappingEdges, PIECE_EFFECTS } from '../../levels/picture';
import { BRAWL_EFFECTS } from './effects';
import { drawRing } from './ring';
import { drawSigns } from './signs';
import { bendThrowLine } from './throw-line';

export const BRAWL_LAYER: ModeLayer<ReadonlyBrawlState> = {
  hidesDecor: true,
  hidesCrossings: true,
  coloursBySide: true,
  eventEffects: { ...PIECE_EFFECTS, ...BRAWL_EFFECTS },
  drawFloor: (frame, state) => drawPieces(frame, arenaOf(state).course),
  drawSigns,
  bendThrowLine,
  drawEdges(frame, state) {
    const radius = safeRadius(frame.run as ReadonlyBrawlRun, state);
    if (radius !== undefined) drawRing(frame, radius);
    drawWrappingEdges(frame, arenaOf(state).level);
  },
};
