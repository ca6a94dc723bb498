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
