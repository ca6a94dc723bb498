import { render } from 'preact';

/** Steps that follow each other sooner than this share a task. */
const SLICE_MS = 25;
/** Each step takes the bar this share of the way that is left. */
const STEP = 0.06;

/** The page that stands until the title is up, and stays if it never will be. A bar remains until the scene is built. */
export class Loading {
  private pausedAt = 0;
  private readonly failure = new AbortController();
  /** Aborted when the game cannot start. */
  readonly failed = this.failure.signal;

  constructor(private readonly element: HTMLElement) {
    // From here on this reports a failure, and not the page's own script.
    document.getElementById('start-watch')?.remove();
    // This comes before the game's own listeners, so that no key works a menu that the failure hides.
    window.addEventListener('keydown', (event) => this.failed.aborted && event.stopImmediatePropagation(), {
      capture: true,
    });
  }

  get isFinished(): boolean {
    return !this.element.isConnected;
  }

  stepAside(): void {
    this.element.classList.add('aside');
  }

  /** Resolves once the browser has had the chance to draw, and to take in a key. */
  async advance(): Promise<void> {
    const bar = this.element.querySelector('progress');
    if (bar) bar.value += (1 - bar.value) * STEP;
    if (performance.now() - this.pausedAt < SLICE_MS) return;
    await new Promise((resolve) => setTimeout(resolve));
    this.pausedAt = performance.now();
  }

  finish(): void {
    this.element.remove();
  }

  fail(heading: string, advice: readonly string[]): void {
    this.failure.abort();
    for (const other of this.element.parentElement?.children ?? [])
      other.toggleAttribute('inert', other !== this.element);
    this.element.classList.remove('aside');
    this.element.querySelector('progress')?.remove();
    render(
      <div class="panel" role="alert">
        <h2>{heading}</h2>
        <ul>
          {advice.map((line) => (
            <li key={line}>{line}</li>
          ))}
        </ul>
      </div>,
      this.element.appendChild(document.createElement('div')),
    );
  }

  failForWebGl(): void {
    this.fail('This game needs WebGL 2, and this browser is not offering it', [
      'Turn on hardware or graphics acceleration in the browser’s settings, then restart it.',
      'Update the browser and your graphics driver.',
      'Or try a current Chrome, Edge, Firefox or Safari.',
    ]);
  }
}
