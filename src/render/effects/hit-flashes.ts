const FLASH_SECONDS = 0.12;

export class HitFlashes {
  private readonly times = new Map<number, number>();

  add(id: number, time: number): void {
    for (const [other, then] of this.times) if (time - then > FLASH_SECONDS) this.times.delete(other);
    this.times.set(id, time);
  }

  flash(id: number, time: number): number {
    const then = this.times.get(id);
    return then === undefined ? 0 : 0.5 * Math.min(1, Math.max(0, 1 - (time - then) / FLASH_SECONDS));
  }

  clear(): void {
    this.times.clear();
  }
}
