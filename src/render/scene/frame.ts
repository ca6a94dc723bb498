import type { ReadonlyRun } from '../../game/readonly-run';
import type { Viewport } from '../camera/viewport';
import type { HitFlashes } from '../effects/hit-flashes';
import type { Shading } from '../materials/shading';
import type { Tier } from '../quality/tiers';
import type { Lights } from './lights';
import type { Models } from './models';
import type { Sprites } from './sprites';

/** What is being drawn, and what there is to draw it with. */
export interface Frame {
  run: ReadonlyRun;
  /** How far the picture is from the last tick but one to the last. */
  alpha: number;
  /** The run's time, in seconds, as drawn. */
  time: number;
  tier: Tier;
  viewport: Viewport;
  shading: Shading;
  models: Models;
  sprites: Sprites;
  lights: Lights;
  hitFlashes: HitFlashes;
  pixelsPerUnit(x: number, y: number): number;
}
