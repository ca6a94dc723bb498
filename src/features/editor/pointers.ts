import { clamp } from '../../math/scalar';
import type { Point } from '../../math/wrap';
import { holding, toPlane } from './camera';
import { type Drag, pressOn } from './drags';
import type { Editor } from './editor';

/** A press that moves less than this many pixels is a tap. */
const SLOP = { mouse: 3, touch: 8 };
const WHEEL_ZOOM = 1.0015;
/** A trackpad's pinch comes as a wheel with Ctrl down, in much smaller steps. Firefox counts a mouse's wheel in lines. */
const PINCH_GAIN = 7;
const PIXELS_IN_A_LINE = 33;

const placeOf = ({ clientX, clientY }: MouseEvent): Point => ({ x: clientX, y: clientY });

/** One finger or the left button edits. Two fingers, the other buttons and the wheel move the view. */
export class FieldPointers {
  /** Where the mouse is on the plane, while it is over the level. */
  hover: Point | undefined;
  private readonly down = new Map<number, Point>();
  private editing: { drag: Drag; from: Point; hasMoved: boolean } | undefined;

  constructor(private readonly editor: Editor) {}

  get isDragging(): boolean {
    return this.editing !== undefined;
  }

  listen(field: HTMLElement, signal: AbortSignal): void {
    field.addEventListener('pointerdown', (event) => this.press(field, event), { signal });
    field.addEventListener('pointermove', (event) => this.move(event), { signal });
    field.addEventListener('pointerup', (event) => this.release(event), { signal });
    field.addEventListener('pointercancel', ({ pointerId }) => this.down.delete(pointerId) && this.abandon(), {
      signal,
    });
    field.addEventListener('pointerleave', () => Object.assign(this, { hover: undefined }), { signal });
    field.addEventListener('contextmenu', (event) => event.preventDefault(), { signal });
    field.addEventListener('wheel', (event) => this.wheel(event), { signal, passive: false });
  }

  /** Takes back a drag that has not ended. */
  abandon(): void {
    if (this.editing) this.editor.cancel();
    this.editing = undefined;
  }

  private spotOf(at: Point): Point {
    const camera = this.editor.camera.peek();
    return camera ? toPlane(camera, at) : at;
  }

  private press(field: HTMLElement, event: PointerEvent): void {
    const from = placeOf(event);
    field.focus();
    field.setPointerCapture(event.pointerId);
    this.down.set(event.pointerId, from);
    this.editor.cursor.value = undefined;
    this.abandon();
    if (this.down.size > 1 || event.button !== 0 || event.altKey) return;
    const isAdding = event.shiftKey || event.ctrlKey || event.metaKey;
    const drag = pressOn(this.editor, { at: this.spotOf(from), isTouch: event.pointerType === 'touch', isAdding });
    this.editing = { drag, from, hasMoved: false };
  }

  private move(event: PointerEvent): void {
    const [at, last, { editing }] = [placeOf(event), this.down.get(event.pointerId), this];
    if (event.pointerType === 'mouse') this.hover = this.spotOf(at);
    if (!last) return;
    this.down.set(event.pointerId, at);
    if (editing) {
      editing.hasMoved ||=
        Math.hypot(at.x - editing.from.x, at.y - editing.from.y) >
        SLOP[event.pointerType === 'touch' ? 'touch' : 'mouse'];
      if (editing.hasMoved) editing.drag.move(this.spotOf(at));
      return;
    }
    const other = [...this.down].find(([id]) => id !== event.pointerId)?.[1];
    const middle = (one: Point): Point => (other ? { x: (one.x + other.x) / 2, y: (one.y + other.y) / 2 } : one);
    const spread = (one: Point): number => (other ? Math.max(1, Math.hypot(one.x - other.x, one.y - other.y)) : 1);
    this.hold(middle(last), middle(at), spread(at) / spread(last));
  }

  private release(event: PointerEvent): void {
    const { editing } = this;
    this.down.delete(event.pointerId);
    this.editing = undefined;
    editing?.drag.end(this.spotOf(placeOf(event)), editing.hasMoved);
  }

  private wheel(event: WheelEvent): void {
    event.preventDefault();
    const turned = event.deltaY * (event.ctrlKey ? PINCH_GAIN : 1) * (event.deltaMode === 0 ? 1 : PIXELS_IN_A_LINE);
    const at = placeOf(event);
    this.hold(at, { x: at.x - event.deltaX, y: at.y }, WHEEL_ZOOM ** -clamp(turned, -200, 200));
  }

  /** Moves what is at one spot of the screen to another. */
  private hold(from: Point, to: Point, zoom: number): void {
    const { camera } = this.editor;
    if (camera.value) camera.value = holding(camera.value, toPlane(camera.value, from), to, zoom);
  }
}
