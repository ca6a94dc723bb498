import { render } from 'preact';
import { t } from '../text';

/** Steps that follow each other sooner than this share a task. */
const SLICE_MS = 25;
/** Each step takes the bar this share of the way that is left. */
const STEP = 0.06;

/** The loading page, which also shows a failure to start. Its bar stays over the title until the scene is built. */
export class Loading {
  private pausedAt = 0;
  private readonly failure = new AbortController();
  /** Aborted when the game cannot start. */
  readonly failed = this.failure.signal;

  constructor(private readonly element: HTMLElement) {
    // This class takes over the reporting of failures from the page's inline script.
    document.getElementById('start-watch')?.remove();
    // Captures keys before the game's listeners, so that none works a menu hidden behind the failure.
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
          {advice.map((line, at) => (
            <li key={at}>{line}</li>
          ))}
        </ul>
      </div>,
      this.element.appendChild(document.createElement('div')),
    );
  }

  failForWebGl(): void {
    this.fail(t('This game needs WebGL 2, and this browser is not offering it'), [
      t('Turn on hardware or graphics acceleration in the browser’s settings, then restart it.'),
      t('Update the browser and your graphics driver.'),
      t('Or try a current Chrome, Edge, Firefox or Safari.'),
    ]);
  }
}
