import { AutoQuality } from '../render/quality/auto-quality';
import { TIER_NAMES, type TierName } from '../render/quality/tiers';
import type { View } from '../render/view';

/** Keeps the view on the right tier: the one that the URL forces, or the setting's, or auto quality's. */
export class QualityControl {
  private readonly auto: AutoQuality;
  private readonly forced: TierName | undefined;
  private chosen: TierName | 'auto' | undefined;

  constructor(
    private readonly view: View,
    asked: string | undefined,
  ) {
    this.forced = TIER_NAMES.find((name) => name === asked);
    this.auto = new AutoQuality(view.stage.isSoftware);
  }

  choose(setting: TierName | 'auto'): void {
    if (this.chosen === (this.forced ?? setting)) return;
    this.chosen = this.forced ?? setting;
    this.warm();
  }

  /** Every tier that play may reach is warmed now, so that no shader is compiled in a fight. */
  warm(): void {
    const { chosen = 'auto', auto, view } = this;
    view.warm(chosen === 'auto' ? auto.reach : [chosen]);
    view.setQuality(chosen === 'auto' ? auto.quality : { tier: chosen, resolution: 1 });
  }

  frameTook(milliseconds: number): void {
    if (this.chosen !== 'auto') return;
    this.auto.observe(milliseconds);
    if (this.auto.quality !== this.view.stage.quality) this.view.setQuality(this.auto.quality);
  }
}
