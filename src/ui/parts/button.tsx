import type { ComponentChildren, VNode } from 'preact';

export interface ButtonProps {
  onPress(): void;
  children: ComponentChildren;
  kind?: 'primary' | 'danger' | 'item' | 'card' | 'tile' | 'small' | 'chip';
  /** Takes the focus when its screen opens. */
  first?: boolean;
  disabled?: boolean;
  /** Cannot be used now, but can still be reached and read, and does not lose the focus when it comes to that. */
  unavailable?: boolean;
  pressed?: boolean;
  label?: string;
  /** The choice that it gives the rules, by which other players are shown who is pointing at it. */
  choice?: string;
}

export function Button({
  onPress,
  children,
  kind,
  first,
  disabled,
  unavailable,
  pressed,
  label,
  choice,
}: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={`button ${kind ?? ''}`}
      data-first={first || undefined}
      data-choice={choice}
      disabled={disabled}
      aria-pressed={pressed}
      aria-label={label}
      aria-disabled={unavailable}
      onClick={() => unavailable || onPress()}
      onPointerMove={(event) => {
        // One highlight serves mouse and keys, but the mouse must not pull the focus out of a half-typed name.
        const free = !(document.activeElement instanceof HTMLInputElement);
        if (free && event.pointerType === 'mouse' && (event.movementX || event.movementY))
          event.currentTarget.focus({ preventScroll: true });
      }}
    >
      {children}
    </button>
  );
}
