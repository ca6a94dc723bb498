/** Keeps the screen on. A pad's buttons do not count as use of a device, and nor does watching a replay. */
export class WakeLock {
  private isWanted = false;
  private wasRefused = false;
  private lock: Promise<WakeLockSentinel | undefined> | undefined;

  constructor() {
    // The browser takes the lock away from a hidden page.
    document.addEventListener('visibilitychange', () => this.renew());
    // Safari refuses it until the page has been pressed.
    for (const type of ['pointerup', 'keydown']) window.addEventListener(type, () => this.wasRefused && this.renew());
  }

  /** Called in each frame. */
  want(isWanted: boolean): void {
    if (isWanted === this.isWanted) return;
    this.isWanted = isWanted;
    this.renew();
  }

  private renew(): void {
    this.lock?.then((held) => held?.release()).catch(() => {});
    // Missing on plain HTTP, and refused by a battery saver or in an iframe that is not allowed it.
    const request = this.isWanted && !document.hidden ? navigator.wakeLock?.request('screen') : undefined;
    this.wasRefused = false;
    this.lock = request?.catch(() => {
      this.wasRefused = true;
      return undefined;
    });
  }
}
