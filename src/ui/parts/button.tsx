import type { ComponentChildren, VNode } from 'preact';

export interface ButtonProps {
  onPress(): void;
  /** The button's content: plain `text`, or `children`. */
  text?: string;
  children?: ComponentChildren;
  kind?: 'primary' | 'danger' | 'item' | 'card' | 'tile' | 'small' | 'chip';
  /** Takes the focus when its screen opens. */
  first?: boolean;
  disabled?: boolean;
  /** Ignores presses but, unlike `disabled`, can still be focused and read. */
  unavailable?: boolean;
  pressed?: boolean;
  label?: string;
  /** The id of the in-game choice that the button makes. Used to show which players are pointing at it. */
  choice?: string;
}

export function Button(props: ButtonProps): VNode {
  const { onPress, text, children, kind, first, disabled, unavailable, pressed, label, choice } = props;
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
      {text ?? children}
    </button>
  );
}

export const Chip = (props: Omit<ButtonProps, 'kind'>): VNode => <Button {...props} kind="chip" />;
