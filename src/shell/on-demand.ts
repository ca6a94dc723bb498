/** A part whose code is fetched when it is first needed. After a failure, the next need tries again. */
export class OnDemand<T> {
  value: T | undefined;
  private loading: Promise<T> | undefined;

  constructor(private readonly make: () => Promise<T>) {}

  load(): Promise<T> {
    this.loading ??= this.make().then(
      (value) => {
        this.value = value;
        return value;
      },
      (error: unknown) => {
        this.loading = undefined;
        throw error;
      },
    );
    return this.loading;
  }
}
