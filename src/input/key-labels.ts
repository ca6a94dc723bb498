import { signal } from '@preact/signals';
import { type Message, msg, t } from '../text';

const SYMBOLS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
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

const KEY_TEXT: Record<string, Message | undefined> = {
  Escape: msg('Esc', 'key'),
  Space: msg('Space', 'key'),
  Enter: msg('Enter', 'key'),
  Backspace: msg('Backspace', 'key'),
  ShiftLeft: msg('Left Shift', 'key'),
  ShiftRight: msg('Right Shift', 'key'),
  Insert: msg('Insert', 'key'),
  Delete: msg('Delete', 'key'),
  Home: msg('Home', 'key'),
  End: msg('End', 'key'),
  PageUp: msg('PageUp', 'key'),
  PageDown: msg('PageDown', 'key'),
  NumpadAdd: msg('Num Add', 'key'),
  NumpadSubtract: msg('Num Subtract', 'key'),
  NumpadMultiply: msg('Num Multiply', 'key'),
  NumpadDivide: msg('Num Divide', 'key'),
  NumpadDecimal: msg('Num Decimal', 'key'),
  NumpadEnter: msg('Num Enter', 'key'),
};

const D_PAD_TEXT: Record<string, Message | undefined> = {
  Up: msg('Up', 'd-pad'),
  Down: msg('Down', 'd-pad'),
  Left: msg('Left', 'd-pad'),
  Right: msg('Right', 'd-pad'),
};

/** Buttons other than the d-pad's keep the names that are printed on them. */
export const padLabel = (button: string): string => D_PAD_TEXT[button]?.() ?? button;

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
    const label = this.printed.value[code]?.toUpperCase() ?? SYMBOLS[code] ?? KEY_TEXT[code]?.();
    if (label !== undefined) return label;
    const key = code.replace(/^(Key|Digit|Numpad)/, '');
    return code.startsWith('Numpad') ? t('Num {key}', { key }, 'key') : key;
  }
}
