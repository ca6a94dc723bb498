import { type ModeId, modeOf } from '../game/modes';
import type { ReadonlyRun } from '../game/readonly-run';
import { observeCurrents } from '../render/guides/currents';
import type { ModeLayer } from '../render/mode-layer';
import { BRAWL_LAYER } from './brawl/picture';
import { EXPEDITION_LAYER } from './expedition/picture';
import { SIEGE_LAYER } from './siege/picture';
import { TRICK_LAYER } from './trick/picture';

const NO_LAYER: ModeLayer = {};

export const MODE_LAYERS: Partial<Record<ModeId, ModeLayer>> = {
  siege: SIEGE_LAYER,
  expedition: EXPEDITION_LAYER,
  storm: { emitParticles: observeCurrents },
  brawl: BRAWL_LAYER,
  trick: TRICK_LAYER,
};

export const layerOf = (run: ReadonlyRun): ModeLayer => MODE_LAYERS[modeOf(run)] ?? NO_LAYER;
