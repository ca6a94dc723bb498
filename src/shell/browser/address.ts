import { Link } from '../../schema/link';

/** The page's own address: what it asks for, and what is left in it for a reload to find. */
export class Address {
  private kept: { fragment: string; isNeeded(): boolean } | undefined;
  /** The fragment that this has put on the history's present entry. */
  private written = '';

  constructor() {
    window.addEventListener('popstate', () => {
      this.written = '';
    });
  }

  get link(): Link {
    return new Link(location.href);
  }

  /** Takes parameters out, wherever they are and however they were mangled. */
  forget(names: readonly string[]): void {
    this.write('', this.link.queryWithout(names));
  }

  /** Shows a fragment until it is no longer needed, so that a reload or a copy of the address still has it. */
  keep(fragment: string, isNeeded: () => boolean): void {
    this.kept = { fragment, isNeeded };
    this.follow();
  }

  isKeeping(fragment: string): boolean {
    return this.kept?.fragment === fragment && this.kept.isNeeded();
  }

  /** Only the newest entry has the fragment, or going back would open its link again. */
  pushEntry(state: unknown): void {
    if (this.written) this.write('');
    history.pushState(state, '');
  }

  /** Called in each frame. */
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
