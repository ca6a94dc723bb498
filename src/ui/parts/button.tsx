import type { ComponentChildren, VNode } from 'preact';

interface ButtonProps {
  onPress(): void;
  children: ComponentChildren;
  kind?: 'primary' | 'danger' | 'item' | 'card' | 'small' | 'chip';
  /** Takes the focus when its screen opens. */
  first?: boolean;
  disabled?: boolean;
  pressed?: boolean;
  label?: string;
}

export function Button({ onPress, children, kind, first, disabled, pressed, label }: ButtonProps): VNode {
  return (
    <button
      type="button"
      class={`button ${kind ?? ''}`}
      data-first={first || undefined}
      disabled={disabled}
      aria-pressed={pressed}
      aria-label={label}
      onClick={() => onPress()}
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
