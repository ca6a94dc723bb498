import { signal } from '@preact/signals';
import type { ReadonlyShip } from '../game/entities/ship';
import type { Input } from '../game/input';
import { IDLE } from '../game/input';
import type { ReadonlyRun } from '../game/readonly-run';
import { quantised } from '../game/replay/codes';
import { TICK_SECONDS } from '../game/time';
import type { Viewpoint } from '../game/viewpoint';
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
import type { Rumble } from './rumble';
import { rumbleFor } from './rumble';
import type { SeatDevice, Seating } from './seating';
import { TetherHold } from './tether-hold';

/** How the screen lies over the plane. */
export interface ScreenProjection {
  readonly yaw: number;
  /** The direction from a spot on the plane to what is under a point of the screen. */
  bearingTo(from: Point, screen: Point): number | undefined;
}

/** Every device, read as one input for each of this screen's ships. */
export class Controls {
  readonly keyboard: Keyboard;
  readonly pads: Pads;
  readonly pointers: Pointers;
  autoFire = false;
  isTetherToggled = false;
  turnSensitivity = 1;
  /** Set by the screen at which players join, while it is open. */
  onOffer: InputListener['offered'];
  /** The seating chosen on that screen. It applies to any match with the same number of local players. */
  chosenSeating: Seating = [];
  private readonly lastUsed = signal<Device>(matchMedia('(pointer: coarse)').matches ? 'touch' : 'keyboard');
  private tethers: TetherHold[] = [];
  private readonly rumble: Rumble = (seat, strength, milliseconds) => this.pads.rumble(seat, strength, milliseconds);

  constructor(
    listener: InputListener,
    canvas: HTMLElement,
    private readonly projection: ScreenProjection,
  ) {
    const used = (device: Device): void => {
      if (device === this.device) return;
      this.lastUsed.value = device;
      listener.used(device);
    };
    const lost = (): void => {
      this.loseSight();
      listener.lost();
    };
    const offered = (device: SeatDevice, button: string): boolean => this.onOffer?.(device, button) ?? false;
    const relay = { ...listener, used, lost, offered };
    window.addEventListener('blur', () => this.loseSight());
    this.keyboard = new Keyboard(relay);
    void this.keyboard.labels.askBrowser();
    this.pads = new Pads(relay);
    this.pads.onPutDown = (): void => this.loseSight();
    this.pointers = new Pointers(relay, canvas);
  }

  get device(): Device {
    return this.lastUsed.value;
  }

  /** Call when a run begins, perhaps from a save with a load on the rope. */
  takeOver({ ships }: Viewpoint): void {
    this.tethers = ships.map(() => new TetherHold());
    this.keyboard.forgetReleases();
  }

  /** Call when a release of the tether's control might go unseen. */
  loseSight(): void {
    for (const tether of this.tethers) tether.loseSight();
  }

  /** Call while a menu is open. What is held stays held, but a tap must not wait for play to resume. */
  forgetTaps(): void {
    this.keyboard.forgetTaps();
    this.pointers.forgetTaps();
  }

  /** Reads an input for each of the viewpoint's ships, in order. The mouse and the touch controls steer the first. */
  sample(viewpoint: Viewpoint): Input[] {
    const { run, ships } = viewpoint;
    const seating = this.seatingFor(viewpoint);
    const intents = ships.map((): Intent => ({}));
    this.keyboard.read(intents, seating);
    this.pads.read(intents, seating);
    this.pointers.read(intents[0]);
    return intents.map((intent, seat) => {
      const { left = 0, right = 0, forward = 0, reverse = 0 } = intent;
      if (this.autoFire) want(intent, 'fire', 1);
      const input = { ...IDLE };
      const turn = left - right || this.pointedTurn(run, ships[seat], intent.stick, seat === 0);
      input.turn = quantised(turn * this.turnSensitivity);
      input.thrust = quantised(forward - reverse);
      for (const button of BUTTON_NAMES) input[button] = Boolean(intent[button]);
      input.tether = this.tethers[seat].read(intent, ships[seat], this.isTetherToggled);
      return input;
    });
  }

  /** Returns undefined where the devices have their default seats. */
  seatingFor({ run, ships, isShared }: Viewpoint): Seating | undefined {
    return isShared && run.mode.view.hasChosenSeats && this.chosenSeating.length === ships.length
      ? this.chosenSeating
      : undefined;
  }

  feel(viewpoint: Viewpoint, events = viewpoint.run.events): void {
    rumbleFor(viewpoint, this.rumble, events);
  }

  /** The turn towards where the stick or the mouse points. The ship still turns no faster than it can. */
  private pointedTurn(run: ReadonlyRun, ship: ReadonlyShip, stick: Point | undefined, hasMouse: boolean): number {
    const { mouse, mouseAim } = this.pointers;
    const byMouse =
      hasMouse && mouseAim && mouse && this.device === 'keyboard'
        ? this.projection.bearingTo(ship.body.position, mouse)
        : undefined;
    const heading = stick ? Math.atan2(stick.y, stick.x) + this.projection.yaw : byMouse;
    return heading === undefined
      ? 0
      : clamp(wrapAngle(heading - ship.angle) / (run.mode.rules.shipSpec(run, ship).turnRate * TICK_SECONDS), -1, 1);
  }
}
