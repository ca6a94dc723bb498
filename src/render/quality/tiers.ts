export const TIER_NAMES = ['low', 'medium', 'high'] as const;
export type TierName = (typeof TIER_NAMES)[number];

export interface Tier {
  /** The most pixels that the canvas may have, and the most for each CSS pixel along an edge. */
  maxPixels: number;
  maxPixelRatio: number;
  /** Multisampling for the post-processing chain; null for a tier that has no chain. */
  samples: number | null;
  particleShare: number;
  /** Scales the size on screen that picks a rock's mesh. */
  detail: number;
}

export const TIERS: Record<TierName, Tier> = {
  low: { maxPixels: 1920 * 1080, maxPixelRatio: 2, samples: null, particleShare: 0.6, detail: 0.58 },
  medium: { maxPixels: 2560 * 1200, maxPixelRatio: 2, samples: 2, particleShare: 0.8, detail: 1 },
  high: { maxPixels: 3840 * 2160, maxPixelRatio: 3, samples: 4, particleShare: 1, detail: 1.6 },
};

export function pixelRatioFor(tier: Tier, width: number, height: number, deviceRatio: number): number {
  return Math.min(deviceRatio, tier.maxPixelRatio, Math.sqrt(tier.maxPixels / (width * height)));
}
