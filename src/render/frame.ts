import type { Run } from '../game/run';
import type { Dents } from './dents';
import type { Hulls } from './hulls';
import type { Lights } from './lights';
import type { Tier } from './quality';
import type { Shading } from './shading';
import type { Sprites } from './sprites';
import type { Viewport } from './viewport';

/** What is being drawn, and what there is to draw it with. */
export interface Frame {
  run: Run;
  /** How far the picture is from the last tick but one to the last. */
  alpha: number;
  /** The run's time, in seconds, as drawn. */
  time: number;
  tier: Tier;
  viewport: Viewport;
  shading: Shading;
  hulls: Hulls;
  sprites: Sprites;
  lights: Lights;
  dents: Dents;
  pixelsPerUnit(x: number, y: number): number;
}
