import { signal } from '@preact/signals-core';

type State = 'unsupported' | 'not asked' | 'refused' | 'granted';

/** Whether the browser has promised not to evict the database when it runs short of space. */
export class Persistence {
  private readonly current = signal<State>(navigator.storage?.persist === undefined ? 'unsupported' : 'not asked');

  get state(): State {
    return this.current.value;
  }

  async check(): Promise<void> {
    if (this.state !== 'unsupported' && (await navigator.storage.persisted().catch(() => false)))
      this.current.value = 'granted';
  }

  /** Firefox puts the question to the player, so this is never called in the middle of a fight. */
  async request(): Promise<void> {
    if (this.state === 'unsupported' || this.state === 'granted') return;
    this.current.value = 'refused';
    if (await navigator.storage.persist().catch(() => false)) this.current.value = 'granted';
  }
}
