import { AutoQuality } from '../render/quality/auto-quality';
import { TIER_NAMES, type TierName } from '../render/quality/tiers';
import type { View } from '../render/view';

/** Keeps the view on the right tier: the one that the URL forces, or the setting's, or auto quality's. */
export class QualityControl {
  private auto: AutoQuality | undefined;
  private readonly forced: TierName | undefined;
  private chosen: TierName | 'auto' | undefined;

  constructor(
    private readonly view: View,
    asked: string | undefined,
  ) {
    this.forced = TIER_NAMES.find((name) => name === asked);
  }

  choose(setting: TierName | 'auto'): void {
    if (this.chosen === (this.forced ?? setting)) return;
    this.chosen = this.forced ?? setting;
    void this.warm();
  }

  /** For the debug tools: shows a tier for as long as `work` takes, whatever is chosen or forced. */
  async borrow<T>(tier: TierName, work: () => Promise<T>): Promise<T> {
    const { chosen } = this;
    this.chosen = tier;
    await this.warm();
    return work().finally(() => {
      this.chosen = chosen;
      void this.warm();
    });
  }

  /** Every tier that play may reach is prepared now, the present one first, so that no shader is compiled in a fight. */
  async warm(): Promise<void> {
    const { chosen = 'auto', view } = this;
    const { renderer } = view;
    if (!renderer) return;
    this.auto ??= new AutoQuality(renderer.isSoftware);
    const { auto } = this;
    view.quality = chosen === 'auto' ? auto.quality : { tier: chosen, resolution: 1 };
    for (const tier of [view.quality.tier, ...(chosen === 'auto' ? auto.reach : [])]) await renderer.prepare(tier);
  }

  contextLost(): void {
    this.view.renderer?.forgetContext();
    if (this.chosen === 'auto') this.auto?.contextLost();
  }

  frameTook(milliseconds: number): void {
    if (this.chosen !== 'auto' || !this.auto) return;
    this.auto.observe(milliseconds);
    this.view.quality = this.auto.quality;
  }
}
