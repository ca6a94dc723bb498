import type { Point } from '../math/wrap';
import { ACTION_NAMES, ACTIONS } from '../schema/actions';
import type { PadSet } from './bindings';
import { DEFAULT_PAD, PAD_BUTTONS } from './bindings';
import type { Intent } from './intent';
import { want } from './intent';
import type { InputListener } from './listener';
import type { PadButton } from './pad';
import { Pad, PRESSED } from './pad';
import type { Seating } from './seating';
import { seatOf } from './seating';

/** Thumbs stray up and down while they steer, so thrust on the stick starts further out. */
const THRUST_DEAD_ZONE = 0.45;
/** A stick that is let go springs a little past its middle, which must not swing the ship round. */
const POINTING_DEAD_ZONE = 0.4;
const TRIGGER_DEAD_ZONE = 0.08;
const FIRST_REPEAT_MS = 420;
const REPEAT_MS = 130;
/** Polling is slow, so with no pad connected it is done once in this many frames, or on a `gamepadconnected` event. */
const SEARCH_FRAMES = 8;
const DIRECTIONS: readonly PadButton[] = ['Up', 'Down', 'Left', 'Right'];

/** Returns 0 inside the dead zone, and rescales the rest to 0…1, so that there is no jump at its edge. */
export function pastDeadZone(value: number, deadZone: number): number {
  return Math.max(0, (value - deadZone) / (1 - deadZone));
}

/** Gamepads, in the standard mapping. They have no events for their buttons, so they are polled each frame. */
export class Pads {
  bindings: PadSet = DEFAULT_PAD;
  deadZone = 0.2;
  /** Whether the ship faces where the stick is pushed. Otherwise the stick turns it left and right, and thrusts. */
  points = false;
  enabled = true;
  rumbles = true;
  /** Called for each press. Outside play the stick counts as the D-pad, and a held direction repeats. */
  onPress: (button: PadButton, inPlay: boolean) => void = () => {};
  /** Called when a pad in use stops counting, though one of its buttons may still be down. */
  onPutDown: () => void = () => {};
  /** The pad that last pressed a button in a menu. */
  lastIndex = 0;
  private seating: Seating | undefined;
  private readonly pads = new Map<number, Pad>();
  private players = 1;
  private polls = 0;
  /** Unlike keys, a pad's presses reach a page that is not in front. */
  private isInFront = document.hasFocus();

  constructor(private readonly listener: InputListener) {
    for (const type of ['blur', 'focus', 'keydown', 'pointerdown'])
      window.addEventListener(type, () => this.followPage(type));
    window.addEventListener('gamepadconnected', () => {
      this.polls = 0;
    });
  }

  poll(now: number): void {
    if (this.pads.size === 0 && this.polls++ % SEARCH_FRAMES !== 0) return;
    const devices = this.connected();
    for (const [index, { inUse }] of this.pads) {
      if (devices.some((device) => device.index === index)) continue;
      this.pads.delete(index);
      if (inUse && this.listener.isPlaying()) this.listener.lost();
    }
    for (const device of devices) {
      const pad = this.pads.get(device.index) ?? new Pad(device);
      this.pads.set(device.index, pad);
      pad.follow(device, now);
      this.report(pad, now);
    }
  }

  read(intents: readonly Intent[], seating?: Seating): void {
    this.seating = seating;
    this.players = intents.length;
    if (this.pads.size === 0) return;
    for (const [pad, player] of this.isInFront ? this.seats(intents.length) : []) {
      const intent = intents[player];
      const [x, y] = [pad.axis(0), pad.axis(1)];
      for (const action of ACTION_NAMES) {
        const button = this.bindings[action];
        const isSpent = pad.spent.has(button) && !ACTIONS[action].actsOnRelease;
        const pull = isSpent ? 0 : pastDeadZone(pad.pull(button), TRIGGER_DEAD_ZONE);
        want(intent, action, pull || Number(pad.tapped.has(button)));
      }
      pad.tapped.clear();
      if (this.points) {
        if (Math.hypot(x, y) > Math.max(POINTING_DEAD_ZONE, this.deadZone)) intent.stick = { x, y: -y };
        continue;
      }
      want(intent, x < 0 ? 'left' : 'right', pastDeadZone(Math.abs(x), this.deadZone));
      want(intent, y < 0 ? 'forward' : 'reverse', pastDeadZone(Math.abs(y), Math.max(THRUST_DEAD_ZONE, this.deadZone)));
    }
  }

