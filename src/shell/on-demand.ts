import { signal } from '@preact/signals';

/** A part whose code is fetched when it is first needed. After a failure, the next need tries again. */
export class OnDemand<T> {
  private readonly loaded = signal<T | undefined>(undefined);
  private loading: Promise<T> | undefined;

  constructor(private readonly make: () => Promise<T>) {}

  get value(): T | undefined {
    return this.loaded.value;
  }

  /** For the part's own screens, which are never opened before it has come. */
  get loadedValue(): T {
    if (!this.value) throw new Error('A part of the game was used before its code had come.');
    return this.value;
  }

  load(): Promise<T> {
    this.loading ??= this.make().then(
      (value) => {
        this.loaded.value = value;
        return value;
      },
      (error: unknown) => {
        this.loading = undefined;
        throw error;
      },
    );
    return this.loading;
  }

  /** Loads it where nobody is waiting. A failure is reported when a player next needs it. */
  prefetch(): void {
    this.load().catch(() => {});
  }
}
