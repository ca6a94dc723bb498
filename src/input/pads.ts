import type { Action } from '../schema/actions';
import { ACTION_NAMES } from '../schema/actions';
import { DEFAULT_PAD, PAD_BUTTONS, type PadSet } from './bindings';
import { type Intent, want } from './intent';
import type { InputListener } from './listener';

export type PadButton = PadSet[Action];

const PRESSED = 0.5;
/** Thumbs stray up and down while they steer, so thrust on the stick starts further out. */
const THRUST_DEAD_ZONE = 0.45;
const TRIGGER_DEAD_ZONE = 0.08;
const FIRST_REPEAT_MS = 420;
const REPEAT_MS = 130;
const DIRECTIONS: readonly PadButton[] = ['Up', 'Down', 'Left', 'Right'];

/** Nothing inside the dead zone, and then the whole range from 0, so that there is no jump at its edge. */
export function pastDeadZone(value: number, deadZone: number): number {
  return Math.max(0, (value - deadZone) / (1 - deadZone));
}

interface Tracked {
  pad: Gamepad;
  down: Set<PadButton>;
  /** Pressed in play since the last tick, so that a tap between two ticks is not lost. */
  tapped: Set<PadButton>;
  /** Went down in a menu. B for "back" must not also jump the ship. */
  spent: Set<PadButton>;
  repeatAt: number;
  seat: number;
}

/** Gamepads, in the standard mapping. They have no events for their buttons, so they are polled each frame. */
export class Pads {
  bindings: PadSet = DEFAULT_PAD;
  deadZone = 0.2;
  rumbles = true;
  /** Takes presses outside play. The stick counts as the D-pad there. */
  onMenuPress: (button: PadButton) => void = () => {};
  private readonly tracked = new Map<number, Tracked>();

  constructor(private readonly listener: InputListener) {}

  poll(now: number): void {
    const pads = this.connected();
    for (const index of this.tracked.keys()) {
      if (pads.some((pad) => pad.index === index)) continue;
      this.tracked.delete(index);
      if (this.listener.isPlaying()) this.listener.pressed('pause');
    }
    for (const pad of pads) {
      const tracked = this.tracked.get(pad.index) ?? {
        pad,
        down: new Set(),
        tapped: new Set(),
        spent: new Set(),
        repeatAt: 0,
        seat: 1,
      };
      tracked.pad = pad;
      this.tracked.set(pad.index, tracked);
      this.follow(tracked, now);
    }
  }

  read(intents: readonly Intent[]): void {
    for (const [{ pad, tapped, spent }, player] of this.seats(intents.length)) {
      const intent = intents[player];
      const [x = 0, y = 0] = pad.axes;
      for (const action of ACTION_NAMES) {
        const button = this.bindings[action];
        const pull = spent.has(button)
          ? 0
          : pastDeadZone(pad.buttons[PAD_BUTTONS.indexOf(button)]?.value ?? 0, TRIGGER_DEAD_ZONE);
        want(intent, action, pull || Number(tapped.has(button)));
      }
      want(intent, x < 0 ? 'left' : 'right', pastDeadZone(Math.abs(x), this.deadZone));
      want(intent, y < 0 ? 'forward' : 'reverse', pastDeadZone(Math.abs(y), Math.max(THRUST_DEAD_ZONE, this.deadZone)));
      tapped.clear();
    }
  }

  rumble(player: number, players: number, strength: number, duration: number): void {
    for (const [{ pad }, seat] of this.rumbles ? this.seats(players) : []) {
      // A pad without motors, or one that is busy, refuses; nothing depends on it.
      if (seat === player)
        pad.vibrationActuator
          ?.playEffect?.('dual-rumble', { duration, strongMagnitude: strength, weakMagnitude: strength })
          .catch(() => {});
    }
  }

  /** In co-op a single pad goes to the second player, and leaves the first the keyboard. One that is left alone keeps its seat. */
  private seats(players: number): [Tracked, number][] {
    const all = [...this.tracked.values()].sort((a, b) => a.pad.index - b.pad.index);
    return all.map((tracked, at) => {
      if (all.length > 1) tracked.seat = at;
      return [tracked, tracked.seat % players];
    });
  }

  private connected(): Gamepad[] {
    try {
      return [...navigator.getGamepads()].filter((pad): pad is Gamepad => pad !== null && pad.connected !== false);
    } catch {
      // Missing on plain HTTP in some browsers, and refused in an iframe that is not allowed it.
      return [];
    }
  }

  private follow(tracked: Tracked, now: number): void {
    const { pad, down, tapped, spent } = tracked;
    const [x = 0, y = 0] = pad.axes;
    const lean = Math.max(PRESSED, this.deadZone + 0.1);
    const leaning =
      Math.abs(y) > Math.abs(x)
        ? Math.abs(y) > lean && (y < 0 ? 'Up' : 'Down')
        : Math.abs(x) > lean && (x < 0 ? 'Left' : 'Right');
    PAD_BUTTONS.forEach((button, at) => {
      const pushed = (pad.buttons[at]?.value ?? 0) > PRESSED;
      const fresh = !down.has(button);
      if (!pushed && leaning !== button) {
        down.delete(button);
        spent.delete(button);
        return;
      }
      down.add(button);
      if (fresh) this.listener.used('pad');
      if (this.listener.isPlaying()) {
        tracked.repeatAt = Infinity;
        const action = pushed ? ACTION_NAMES.find((name) => this.bindings[name] === button) : 'forward';
        if (fresh && pushed) tapped.add(button);
        if (fresh && action) this.listener.pressed(action);
      } else if (fresh || (DIRECTIONS.includes(button) && now >= tracked.repeatAt)) {
        tracked.repeatAt = now + (fresh ? FIRST_REPEAT_MS : REPEAT_MS);
        spent.add(button);
        this.onMenuPress(button);
      }
    });
    if (!this.listener.isPlaying()) tapped.clear();
  }
}
