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
  private readonly printed = new Map<string, string>();

  async askBrowser(): Promise<void> {
    try {
      for (const [code, label] of (await (navigator as KeyboardApi).keyboard?.getLayoutMap?.()) ?? [])
        this.printed.set(code, label);
    } catch {
      // Refused inside an iframe. Labels are then learnt from key presses, as in browsers that lack the call.
    }
  }

  learn({ code, key, shiftKey }: KeyboardEvent): void {
    if (!shiftKey && key?.trim().length === 1 && !code.startsWith('Numpad')) this.printed.set(code, key);
  }

  of(code: string): string {
    const printed = this.printed.get(code)?.toUpperCase();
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
