import { namesOf } from './tables';

interface ActionRow<Pad = string, Icon = string> {
  label: string;
  /** By `KeyboardEvent.code`, in the first set of keys and the second. A lone player may use either. */
  keys: readonly [string, string];
  pad: Pad;
  /** The icon of its touch button, or what to do with the touch stick instead. */
  icon?: Icon;
  stick?: string;
  /** Letting go of it does something, so it counts as held even if it went down in a menu. */
  actsOnRelease?: boolean;
  /** It came after release 1, so a player may have given its keys to something else. It then takes others. */
  isLate?: boolean;
}

const STEERING = {
  forward: { label: 'Thrust', keys: ['KeyW', 'ArrowUp'], pad: 'RT', stick: 'Push it out' },
  reverse: { label: 'Reverse', keys: ['KeyS', 'ArrowDown'], pad: 'LT', icon: 'reverse' },
  left: { label: 'Turn left', keys: ['KeyA', 'ArrowLeft'], pad: 'Left', stick: 'Point the stick' },
  right: { label: 'Turn right', keys: ['KeyD', 'ArrowRight'], pad: 'Right' },
} as const satisfies Record<string, ActionRow>;

/**
 * What the rules see as held or not. A row here is at once a field of `Input`, a setting, a line in Bindings, a prompt
 * and an input of the debug handle; and, in a mode that lists it among its `buttons`, a touch button.
 */
const BUTTONS = {
  fire: { label: 'Fire', keys: ['Space', 'KeyM'], pad: 'A', icon: 'fire' },
  tether: {
    label: 'Tether',
    keys: ['KeyX', 'KeyK'],
    pad: 'RB',

    icon: 'tether',
    actsOnRelease: true,
    isLate: true,
  },
  hyperspace: { label: 'Hyperspace', keys: ['KeyQ', 'KeyH'], pad: 'B', icon: 'jump' },
  shield: { label: 'Shield', keys: ['KeyE', 'KeyN'], pad: 'LB', icon: 'shield' },
  bomb: { label: 'Bomb', keys: ['KeyR', 'KeyB'], pad: 'X', icon: 'bomb' },
  repair: { label: 'Repair kit', keys: ['KeyF', 'KeyJ'], pad: 'Y', icon: 'repair' },
} as const satisfies Record<string, ActionRow>;

/** These never reach the rules. */
const COMMANDS = {
  camera: { label: 'Camera', keys: ['KeyC', 'KeyV'], pad: 'Back' },
  help: { label: 'Online: “Help!”', keys: ['Digit1', 'Digit8'], pad: 'Up', isLate: true },
  here: { label: 'Online: “Here!”', keys: ['Digit2', 'Digit9'], pad: 'Down', isLate: true },
  nice: { label: 'Online: “Nice!”', keys: ['Digit3', 'Digit0'], pad: 'RS', isLate: true },
  pause: { label: 'Pause', keys: ['Escape', 'KeyP'], pad: 'Start' },
} as const satisfies Record<string, ActionRow>;

const TABLE = { ...STEERING, ...BUTTONS, ...COMMANDS };

type IconOf<Row> = Row extends { icon: infer Icon } ? Icon : never;

export type Action = keyof typeof TABLE;
export type ButtonName = keyof typeof BUTTONS;
/** With the values that the table has, so that the layers which know pads and icons can check them. */
export const ACTIONS: Record<Action, ActionRow<(typeof TABLE)[Action]['pad'], IconOf<(typeof TABLE)[Action]>>> = TABLE;
export const ACTION_NAMES = namesOf(TABLE);
export const BUTTON_NAMES = namesOf(BUTTONS);
