import type { ReadonlyShip } from '../game/entities/ship';
import type { GameEvent } from '../game/events';
import type { Input } from '../game/input';
import { IDLE } from '../game/input';
import type { ReadonlyRun } from '../game/readonly-run';
import { quantised } from '../game/replay/codes';
import { TICK_SECONDS } from '../game/time';
import { clamp } from '../math/scalar';
import { wrapAngle } from '../math/trig';
import type { Point } from '../math/wrap';
import { BUTTON_NAMES } from '../schema/actions';
import type { Intent } from './intent';
import { want } from './intent';
import { Keyboard } from './keyboard';
import type { Device, InputListener } from './listener';
import { Pads } from './pads';
import { Pointers } from './pointers';
import { TetherHold } from './tether-hold';

/** How the screen lies over the plane. */
export interface Lens {
  readonly yaw: number;
  /** The direction from a spot on the plane to what is under a point of the screen. */
  bearingTo(from: Point, screen: Point): number | undefined;
}

const RUMBLES: Partial<Record<GameEvent['type'], [strength: number, milliseconds: number]>> = {
  shipDestroyed: [1, 550],
  shipHurt: [0.7, 220],
  shieldStruck: [0.35, 110],
  shotFired: [0.08, 35],
  hooked: [0.4, 70],
  thrown: [0.75, 160],
  slung: [0.5, 140],
  chained: [0.25, 50],
  grazed: [0.2, 60],
};
/** A rope hums in the hand by its strain, renewed every so many ticks. */
const ROPE_HUM = { strength: 0.3, ticks: 8, milliseconds: 150 };

/** Every device, read as one input for each player. */
export class Controls {
  readonly keyboard: Keyboard;
  readonly pads: Pads;
  readonly pointers: Pointers;
  /** The one last used, which the prompts show. */
  device: Device = matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard';
  autoFire = false;
  turnSensitivity = 1;
  /** By player. */
  private tethers: TetherHold[] = [];

  constructor(
    listener: InputListener,
    canvas: HTMLElement,
    private readonly lens: Lens,
  ) {
    const used = (device: Device): void => {
      if (device === this.device) return;
      this.device = device;
      listener.used(device);
    };
    const lost = (): void => {
      this.loseSight();
      listener.lost();
    };
    const relay = { ...listener, used, lost };
    window.addEventListener('blur', () => this.loseSight());
    this.keyboard = new Keyboard(relay);
    this.pads = new Pads(relay);
    this.pads.onPutDown = (): void => this.loseSight();
    this.pointers = new Pointers(relay, canvas);
  }

  /** A run begins, perhaps from a save with a load on the rope. */
  takeOver(run: ReadonlyRun): void {
    this.tethers = run.ships.map(() => new TetherHold());
    this.keyboard.forgetReleases();
  }

  /** A release may now go unseen. */
  loseSight(): void {
    for (const tether of this.tethers) tether.loseSight();
  }

  /** While a menu is open. What is held stays held, but a tap must not wait for play to resume. */
  forgetTaps(): void {
    this.keyboard.forgetTaps();
    this.pointers.forgetTaps();
  }

  sample(run: ReadonlyRun): Input[] {
    const intents = run.ships.map((): Intent => ({}));
    this.keyboard.read(intents);
    this.pads.read(intents);
    this.pointers.read(intents[0]);
    return intents.map((intent, player) => {
      const { left = 0, right = 0, forward = 0, reverse = 0 } = intent;
      if (this.autoFire) want(intent, 'fire', 1);
      const input = { ...IDLE };
      const turn = left - right || (player === 0 ? this.pointedTurn(run, run.ships[0]) : 0);
      input.turn = quantised(turn * this.turnSensitivity);
      input.thrust = quantised(forward - reverse);
      for (const button of BUTTON_NAMES) input[button] = Boolean(intent[button]);
      input.tether = this.tethers[player].read(intent, run.ships[player]);
      return input;
    });
  }

  /** Shakes the pad of each player that something has happened to. */
  feel(run: ReadonlyRun): void {
    for (const { player, grip } of run.ships)
      if (grip && grip.age % ROPE_HUM.ticks === 0)
        this.pads.rumble(player, grip.strain * ROPE_HUM.strength, ROPE_HUM.milliseconds);
    for (const event of run.events) {
      const rumble = RUMBLES[event.type];
      if (rumble && 'player' in event && event.player !== null) this.pads.rumble(event.player, ...rumble);
    }
  }

  /** The turn towards where the stick or the mouse points. The ship still turns no faster than it can. */
  private pointedTurn(run: ReadonlyRun, ship: ReadonlyShip): number {
    const { stick, mouse, mouseAim } = this.pointers;
    const byMouse =
      mouseAim && mouse && this.device === 'keyboard' ? this.lens.bearingTo(ship.body.position, mouse) : undefined;
    const heading = stick ? Math.atan2(stick.y, stick.x) + this.lens.yaw : byMouse;
    return heading === undefined
      ? 0
      : clamp(wrapAngle(heading - ship.angle) / (run.mode.rules.shipSpec(run, ship).turnRate * TICK_SECONDS), -1, 1);
  }
}
