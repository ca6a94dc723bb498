import { signal } from '@preact/signals';

const NAMED: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  Comma: ',',
  Period: '.',
  Slash: '/',
  Semicolon: ';',
  Quote: "'",
  BracketLeft: '[',
  BracketRight: ']',
  Backslash: '\\',
  Minus: '-',
  Equal: '=',
};

interface KeyboardApi {
  keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };
}

/** What is printed on each physical key, as far as the browser tells. */
export class KeyLabels {
  private readonly printed = signal<Record<string, string | undefined>>({});

  async askBrowser(): Promise<void> {
    try {
      const layout = (await (navigator as KeyboardApi).keyboard?.getLayoutMap?.()) ?? [];
      this.printed.value = { ...this.printed.value, ...Object.fromEntries(layout) };
    } catch {
      // Refused inside an iframe. Labels are then learnt from key presses, as in browsers that lack the call.
    }
  }

  learn({ code, key, shiftKey }: KeyboardEvent): void {
    if (shiftKey || key?.trim().length !== 1 || code.startsWith('Numpad') || this.printed.value[code] === key) return;
    this.printed.value = { ...this.printed.value, [code]: key };
  }

  of(code: string): string {
    const printed = this.printed.value[code]?.toUpperCase();
    return (
      printed ??
      NAMED[code] ??
      code
        .replace(/^(Key|Digit)/, '')
        .replace(/^(.+)(Left|Right)$/, '$2 $1')
        .replace('Numpad', 'Num ')
    );
  }
}
