/** Whether the browser has promised not to evict the database when it runs short of space. */
export class Persistence {
  state: 'unsupported' | 'not asked' | 'refused' | 'granted' =
    navigator.storage?.persist === undefined ? 'unsupported' : 'not asked';

  async check(): Promise<void> {
    if (this.state !== 'unsupported' && (await navigator.storage.persisted().catch(() => false)))
      this.state = 'granted';
  }

  /** Firefox puts the question to the player, so this is never called in the middle of a fight. */
  async request(): Promise<void> {
    if (this.state === 'unsupported' || this.state === 'granted') return;
    this.state = 'refused';
    if (await navigator.storage.persist().catch(() => false)) this.state = 'granted';
  }
}
