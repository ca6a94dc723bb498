import { Governor } from '../render/governor';
import { TIER_NAMES, type TierName } from '../render/quality';
import type { View } from '../render/view';

/** Keeps the view on the right tier: the one that the URL forces, or the setting's, or the governor's. */
export class QualityControl {
  private readonly governor: Governor;
  private readonly forced: TierName | undefined;
  private chosen: TierName | 'auto' | undefined;

  constructor(
    private readonly view: View,
    asked: string | null,
  ) {
    this.forced = TIER_NAMES.find((name) => name === asked);
    this.governor = new Governor(view.stage.isSoftware);
  }

  choose(setting: TierName | 'auto'): void {
    if (this.chosen === (this.forced ?? setting)) return;
    this.chosen = this.forced ?? setting;
    this.warm();
  }

  /** Every tier that play may reach is warmed now, so that no shader is compiled in a fight. */
  warm(): void {
    const { chosen = 'auto', governor, view } = this;
    for (const tier of chosen === 'auto' ? governor.reach : [chosen]) view.warm(tier);
    view.setTier(chosen === 'auto' ? governor.tier : chosen);
  }

  frameTook(milliseconds: number): void {
    if (this.chosen !== 'auto') return;
    this.governor.observe(milliseconds);
    if (this.governor.tier !== this.view.stage.tier) this.view.setTier(this.governor.tier);
  }
}
