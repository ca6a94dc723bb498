import type { Point } from '../../../math/wrap';
import type { ReadonlyEntity } from '../../entities';

export interface PropPose {
  scale: number;
  /** For the model's parts that take an accent. */
  color: string;
  heading?: number;
  z?: number;
  /** 0…1: lights and slides the model's parts that signal. */
  charge?: number;
}

export interface Glow {
  color: string;
  strength: number;
  /** Half its length and, if that differs, half its width. */
  size: number;
  width?: number;
  angle?: number;
  /** It lies below the plane, behind whatever is solid. */
  isUnder?: boolean;
}

export type GlowShape = 'glow' | 'spark' | 'line' | 'circle' | 'chevron' | 'swirl' | 'fire';

/** What a piece draws with. The renderer supplies it, so that a piece's picture can stand beside its rule. */
export interface Painter {
  /** The level's time in seconds, as drawn. */
  readonly time: number;
  /** Where something that moves is drawn. */
  placeOf(entity: ReadonlyEntity): Point;
  /** A model from `assets/models/`. */
  prop(model: string, at: Point, pose: PropPose): void;
  /** Copies of a model, end to end between two spots. */
  row(model: string, from: Point, to: Point, pose: PropPose): void;
  glow(shape: GlowShape, at: Point, glow: Glow): void;
  lamp(at: Point, color: string, strength: number, reach: number): void;
}

/** What each colour means, on every piece. */
export const COLORS = {
  plain: '#9fc4ff',
  danger: '#ff3048',
  goal: '#4cf0a0',
  target: '#ffd040',
  tether: '#50d8ff',
};

/** A switch has the colour of what it works. */
export const CHANNEL_COLORS = ['#c070ff', '#ff9030', '#b8f030', '#ff70b8', '#30e0d0', '#f0f0f0'];
