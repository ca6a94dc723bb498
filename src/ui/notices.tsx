import type { VNode } from 'preact';
import type { SaveEvent, StorageStatus } from '../saves/events';
import { isWorthAsking } from '../saves/model/summary';
import { Icon } from './parts/icon';
import { describeRun, KEPT_UNDER, slotLabel } from './parts/save-card';

const SHOWN_MS = { quiet: 2000, good: 3000, bad: 9000 };
type Tone = keyof typeof SHOWN_MS;

export const STORAGE_WARNINGS: Record<StorageStatus, string | undefined> = {
  ready: undefined,
  unavailable:
    'This browser is blocking storage, so nothing is kept once the page closes. You can still export to a file.',
  newer: 'Your saves come from a newer version of the game. They are untouched, and nothing is kept until you update.',
};

/** Short messages that come and go, one of each tone at most. */
export class Notices {
  private readonly shown = new Map<Tone, { text: string; timer?: number }>();
  private isCounting = false;

  constructor(private readonly changed: () => void) {}

  say(tone: Tone, text: string): void {
    this.clear(tone);
    this.shown.set(tone, {
      text,
      timer: this.isCounting ? window.setTimeout(() => this.clear(tone), SHOWN_MS[tone]) : undefined,
    });
  }

  /** Until the game has loaded they stay, or a slow start would use up the time for reading them. */
  startCounting(): void {
    this.isCounting = true;
    for (const [tone, { text }] of [...this.shown]) this.say(tone, text);
  }

  report(event: SaveEvent): void {
    if (event.type === 'saved') {
      this.say(event.automatic ? 'quiet' : 'good', event.automatic ? 'Autosaved' : 'Saved');
    } else if (event.type === 'failed') {
      this.clear('quiet');
      this.clear('good');
      this.say('bad', `Could not save. ${event.message}`);
    } else if (event.type === 'unreadable') {
      this.say('bad', `Could not read ${slotLabel(event.slot)}. ${event.message}`);
    } else if (event.type === 'committed') {
      const kept = event.displaced.findLast(isWorthAsking);
      if (kept) this.say('good', `${describeRun(kept)} is kept under ${KEPT_UNDER}`);
    } else if (event.type === 'damaged') {
      const left =
        event.emptied.length === 0
          ? 'The newest good copy is offered instead.'
          : `No good copy remains of ${event.emptied.map(slotLabel).join(', ')}.`;
      this.say('bad', `A damaged copy was set aside, under Files. ${left}`);
    } else if (event.type === 'closingSaveLost') {
      this.say(
        'bad',
        `There was no room to save as the page closed, so the ${slotLabel(event.slot)} is from a little earlier.`,
      );
    }
  }

  view(): VNode {
    return (
      <div class="notices">
        {/* Autosaves stay out of the live region, or a screen reader would speak every 15 seconds. */}
        {this.line('quiet')}
        <div role="status">
          {this.line('good')}
          {this.line('bad')}
        </div>
      </div>
    );
  }

  private line(tone: Tone): VNode | undefined {
    const text = this.shown.get(tone)?.text;
    return text === undefined ? undefined : (
      <p class={`notice ${tone}`}>
        <Icon name={tone === 'bad' ? 'warning' : 'check'} />
        <span>{text}</span>
      </p>
    );
  }

  private clear(tone: Tone): void {
    clearTimeout(this.shown.get(tone)?.timer);
    this.shown.delete(tone);
    this.changed();
  }
}
