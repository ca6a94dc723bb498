import type { TargetedPointerEvent, VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Action } from '../../schema/actions';
import { ACTIONS } from '../../schema/actions';
import { ACTION_TEXT } from '../../text/actions';
import { useServices } from '../hooks';
import { ActionIcon } from '../parts/prompts';

/** In CSS pixels, which are about the same size under every thumb. */
const STICK_TRAVEL = 52;

/** A virtual stick that appears where the thumb lands, and is dragged along if the thumb goes past its rim. */
function Stick(): VNode {
  const { pointers } = useServices().controls;
  const base = useRef<HTMLDivElement>(null);
  const grip = useRef<{ id: number; x: number; y: number } | undefined>(undefined);
  const move = ({ pointerId, clientX, clientY }: PointerEvent): void => {
    const centre = grip.current;
    if (centre?.id !== pointerId) return;
    const excess = Math.max(1, Math.hypot(clientX - centre.x, clientY - centre.y) / STICK_TRAVEL);
    const [x, y] = [(clientX - centre.x) / excess, (clientY - centre.y) / excess];
    Object.assign(centre, { x: clientX - x, y: clientY - y });
    base.current?.setAttribute(
      'style',
      `inset: ${centre.y}px auto auto ${centre.x}px; opacity: 1; --x: ${x}px; --y: ${y}px`,
    );
    pointers.lean({ x: x / STICK_TRAVEL, y: -y / STICK_TRAVEL });
  };
  const take = (event: TargetedPointerEvent<HTMLElement>): void => {
    grip.current ??= { id: event.pointerId, x: event.clientX, y: event.clientY };
    move(event);
  };
  const drop = ({ pointerId }: PointerEvent): void => {
    if (grip.current?.id !== pointerId) return;
    grip.current = undefined;
    base.current?.removeAttribute('style');
    pointers.lean(undefined);
  };
  return (
    <div class="stick-zone" onPointerDown={take} onPointerMove={move} onPointerUp={drop} onPointerCancel={drop}>
      <div class="stick" ref={base} />
    </div>
  );
}

/** A touch stays with the element that it began on, so each finger works one control however it wanders. */
export function TouchControls(): VNode {
  const { runner, controls } = useServices();
  const actions: Action[] = [...runner.session.run.mode.view.buttons, 'reverse'];
  useEffect(
    () => () => {
      controls.loseSight();
      controls.pointers.release();
    },
    [controls],
  );
  const hold =
    (action: Action, down: boolean) =>
    (event: TargetedPointerEvent<HTMLElement>): void => {
      event.currentTarget.toggleAttribute('data-down', down);
      // The system has taken the touch, as for a call, and the finger may well be down still.
      if (event.type === 'pointercancel' && ACTIONS[action].actsOnRelease) controls.loseSight();
      controls.pointers.hold(action, down);
    };
  return (
    <div class="touch-controls">
      <Stick />
      <div class="touch-buttons">
        {actions.map((action) => (
          <button
            key={action}
            type="button"
            class={action}
            tabIndex={-1}
            aria-label={ACTION_TEXT[action]()}
            onPointerDown={hold(action, true)}
            onPointerUp={hold(action, false)}
            onPointerCancel={hold(action, false)}
          >
            <ActionIcon action={action} />
          </button>
        ))}
      </div>
    </div>
  );
}
