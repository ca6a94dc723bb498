export const TIER_NAMES = ['low', 'medium', 'high'] as const;
export type TierName = (typeof TIER_NAMES)[number];

export interface Tier {
  /** The most pixels that the canvas may have, and the most for each CSS pixel along an edge. */
  maxPixels: number;
  maxPixelRatio: number;
  /** Whether the tier has the standard materials and the post-processing chain, in place of cheap materials. */
  isLit: boolean;
  /** Samples a pixel, for multisampling. */
  samples: number;
  shadowSize: number;
  /** Shares of the full number of particles, and of the stones and motes in the scenery. */
  particleShare: number;
  sceneryShare: number;
  /**
   * Whether the tier can afford decoration that costs many pixels or draws: wisps, the floor, wakes, lasting dust, the
   * black edge of craft, all of a ship's fittings, and more distant ships.
   */
  hasExtras: boolean;
  /** Scales the size on screen that picks a rock's mesh. */
  detail: number;
  fractures: number;
}

export const TIERS: Record<TierName, Tier> = {
  low: {
    maxPixels: 1920 * 1080,
    maxPixelRatio: 2,
    isLit: false,
    samples: 4,
    shadowSize: 0,
    particleShare: 0.36,
    sceneryShare: 0.05,
    hasExtras: false,
    detail: 0.2,
    fractures: 3,
  },
  medium: {
    maxPixels: 2560 * 1200,
    maxPixelRatio: 2,
    isLit: true,
    samples: 2,
    shadowSize: 1024,
    particleShare: 0.8,
    sceneryShare: 0.5,
    hasExtras: true,
    detail: 0.75,
    fractures: 10,
  },
  high: {
    maxPixels: 3840 * 2160,
    maxPixelRatio: 3,
    isLit: true,
    samples: 4,
    shadowSize: 2048,
    particleShare: 1,
    sceneryShare: 1,
    hasExtras: true,
    detail: 1,
    fractures: 14,
  },
};

/** A tier, and the share of its width and height at which the scene is drawn. The HUD is not in the scene, and stays sharp. */
export interface Quality {
  readonly tier: TierName;
  readonly resolution: number;
  /** Limits a phone or a tablet to medium's memory, because a browser there kills a page that takes too much. */
  readonly sparesHandhelds?: boolean;
}

/** The canvas's size in CSS pixels, and what is known of the device. */
export interface Display {
  width: number;
  height: number;
  deviceRatio: number;
  isTouch: boolean;
  isSoftware: boolean;
}

/** All that decides how much GPU memory the picture takes. */
export interface Buffers {
  width: number;
  height: number;
  /** Pixels for each CSS pixel along an edge. */
  ratio: number;
  samples: number;
  shadowSize: number;
  isLit: boolean;
}

/** A window with a shorter side than this is taken to be a phone's, whatever its pointer. */
const PHONE_SIDE = 600;

export function buffersFor(quality: Quality, display: Display, isLit: boolean): Buffers {
  const { width, height, deviceRatio, isTouch, isSoftware } = display;
  const isSpared = quality.sparesHandhelds && (isTouch || Math.min(width, height) < PHONE_SIDE);
  const tier = TIERS[isLit ? (isSpared ? 'medium' : quality.tier) : 'low'];
  const ratio = Math.min(deviceRatio, tier.maxPixelRatio, Math.sqrt(tier.maxPixels / (width * height)));
  // Smooth edges are nearly free on a GPU, cost half as much again without one, and hardly show on a dense screen.
  const isSmooth = isLit || (!isSoftware && deviceRatio < 2);
  const { samples, shadowSize } = tier;
  return { width, height, ratio: ratio * quality.resolution, samples: isSmooth ? samples : 0, shadowSize, isLit };
}
