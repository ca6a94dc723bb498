import { namesOf } from './tables';

interface ActionRow<Pad = string, Icon = string> {
  /** By `KeyboardEvent.code`, in the first set of keys and the second. A lone player may use either. */
  keys: readonly [string, string];
  pad: Pad;
  /** The icon of its touch button. */
  icon?: Icon;
  /** Releasing the button has an effect, so it counts as held even if it was pressed in a menu. */
  actsOnRelease?: boolean;
  /** Added after release 1. If a player has bound its default keys to something else, it gets spare ones. */
  isLate?: boolean;
}

const STEERING = {
  forward: { keys: ['KeyW', 'ArrowUp'], pad: 'RT' },
  reverse: { keys: ['KeyS', 'ArrowDown'], pad: 'LT', icon: 'reverse' },
  left: { keys: ['KeyA', 'ArrowLeft'], pad: 'Left' },
  right: { keys: ['KeyD', 'ArrowRight'], pad: 'Right' },
} as const satisfies Record<string, ActionRow>;

/**
 * What the rules see as held or not. A row here is at once a field of `Input`, a setting, a line in Bindings, a prompt
 * and an input of the debug handle; and, in a mode that lists it among its `buttons`, a touch button.
 */
const BUTTONS = {
  fire: { keys: ['Space', 'KeyM'], pad: 'A', icon: 'fire' },
  tether: { keys: ['KeyX', 'KeyK'], pad: 'RB', icon: 'tether', actsOnRelease: true, isLate: true },
  hyperspace: { keys: ['KeyQ', 'KeyH'], pad: 'B', icon: 'jump' },
  shield: { keys: ['KeyE', 'KeyN'], pad: 'LB', icon: 'shield' },
  bomb: { keys: ['KeyR', 'KeyB'], pad: 'X', icon: 'bomb' },
  repair: { keys: ['KeyF', 'KeyJ'], pad: 'Y', icon: 'repair' },
} as const satisfies Record<string, ActionRow>;

/** Handled by the shell. The rules never see them. */
const COMMANDS = {
  camera: { keys: ['KeyC', 'KeyV'], pad: 'Back' },
  help: { keys: ['Digit1', 'Digit8'], pad: 'Up', isLate: true },
  here: { keys: ['Digit2', 'Digit9'], pad: 'Down', isLate: true },
  nice: { keys: ['Digit3', 'Digit0'], pad: 'RS', isLate: true },
  pause: { keys: ['Escape', 'KeyP'], pad: 'Start' },
} as const satisfies Record<string, ActionRow>;

const TABLE = { ...STEERING, ...BUTTONS, ...COMMANDS };

type IconOf<Row> = Row extends { icon: infer Icon } ? Icon : never;

export type Action = keyof typeof TABLE;
export type ButtonName = keyof typeof BUTTONS;
/** Typed with the table's literal values, so that other layers can check its pad buttons and icons. */
export const ACTIONS: Record<Action, ActionRow<(typeof TABLE)[Action]['pad'], IconOf<(typeof TABLE)[Action]>>> = TABLE;
export const ACTION_NAMES = namesOf(TABLE);
export const BUTTON_NAMES = namesOf(BUTTONS);
