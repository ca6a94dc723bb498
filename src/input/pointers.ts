import type { Point } from '../math/wrap';
import type { Action } from '../schema/actions';
import { namesOf } from '../schema/tables';
import type { MouseSet } from './bindings';
import { DEFAULT_MOUSE, MOUSE_ACTIONS, MOUSE_CONTROLS } from './bindings';
import { type Intent, want } from './intent';
import type { InputListener } from './listener';
import { pastDeadZone } from './pads';

/** The touch stick steers from `STEER_FROM` of its travel, and thrusts from `THRUST_FROM`. */
const STEER_FROM = 0.18;
const THRUST_FROM = 0.6;
const SCROLL_GAP_MS = 150;
const CONTROL_NAMES = namesOf(MOUSE_CONTROLS);
/** By `MouseEvent.button`. */
const SIDE_BUTTONS: Partial<Record<number, keyof MouseSet>> = { 3: 'backButton', 4: 'forwardButton' };

/** The mouse and the touch controls. Both point where the ship should face, and hold actions down. */
export class Pointers {
  /** The mouse's buttons count only while it aims. */
  mouseAim = false;
  bindings: MouseSet = DEFAULT_MOUSE;
  /** The touch stick, within the unit circle with y up; set by the screen that draws it. */
  stick: Point | undefined;
  /** Where the mouse is on the canvas, from −1 to 1 with y up. */
  mouse: Point | undefined;
  private readonly held = new Set<Action>();
  private readonly tapped = new Set<Action>();
  private scrolledAt = -Infinity;
  private togglesTether = false;
  private wasSwipeLast = false;

  constructor(
    private readonly listener: InputListener,
    canvas: HTMLElement,
  ) {
    window.addEventListener(
      'pointerdown',
      ({ pointerType }) => listener.used(pointerType === 'mouse' ? 'keyboard' : 'touch'),
      { capture: true },
    );
    // Pointer events fold a second button into a move, so the mouse's buttons are read from `buttons`.
    const followMouse = (event: PointerEvent): void => {
      if (event.pointerType !== 'mouse' || !this.mouseAim) return;
      this.mouse = {
        x: (2 * event.clientX) / canvas.clientWidth - 1,
        y: 1 - (2 * event.clientY) / canvas.clientHeight,
      };
      for (const action of MOUSE_ACTIONS) {
        if (action === 'none') continue;
        if (!(event.buttons & this.buttonsOf(action))) this.hold(action, false);
        else if (event.target === canvas) this.hold(action, true);
      }
    };
    for (const type of ['pointerdown', 'pointermove', 'pointerup'] as const) window.addEventListener(type, followMouse);
    window.addEventListener('blur', () => this.release());
    // The middle button would otherwise start to scroll the page.
    canvas.addEventListener('mousedown', (event) => event.button === 1 && event.preventDefault());
    // The side buttons would otherwise leave the page.
    canvas.addEventListener('mouseup', (event) => this.isBoundSideButton(event) && event.preventDefault());
    canvas.addEventListener('wheel', (event) => this.scroll(event), { passive: true });
    window.addEventListener('contextmenu', (event) => listener.isPlaying() && event.preventDefault());
  }

  /** The mouse's controls that do something, while it aims. */
  controlsFor(action: Action): (keyof MouseSet)[] {
    return this.mouseAim ? CONTROL_NAMES.filter((control) => this.bindings[control] === action) : [];
  }

  /** Whether the tether is worked by swipes, each of which hooks or throws, as on a touchpad. */
  get swipesTether(): boolean {
    const controls = this.controlsFor('tether');
    return controls.includes('scroll') && (this.wasSwipeLast || controls.length === 1);
  }

  hold(action: Action, down: boolean): void {
    if (!down) this.held.delete(action);
    else if (!this.held.has(action)) {
      if (action === 'tether') this.wasSwipeLast = false;
      this.held.add(action);
      this.tapped.add(action);
      this.listener.pressed(action);
    }
  }

  lean(stick: Point | undefined): void {
    this.stick = stick && Math.hypot(stick.x, stick.y) > STEER_FROM ? stick : undefined;
    if (this.stick) this.listener.pressed('forward');
  }

  forgetTaps(): void {
    if (this.tapped.size > 0) this.tapped.clear();
    this.togglesTether = false;
  }

  release(): void {
    this.held.clear();
    this.tapped.clear();
    this.stick = undefined;
  }

  read(intent: Intent): void {
    if (this.held.size + this.tapped.size > 0)
      for (const action of [...this.held, ...this.tapped]) want(intent, action, 1);
    if (this.stick) {
      intent.stick = this.stick;
      want(intent, 'forward', pastDeadZone(Math.min(1, Math.hypot(this.stick.x, this.stick.y)), THRUST_FROM));
    }
    if (this.togglesTether) intent.togglesTether = true;
    this.forgetTaps();
  }

  private buttonsOf(action: Action): number {
    let bits = 0;
    for (const control of CONTROL_NAMES) if (this.bindings[control] === action) bits |= MOUSE_CONTROLS[control].bit;
    return bits;
  }

  private isBoundSideButton({ button }: MouseEvent): boolean {
    const control = SIDE_BUTTONS[button];
    return this.mouseAim && this.listener.isPlaying() && control !== undefined && this.bindings[control] !== 'none';
  }

  /** One swipe is a stream of events that dies away slowly, and counts as one press. */
  private scroll({ timeStamp, ctrlKey }: WheelEvent): void {
    const action = this.bindings.scroll;
    const isNew = timeStamp - this.scrolledAt > SCROLL_GAP_MS;
    this.scrolledAt = timeStamp;
    // A wheel event with Ctrl is a pinch.
    if (!isNew || ctrlKey || !this.mouseAim || action === 'none' || !this.listener.isPlaying()) return;
    this.wasSwipeLast ||= action === 'tether';
    if (action === 'tether') this.togglesTether = true;
    else this.tapped.add(action);
    this.listener.pressed(action);
  }
}
