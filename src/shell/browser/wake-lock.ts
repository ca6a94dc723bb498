import type { Screen } from '../navigation';
import type { Observer } from '../runner';
import type { Services } from '../services';

/** At these a player may be waiting for others. */
const WAITING_SCREENS: readonly Screen['name'][] = ['interlude', 'entering', 'lobby'];

/** Keeps the screen on. A pad's buttons do not count as use of a device, and nor does watching a replay. */
export class WakeLock implements Observer {
  private isWanted = false;
  private wasRefused = false;
  private lock: Promise<WakeLockSentinel | undefined> | undefined;

  constructor(private readonly services: Services) {
    // The browser takes the lock away from a hidden page.
    document.addEventListener('visibilitychange', () => this.renew());
    // Safari refuses it until the page has been pressed.
    for (const type of ['pointerup', 'keydown']) window.addEventListener(type, () => this.wasRefused && this.renew());
  }

  frameEnded(): void {
    const { nav, runner } = this.services;
    const { top } = nav;
    const isWanted = top
      ? WAITING_SCREENS.includes(top.name) || ('driver' in top && 'isPlaying' in top.driver && top.driver.isPlaying)
      : runner.isMoving;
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
