import { effect } from '@preact/signals';
import { Link } from '../../schema/link';

/** The page's own address: what it asks for, and what is left in it for a reload to find. */
export class Address {
  /** The address that the page was opened with. */
  readonly opened = new Link(location.href);
  private readonly openedAt = { hash: location.hash, search: location.search };
  private kept: { fragment: string; isNeeded(): boolean } | undefined;
  private stopWatching: (() => void) | undefined;
  /** The fragment that this has put on the history's present entry. */
  private written = '';

  constructor() {
    window.addEventListener('popstate', () => {
      this.written = '';
    });
  }

  /** Takes parameters out, wherever they are and however they were mangled. */
  forget(names: readonly string[]): void {
    // Other parameters in a visitor's fragment move to the query. Our own fragment must not, or it would stay for good.
    this.write('', new Link(this.written ? location.search : location.href).queryWithout(names));
  }

  /**
   * Shows a fragment until it is no longer needed, so that a reload or a copy of the address still has it.
   * `isNeeded` reads signals, because a tab that is out of sight has no frames in which to ask again.
   */
  keep(fragment: string, isNeeded: () => boolean): void {
    this.stopWatching?.();
    this.kept = { fragment, isNeeded };
    this.stopWatching = effect(() => this.follow());
  }

  /** Takes the first of these parameters out of the address, now and whenever a link is pasted there, and passes it on as a fragment. */
  whenGiven(names: readonly string[], take: (fragment: string) => void): void {
    const follow = (link: Link): void => {
      const name = names.find((each) => link.has(each));
      const fragment = name && `#${name}=${link.data(name)}`;
      if (!name || !fragment || (this.kept?.fragment === fragment && this.kept.isNeeded())) return;
      this.forget([name]);
      take(fragment);
    };
    follow(this.opened);
    window.addEventListener('hashchange', ({ newURL }) => follow(new Link(newURL)));
  }

  /** For a game that could not start: puts back what was taken out, so that a reload still follows the link. */
  restore(): void {
    this.write(this.openedAt.hash, this.openedAt.search);
  }

  /** Only the newest entry has the fragment, or going back would open its link again. */
  pushEntry(state: unknown): void {
    if (this.written) this.write('');
    history.pushState(state, '');
  }

  /** Called in each frame too, since the history may have moved to another entry. */
  follow(): void {
    if (!this.kept?.isNeeded()) this.kept = undefined;
    const fragment = this.kept?.fragment ?? '';
    if (fragment !== this.written) this.write(fragment);
  }

  private write(fragment: string, query = location.search): void {
    this.written = fragment;
    try {
      history.replaceState(history.state, '', location.origin + location.pathname + query + fragment);
    } catch {
      // Refused in some iframes, and by Safari if it comes too often. The address then stays as it was.
    }
  }
}