  /** The right stick of any pad in use, for a camera. */
  rightStick(): Point {
    const pads = [...this.pads.values()].filter(({ inUse, isStandard }) => inUse && isStandard && this.isInFront);
    const [x, y] = [2, 3].map((at) =>
      pads.reduce((sum, { device }) => {
        const value = device.axes[at] || 0;
        return sum + Math.sign(value) * pastDeadZone(Math.abs(value), this.deadZone);
      }, 0),
    );
    return { x, y };
  }

  rumble(player: number, strength: number, duration: number): void {
    if (!this.rumbles || this.pads.size === 0) return;
    for (const [{ device, inUse }, seat] of this.seats(this.players)) {
      // A pad without motors, or one that is busy, refuses; nothing depends on it.
      if (seat === player && inUse)
        device.vibrationActuator
          ?.playEffect?.('dual-rumble', { duration, strongMagnitude: strength, weakMagnitude: strength })
          .catch(() => {});
    }
  }

  private followPage(type: string): void {
    this.isInFront = type !== 'blur';
    // In co-op the keys are the other player's.
    if (this.players > 1 || type === 'focus') return;
    for (const pad of [...this.pads.values()].filter(({ inUse }) => inUse)) {
      pad.passOver(performance.now());
      if (!pad.inUse) this.onPutDown();
    }
  }

  /** In co-op a single pad goes to the second player, leaving the first the keyboard. The last pad left keeps its seat. */
  private seats(players: number): [Pad, number][] {
    const seated = [...this.pads.values()].filter((pad) => pad.inUse).sort((a, b) => a.device.index - b.device.index);
    const { seating } = this;
    if (seating)
      return seated
        .map((pad): [Pad, number] => [pad, seatOf(seating, { kind: 'pad', index: pad.device.index })])
        .filter(([, seat]) => seat >= 0);
    return seated.map((pad, at) => {
      // The two sets of keys can only have the first two seats.
      if (players > 2) return [pad, (at + Math.max(0, players - seated.length)) % players];
      if (seated.length > 1) pad.seat = at;
      return [pad, pad.seat % players];
    });
  }

  private connected(): Gamepad[] {
    try {
      const all = this.enabled ? [...navigator.getGamepads()] : [];
      return all.filter((device): device is Gamepad => device !== null && device.connected !== false);
    } catch {
      // `getGamepads` is missing on plain HTTP in some browsers, and throws in an iframe that is not allowed it.
      return [];
    }
  }

  private leaning(pad: Pad): PadButton | undefined {
    const [x, y] = [pad.axis(0), pad.axis(1)];
    if (Math.max(Math.abs(x), Math.abs(y)) <= Math.max(PRESSED, this.deadZone + 0.1)) return undefined;
    if (Math.abs(y) > Math.abs(x)) return y < 0 ? 'Up' : 'Down';
    return x < 0 ? 'Left' : 'Right';
  }

  private report(pad: Pad, now: number): void {
    const { down, tapped, spent } = pad;
    const leaning = this.leaning(pad);
    for (const button of PAD_BUTTONS) {
      const pushed = pad.pull(button) > PRESSED;
      const fresh = !down.has(button);
      if (!pushed && leaning !== button) {
        down.delete(button);
        spent.delete(button);
        continue;
      }
      down.add(button);
      if (!this.isInFront) {
        pad.repeat = undefined;
        if (fresh) spent.add(button);
        continue;
      }
      if (fresh) this.listener.used('pad');
      if (this.listener.isPlaying()) {
        pad.repeat = undefined;
        const action = pushed ? ACTION_NAMES.find((name) => this.bindings[name] === button) : 'forward';
        if (fresh && pushed) tapped.add(button);
        if (fresh && action) this.listener.pressed(action);
        if (fresh) this.onPress(button, true);
      } else if (fresh || (DIRECTIONS.includes(button) && pad.repeat?.button === button && now >= pad.repeat.at)) {
        pad.repeat = { button, at: now + (fresh ? FIRST_REPEAT_MS : REPEAT_MS) };
        // B for "back" must not also jump the ship.
        spent.add(button);
        this.lastIndex = pad.device.index;
        if (!(fresh && pushed && this.listener.offered?.({ kind: 'pad', index: this.lastIndex }, button)))
          this.onPress(button, false);
      }
    }
    if (!this.listener.isPlaying()) tapped.clear();
  }
}
