/** Work that finishes sooner than this shows no progress. */
const QUIET_MS = 500;
const REDRAW_MS = 200;

type Terminal = Pick<NodeJS.WriteStream, 'isTTY' | 'write'>;

/** One line that says how far some work has got. Only a terminal gets it, not a pipe or a log. */
export class Progress {
  private nextAt = performance.now() + QUIET_MS;
  private isShown = false;

  constructor(
    private readonly label: string,
    private readonly terminal: Terminal = process.stderr,
  ) {}

  show(share: number): void {
    if (!this.terminal.isTTY || performance.now() < this.nextAt) return;
    this.nextAt = performance.now() + REDRAW_MS;
    this.isShown = true;
    this.terminal.write(`\r${this.label} ${Math.floor(share * 100)}%`);
  }

  clear(): void {
    if (this.isShown) this.terminal.write('\r\x1b[K');
  }
}
