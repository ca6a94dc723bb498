import type { Action } from '../schema/actions';
import { ACTION_NAMES, ACTIONS } from '../schema/actions';
import { DEFAULT_KEYS, type KeySet } from './bindings';
import { type Intent, want } from './intent';
import { KeyLabels } from './key-labels';
import type { InputListener } from './listener';
import type { Seating } from './seating';
import { seatOf } from './seating';

export function isTyping(target: EventTarget | null): boolean {
  return target instanceof HTMLElement && target.matches('textarea, select, input:not([type=range], [type=checkbox])');
}

/** Whether a key belongs to an input method. Safari ends the composition first, and then only the old key code tells. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function isShortcut(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.altKey;
}

export class Keyboard {
  sets: readonly KeySet[] = DEFAULT_KEYS;
  readonly labels = new KeyLabels();
  private readonly held = new Set<string>();
  /** Keys pressed since the last tick, so that a tap between two ticks is not lost. */
  private readonly tapped = new Set<string>();
  /** Keys that have come up since the last tick, in a menu too. */
  private readonly lifted = new Set<string>();
  /** Keys that went down in play. Until they come up they must not reach a menu that has opened meanwhile. */
  private readonly claimed = new Set<string>();

  constructor(private readonly listener: InputListener) {
    window.addEventListener('keydown', (event) => this.down(event), { capture: true });
    window.addEventListener('keyup', (event) => this.up(event), { capture: true });
    window.addEventListener('blur', () => {
      for (const keys of [this.held, this.tapped, this.claimed]) keys.clear();
    });
  }

  actionOf(code: string): Action | undefined {
    return ACTION_NAMES.find((action) => this.sets.some((set) => set[action] === code));
  }

  forgetTaps(): void {
    this.tapped.clear();
  }

  forgetReleases(): void {
    this.lifted.clear();
  }

  read(intents: readonly Intent[], seating?: Seating): void {
    const { sets, held, tapped, lifted } = this;
    for (let at = 0; at < sets.length; at++) {
      const set = sets[at];
      const intent = intents[seating ? seatOf(seating, { kind: 'keys', index: at }) : at % intents.length];
      if (!intent) continue;
      for (let nth = 0; nth < ACTION_NAMES.length; nth++) {
        const code = set[ACTION_NAMES[nth]];
        if (held.has(code) || tapped.has(code)) want(intent, ACTION_NAMES[nth], 1);
      }
      if (lifted.has(set.tether)) intent.hasLetGo = true;
    }
    // Clearing a set allocates a new table, even when it is empty.
    if (tapped.size > 0) tapped.clear();
    if (lifted.size > 0) lifted.clear();
  }

  private down(event: KeyboardEvent): void {
    this.labels.learn(event);
    // A phone's own keyboard sends keys too.
    if (!isTyping(event.target)) this.listener.used('keyboard');
    const action = this.actionOf(event.code);
    if (!action || isShortcut(event) || isTyping(event.target)) return;
    const playing = this.listener.isPlaying();
    const index = this.sets.findIndex((set) => set[action] === event.code);
    if (!playing && !event.repeat && this.listener.offered?.({ kind: 'keys', index }, action)) {
      this.claimed.add(event.code);
      event.preventDefault();
      return;
    }
    if (ACTIONS[action].actsOnRelease) this.held.add(event.code);
    if (!playing && !(event.repeat && this.claimed.has(event.code))) return;
    event.preventDefault();

    if (!playing) return;
    this.claimed.add(event.code);
    this.held.add(event.code);
    if (event.repeat) return;
    this.tapped.add(event.code);
    this.listener.pressed(action);
  }

  private up(event: KeyboardEvent): void {
    // macOS reports no release for a key that comes up while Command is down.
    if (event.key === 'Meta') this.held.clear();
    this.held.delete(event.code);
    this.lifted.add(event.code);
    if (this.claimed.delete(event.code)) event.preventDefault();
  }
}
