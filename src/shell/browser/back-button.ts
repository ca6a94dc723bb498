import type { Observer } from '../runner';
import type { Services } from '../services';

/**
 * Makes the browser's Back go back one screen, or pause. It keeps an entry in the history for each step away from the
 * title. Spare entries are left until Back is pressed at the title, because taking them out would be a navigation.
 */
export class BackButton implements Observer {
  private depth: number = history.state?.depth ?? 0;

  constructor(private readonly services: Services) {
    const { nav, runner } = services;
    window.addEventListener('popstate', ({ state }) => {
      // A challenge that is pasted into this tab's address makes an entry of its own, and is no step back.
      if (state === null && location.hash) {
        history.replaceState({ depth: ++this.depth }, '');
        return;
      }
      const isBack = (state?.depth ?? 0) < this.depth;
      this.depth = state?.depth ?? 0;
      if (!isBack) return;
      if (this.steps === 0) history.go(-1 - this.depth);
      else if (runner.isPlaying) runner.pause(true);
      else nav.back();
    });
  }

  private get steps(): number {
    const { nav, runner } = this.services;
    return nav.screens.length + (runner.session.demo ? -1 : 1);
  }

  frameEnded(): void {
    const { address } = this.services;
    try {
      for (; this.depth < this.steps; this.depth++) address.pushEntry({ depth: this.depth + 1 });
    } catch {
      // Refused in some iframes, and by Safari if it comes too often. Back then leaves, and the run saves itself.
    }
    address.follow();
  }
}
