import { type Signal, signal } from '@preact/signals';
import type { Draft } from '../../saves/levels/draft';
import type { KeptDraft, LevelLibrary } from '../../saves/levels/library';

const RETRY_MS = 3000;

export interface DraftSaverParts {
  library: LevelLibrary;
  /** Another tab had changed the draft, so this one's work has gone on in a copy. */
  forked(): void;
  failed(error: Error): void;
}

/** Stores a draft as it changes, one write at a time. A level that is opened and left untouched is not stored. */
export class DraftSaver {
  readonly draft: Signal<KeptDraft>;
  /** The last write failed, and is being tried again. */
  readonly isFailing = signal(false);
  private isDirty = false;
  private writing: Promise<void> | undefined;
  private withdrawRescue: (() => void) | undefined;

  constructor(
    draft: KeptDraft,
    private readonly parts: DraftSaverParts,
  ) {
    this.draft = signal(draft);
  }

  /** Resolves once the change is stored, or has failed to be. */
  change(changes: Partial<Pick<Draft, 'level' | 'clear'>> = {}): Promise<void> {
    this.draft.value = { ...this.draft.peek(), ...changes, editedAt: new Date().toISOString() };
    this.isDirty = true;
    return this.flush();
  }

  /** The page is being hidden or closed. */
  leaving(): void {
    if (this.isDirty || this.writing) this.withdrawRescue = this.parts.library.rescue(this.draft.peek());
  }

  private flush(): Promise<void> {
    this.writing ??= this.write().finally(() => Object.assign(this, { writing: undefined }));
    return this.writing;
  }

  private async write(): Promise<void> {
    const { library, forked, failed } = this.parts;
    try {
      while (this.isDirty) {
        this.isDirty = false;
        // The listing is marked elsewhere, and the stored one is the true one.
        const { id, revision } = await library.save({ ...this.draft.peek(), listing: undefined });
        if (id !== this.draft.peek().id) forked();
        this.draft.value = { ...this.draft.peek(), id, revision };
      }
      this.isFailing.value = false;
      this.withdrawRescue?.();
    } catch (error) {
      if (!this.isFailing.peek()) failed(error as Error);
      this.isDirty = true;
      this.isFailing.value = true;
      setTimeout(() => void this.flush(), RETRY_MS);
    }
  }
}
