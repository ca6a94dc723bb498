import { render } from 'preact';

/** The page that stands until the game is ready, and stays if it never will be. */
export class Loading {
  constructor(private readonly element: HTMLElement) {}

  /** Resolves once the browser has had the chance to draw the bar. */
  progress(share: number): Promise<void> {
    this.element.querySelector('progress')?.setAttribute('value', String(share));
    return new Promise((resolve) => setTimeout(resolve));
  }

  finish(): void {
    this.element.remove();
  }

  fail(heading: string, advice: readonly string[]): void {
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
