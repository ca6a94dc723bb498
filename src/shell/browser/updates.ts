import { signal } from '@preact/signals';
import { LANGUAGE_FILES } from '../../schema/language-files';

/** The worker keeps a language's files as they pass through it, and on a first visit they came before it did. */
function keepLanguage(): void {
  for (const { name } of performance.getEntriesByType('resource'))
    if (LANGUAGE_FILES.test(name)) fetch(name).catch(() => {});
}

/** The service worker that keeps the game for offline play. A new version waits until the player asks for it. */
export class Updates {
  private readonly waiting = signal<ServiceWorker | null>(null);

  get isReady(): boolean {
    return this.waiting.value !== null;
  }

  async register(): Promise<void> {
    if (import.meta.env.DEV || !('serviceWorker' in navigator)) return;
    // Refused in some private windows and iframes. The game then simply needs the network.
    const registration = await navigator.serviceWorker.register('./sw.js').catch(() => undefined);
    const check = (): void => {
      if (!registration?.waiting || !navigator.serviceWorker.controller) return;
      this.waiting.value = registration.waiting;
    };
    const watch = (): void => registration?.installing?.addEventListener('statechange', check);
    registration?.addEventListener('updatefound', watch);
    watch();
    check();
    navigator.serviceWorker.addEventListener('controllerchange', keepLanguage);
  }

  /** For a player who has been told that their version is not the server's. `fragment` is opened after the reload. */
  async fetchAndApply(fragment = ''): Promise<void> {
    const registration = await navigator.serviceWorker?.getRegistration().catch(() => undefined);
    await registration?.update().catch(() => {});
    const coming = registration?.installing;
    if (coming) await new Promise((resolve) => coming.addEventListener('statechange', resolve));
    this.waiting.value = registration?.waiting ?? null;
    history.replaceState(history.state, '', location.pathname + location.search + fragment);
    this.apply();
  }

  /** Reloads this tab only. Another that is in the middle of a run plays on with the code that it has. */
  apply(): void {
    if (this.waiting.value?.state !== 'installed') location.reload();
    navigator.serviceWorker?.addEventListener('controllerchange', () => location.reload());
    this.waiting.value?.postMessage({ type: 'SKIP_WAITING' });
  }
}
