import type { App } from '../app';
import type { Address } from './address';

/**
 * Makes the browser's Back go back one screen, or pause. It keeps an entry in the history for each step away from the
 * title. Spare ones are left until Back is pressed at the title, because taking them out would be a navigation.
 */
export class BackButton {
  private depth: number = history.state?.depth ?? 0;

  constructor(
    private readonly app: App,
    private readonly address: Address,
  ) {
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
      else if (app.isPlaying) app.pause(true);
      else app.back();
    });
  }

  private get steps(): number {
    return this.app.screens.length + (this.app.session.demo ? -1 : 1);
  }

  follow(): void {
    try {
      for (; this.depth < this.steps; this.depth++) this.address.pushEntry({ depth: this.depth + 1 });
    } catch {
      // Refused in some iframes, and by Safari if it comes too often. Back then leaves, and the run saves itself.
    }
    this.address.follow();
  }
}
