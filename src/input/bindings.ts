export const ACTIONS = {
  forward: 'Thrust',
  reverse: 'Reverse',
  left: 'Turn left',
  right: 'Turn right',
  fire: 'Fire',
  hyperspace: 'Hyperspace',
  shield: 'Shield',
  bomb: 'Bomb',
  repair: 'Repair kit',
  camera: 'Camera',
  pause: 'Pause',
} as const;

export type Action = keyof typeof ACTIONS;
export const ACTION_NAMES = Object.keys(ACTIONS) as Action[];

/** Physical keys, by `KeyboardEvent.code`. */
export type KeySet = Record<Action, string>;

/** A lone player may use either set. In co-op each player has one. */
export const DEFAULT_KEYS: readonly [KeySet, KeySet] = [
  {
    forward: 'KeyW',
    reverse: 'KeyS',
    left: 'KeyA',
    right: 'KeyD',
    fire: 'Space',
    hyperspace: 'KeyQ',
    shield: 'KeyE',
    bomb: 'KeyR',
    repair: 'KeyF',
    camera: 'KeyC',
    pause: 'Escape',
  },
  {
    forward: 'ArrowUp',
    reverse: 'ArrowDown',
    left: 'ArrowLeft',
    right: 'ArrowRight',
    fire: 'KeyM',
    hyperspace: 'KeyH',
    shield: 'KeyN',
    bomb: 'KeyB',
    repair: 'KeyJ',
    camera: 'KeyV',
    pause: 'KeyP',
  },
];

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

export const DEFAULT_PAD: Readonly<PadSet> = {
  forward: 'RT',
  reverse: 'LT',
  left: 'Left',
  right: 'Right',
  fire: 'A',
  hyperspace: 'B',
  shield: 'LB',
  bomb: 'X',
  repair: 'Y',
  camera: 'Back',
  pause: 'Start',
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
