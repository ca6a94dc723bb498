import { signal } from '@preact/signals';
import { namesOf } from '../schema/tables';

const SHOWN_MS = { quiet: 2000, good: 3000, bad: 9000 };
export type Tone = keyof typeof SHOWN_MS;

/** Short messages that come and go, one of each tone at most. */
export class Notices {
  readonly shown = signal<Partial<Record<Tone, string>>>({});
  private readonly timers: Partial<Record<Tone, number>> = {};
  private isCounting = false;

  say(tone: Tone, text: string | undefined): void {
    clearTimeout(this.timers[tone]);
    this.shown.value = { ...this.shown.peek(), [tone]: text };
    if (text && this.isCounting) this.timers[tone] = window.setTimeout(() => this.clear(tone), SHOWN_MS[tone]);
  }

  clear(tone: Tone): void {
    this.say(tone, undefined);
  }

  /** Until the game has loaded they stay, or a slow start would use up the time for reading them. */
  startCounting(): void {
    this.isCounting = true;
    for (const tone of namesOf(SHOWN_MS)) this.say(tone, this.shown.value[tone]);
  }
}
