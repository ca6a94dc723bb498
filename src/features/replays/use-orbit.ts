import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Controls } from '../../input/controls';
import { isShortcut, isTyping } from '../../input/keyboard';
import { clamp } from '../../math/scalar';
import type { Point } from '../../math/wrap';
import { useServices } from '../../ui/hooks';
import type { Viewer } from './replay-driver';

/** How far the camera moves in a second of a held key or stick, and in a drag across the window's shorter side. */
const HELD = { yaw: 1.8, tilt: 50, zoom: 2.6 };
const DRAGGED = { yaw: 3, tilt: 110 };
const WHEEL_ZOOM = 1.0015;
/** A pinch comes as a wheel with Ctrl down, in much smaller steps. Firefox counts a mouse's wheel in lines. */
const PINCH_GAIN = 7;
const PIXELS_IN_A_LINE = 33;
/** A press that moves less than this is a tap. */
const SLOP = 6;
export const ORBIT_KEYS = { up: 'KeyI', left: 'KeyJ', down: 'KeyK', right: 'KeyL', further: 'KeyU', closer: 'KeyO' };

function followHeld(viewer: Viewer, { pads }: Controls, signal: AbortSignal): void {
  const held = new Set<string>();
  const between = (less: string, more: string): number => Number(held.has(more)) - Number(held.has(less));
  window.addEventListener('keydown', (event) => isShortcut(event) || isTyping(event.target) || held.add(event.code), {
    signal,
  });
  window.addEventListener('keyup', ({ code }) => held.delete(code), { signal });
  window.addEventListener('blur', () => held.clear(), { signal });
  viewer.onFrame = (elapsed): void => {
    const seconds = Math.min(0.2, elapsed);
    const stick = pads.rightStick();
    const x = stick.x + between(ORBIT_KEYS.left, ORBIT_KEYS.right);
    const y = stick.y + between(ORBIT_KEYS.up, ORBIT_KEYS.down);
    const z = between(ORBIT_KEYS.closer, ORBIT_KEYS.further);
    if (x || y || z)
      viewer.orbitBy({ yaw: x * HELD.yaw * seconds, tilt: y * HELD.tilt * seconds, zoom: HELD.zoom ** (z * seconds) });
  };
}

function followPointers(viewer: Viewer, surface: HTMLElement, signal: AbortSignal): void {
  const pointers = new Map<number, Point>();
  let isDragging = false;
  const move = ({ pointerId, clientX: x, clientY: y }: PointerEvent): void => {
    const last = pointers.get(pointerId);
    isDragging ||= last !== undefined && Math.hypot(x - last.x, y - last.y) > SLOP;
    if (!last || !isDragging) return;
    const other = [...pointers.values()].find((each) => each !== last);
    const apart = (at: Point): number => (other ? Math.max(1, Math.hypot(at.x - other.x, at.y - other.y)) : 1);
    const side = Math.min(surface.clientWidth, surface.clientHeight) * pointers.size;
    const [yaw, tilt] = [((last.x - x) / side) * DRAGGED.yaw, ((last.y - y) / side) * DRAGGED.tilt];
    viewer.orbitBy({ yaw, tilt, zoom: apart(last) / apart({ x, y }) });
    pointers.set(pointerId, { x, y });
  };
  const down = (event: PointerEvent): void => {
    // Otherwise the press would take the focus from the timeline.
    event.preventDefault();
    surface.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, { x: event.clientX, y: event.clientY });
    isDragging = pointers.size > 1;
  };
  surface.addEventListener('pointerdown', down, { signal });
  surface.addEventListener('pointermove', move, { signal });
  surface.addEventListener('lostpointercapture', ({ pointerId }) => pointers.delete(pointerId), { signal });
  const isShown = (): boolean => surface.closest('[hidden]') === null;
  // A trackpad's pinch zooms the whole page unless it is taken, wherever on the page the pointer is.
  const wheel = (event: WheelEvent): void => {
    if (event.target !== surface && !(event.ctrlKey && isShown())) return;
    event.preventDefault();
    const turned = event.deltaY * (event.ctrlKey ? PINCH_GAIN : 1) * (event.deltaMode === 0 ? 1 : PIXELS_IN_A_LINE);
    viewer.orbitBy({ zoom: WHEEL_ZOOM ** clamp(turned, -200, 200) });
  };
  window.addEventListener('wheel', wheel, { signal, passive: false });
  // Safari has its own pinch events. It sends them for touches too, which the pointer handlers already follow.
  let lastScale = 1;
  const gesture = (event: Event & { scale?: number }): void => {
    const { type, scale = 1 } = event;
    if (!isShown()) return;
    event.preventDefault();
    if (type === 'gesturechange' && pointers.size === 0) viewer.orbitBy({ zoom: lastScale / scale });
    lastScale = scale;
  };
  for (const type of ['gesturestart', 'gesturechange']) window.addEventListener(type, gesture, { signal });
}

/** Moves the free view by keys, the right stick, and drags, pinches and the wheel on the element that is given the ref. */
export function useOrbit(viewer: Viewer): RefObject<HTMLDivElement | null> {
  const { controls } = useServices();
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const listening = new AbortController();
    followHeld(viewer, controls, listening.signal);
    if (surface.current) followPointers(viewer, surface.current, listening.signal);
    return () => listening.abort();
  }, [viewer]);
  return surface;
}
