import type { Signal } from '../../net/messages';
import type { Clock } from '../../shell/clock';
import { type Message, msg } from '../../text';

const SHOWN_MS = 3000;

export const PING_TEXT: Record<Signal, Message> = { help: msg('Help!'), here: msg('Here!'), nice: msg('Nice!') };

/** The pings that are on show: each member's latest, for a few seconds. */
export class Pings {
  private readonly latest = new Map<number, { signal: Signal; until: number }>();

  constructor(private readonly clock: Clock) {}

  get current(): { member: number; signal: Signal }[] {
    return [...this.latest.keys()].flatMap((member) => {
      const signal = this.of(member);
      return signal ? { member, signal } : [];
    });
  }

  add(member: number, signal: Signal): void {
    this.latest.set(member, { signal, until: this.clock.now() + SHOWN_MS });
  }

  of(member: number): Signal | undefined {
    const { signal, until = 0 } = this.latest.get(member) ?? {};
    return this.clock.now() < until ? signal : undefined;
  }
}
