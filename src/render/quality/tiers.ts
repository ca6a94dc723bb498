export const TIER_NAMES = ['low', 'medium', 'high'] as const;
export type TierName = (typeof TIER_NAMES)[number];

export interface Tier {
  /** The most pixels that the canvas may have, and the most for each CSS pixel along an edge. */
  maxPixels: number;
  maxPixelRatio: number;
  /** Multisampling for the post-processing chain; null for a tier that has no chain, and so has cheap materials. */
  samples: number | null;
  /** The side of the sun's shadow map. */
  shadowSize: number;
  /** Shares of the full number of particles, and of the stones and motes in the scenery. */
  particleShare: number;
  sceneryShare: number;
  /** Whether it can afford what is wide and faint, and so costs many pixels: wisps, the floor, wakes and lasting dust. */
  hasHaze: boolean;
  /** Scales the size on screen that picks a rock's mesh. */
  detail: number;
  /** How many rocks may be breaking at once. */
  fractures: number;
}

export const TIERS: Record<TierName, Tier> = {
  low: {
    maxPixels: 1920 * 1080,
    maxPixelRatio: 2,
    samples: null,
    shadowSize: 0,
    particleShare: 0.36,
    sceneryShare: 0.05,
    hasHaze: false,
    detail: 0.5,
    fractures: 3,
  },
  medium: {
    maxPixels: 2560 * 1200,
    maxPixelRatio: 2,
    samples: 2,
    shadowSize: 1024,
    particleShare: 0.8,
    sceneryShare: 0.5,
    hasHaze: true,
    detail: 0.75,
    fractures: 10,
  },
  high: {
    maxPixels: 3840 * 2160,
    maxPixelRatio: 3,
    samples: 4,
    shadowSize: 2048,
    particleShare: 1,
    sceneryShare: 1,
    hasHaze: true,
    detail: 1,
    fractures: 14,
  },
};

export function pixelRatioFor(tier: Tier, width: number, height: number, deviceRatio: number): number {
  return Math.min(deviceRatio, tier.maxPixelRatio, Math.sqrt(tier.maxPixels / (width * height)));
}

/** A tier, and the share of its width and height at which the scene is drawn. The HUD is not in the scene, and stays sharp. */
export interface Quality {
  readonly tier: TierName;
  readonly resolution: number;
}
