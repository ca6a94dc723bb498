import type { Action } from '../schema/actions';
import { ACTION_NAMES, ACTIONS, BUTTON_NAMES } from '../schema/actions';
import { tabulate } from '../schema/tables';
import { msg } from '../text';

/** Physical keys, by `KeyboardEvent.code`. */
export type KeySet = Record<Action, string>;

/** A lone player may use either set. In co-op each player has one. */
export const DEFAULT_KEYS: readonly KeySet[] = [0, 1].map((set) =>
  tabulate(ACTION_NAMES, (action) => ACTIONS[action].keys[set]),
);

/** Buttons of the standard gamepad mapping, in its order. */
export const PAD_BUTTONS = [
  'A',
  'B',
  'X',
  'Y',
  'LB',
  'RB',
  'LT',
  'RT',
  'Back',
  'Start',
  'LS',
  'RS',
  'Up',
  'Down',
  'Left',
  'Right',
] as const;
export type PadSet = Record<Action, (typeof PAD_BUTTONS)[number]>;

export const DEFAULT_PAD: Readonly<PadSet> = tabulate(ACTION_NAMES, (action) => ACTIONS[action].pad);

/** `bit` is a button's in `MouseEvent.buttons`. Scrolling is what a trackpad has in place of a middle button. */
export const MOUSE_CONTROLS = {
  leftButton: { label: msg('Left button'), prompt: msg('Left click'), bit: 1 },
  rightButton: { label: msg('Right button'), prompt: msg('Right click'), bit: 2 },
  middleButton: { label: msg('Middle button'), prompt: msg('Middle click'), bit: 4 },
  backButton: { label: msg('Back button'), prompt: msg('Back button'), bit: 8 },
  forwardButton: { label: msg('Forward button'), prompt: msg('Forward button'), bit: 16 },
  scroll: { label: msg('Scroll, or swipe two fingers'), prompt: msg('Swipe'), bit: 0 },
};
export const MOUSE_ACTIONS = ['none', 'forward', 'reverse', ...BUTTON_NAMES] as const;
export type MouseSet = Record<keyof typeof MOUSE_CONTROLS, (typeof MOUSE_ACTIONS)[number]>;
export const DEFAULT_MOUSE: Readonly<MouseSet> = {
  leftButton: 'fire',
  rightButton: 'forward',
  middleButton: 'tether',
  backButton: 'none',
  forwardButton: 'none',
  scroll: 'tether',
};

/** The keys that can be bound. Tab, Ctrl, Alt, Meta and the function keys stay the browser's; ` opens the debug panel. */
export const BINDABLE_KEYS: readonly string[] = [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `Key${letter}`),
  ...[...'0123456789'].flatMap((digit) => [`Digit${digit}`, `Numpad${digit}`]),
  ...'Add Subtract Multiply Divide Decimal Enter'.split(' ').map((name) => `Numpad${name}`),
  ...'ArrowUp ArrowDown ArrowLeft ArrowRight Space Enter Escape Backspace ShiftLeft ShiftRight'.split(' '),
  ...'Insert Delete Home End PageUp PageDown IntlBackslash IntlRo IntlYen'.split(' '),
  ...'Comma Period Slash Semicolon Quote BracketLeft BracketRight Backslash Minus Equal'.split(' '),
];
