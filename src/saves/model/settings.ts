import * as v from 'valibot';
import {
  BINDABLE_KEYS,
  DEFAULT_KEYS,
  DEFAULT_MOUSE,
  DEFAULT_PAD,
  MOUSE_ACTIONS,
  MOUSE_CONTROLS,
  PAD_BUTTONS,
} from '../../input/bindings';
import { ACTION_NAMES, ACTIONS, type Action } from '../../schema/actions';
import { flag, must, oneOf, type Schema, within } from '../../schema/fields';
import { namesOf, tabulate } from '../../schema/tables';
import { type Message, msg } from '../../text';
import { ACTION_TEXT } from '../../text/actions';

export type SettingRow = { label: Message; note?: Message } & (
  | { type: 'share'; initial: number; min: number; max: number }
  | { type: 'switch'; initial: boolean }
  | { type: 'language'; initial: string }
  | { type: 'choice'; initial: string; options: readonly string[]; names?: Record<string, Message> }
);

type Row<Type, Value> = SettingRow & { type: Type; initial: Value };

function share(label: Message, initial: number, min = 0, max = 1, note?: Message): Row<'share', number> {
  return { type: 'share', label, note, initial, min, max };
}

function toggle(label: Message, initial: boolean, note?: Message): Row<'switch', boolean> {
  return { type: 'switch', label, note, initial };
}

function choice<T extends string>(
  label: Message,
  names: Record<T, Message>,
  initial: NoInfer<T>,
  note?: Message,
): Row<'choice', T> {
  return { type: 'choice', label, note, initial, options: namesOf(names), names };
}

function bindings<Name extends string, T extends string>(
  options: readonly T[],
  initial: Record<Name, T>,
  labelOf: (name: Name) => Message,
): Record<Name, Row<'choice', T>> {
  const type = 'choice';
  return tabulate(namesOf(initial), (name) => ({ type, label: labelOf(name), initial: initial[name], options }));
}

/** The language setting that follows the browser. Any other is a BCP 47 tag, which the game may or may not have. */
export const BROWSER_LANGUAGE: string = 'auto';

const QUALITIES = { auto: msg('Auto'), low: msg('Low'), medium: msg('Medium'), high: msg('High') };
/** The name of a file in `assets/presets/`. */
export const DEFAULT_LOOK: string = 'sunlit';
const LOOKS: Record<string, Message> = {
  sunlit: msg('Sunlit'),
  neon: msg('Neon'),
  vector: msg('Vector'),
  'high-contrast': msg('High contrast'),
};

/** Every setting. The schema, the INI file and the Settings screen are all made from this table. */
export const SETTINGS_TABLE = {
  general: { language: { type: 'language' as const, label: msg('Language'), initial: BROWSER_LANGUAGE } },
  sound: {
    master: share(msg('Master volume'), 0.8),
    effects: share(msg('Effects'), 0.9),
    music: share(msg('Music'), 0.6),
    mute: toggle(msg('Mute'), false),
  },
  graphics: {
    quality: choice(msg('Quality'), QUALITIES, 'auto', msg('Auto follows how fast your device draws.')),
    look: { ...choice(msg('Look'), LOOKS, DEFAULT_LOOK), options: [...new Set([...namesOf(LOOKS), DEFAULT_LOOK])] },
    camera: choice(msg('Camera'), { overhead: msg('Overhead'), chase: msg('Chase') }, 'overhead'),
    tipped: toggle(msg('Tip the overhead view'), true),
  },
  accessibility: {
    gameSpeed: share(msg('Game speed'), 1, 0.5, 1, msg('Scores below 100% are marked as slowed.')),
    autoFire: toggle(msg('Auto-fire'), false),
    aimLine: toggle(msg('Aiming line'), false, msg('Shows where the gun points.')),
    textSize: share(msg('Text size'), 1, 1, 1.5),
    shake: share(msg('Screen shake'), 1),
    flashes: share(msg('Flashes'), 1),
    hints: toggle(msg('Expedition lessons'), true),
    tetherLesson: toggle(msg('Tether lesson'), true),
  },
  controls: {
    turnSensitivity: share(msg('Turn sensitivity'), 1, 0.3),
    tetherButton: choice(
      ACTION_TEXT.tether,
      { hold: msg('Hold'), toggle: msg('Toggle') },
      'hold',
      msg('Toggle: one press hooks, and the next throws.'),
    ),
    mouseAim: toggle(
      msg('Aim at the mouse'),
      false,
      msg('The ship faces the pointer. Its buttons are under Bindings.'),
    ),
    // Older settings lack this key, and keep 'turn'. `defaultSettings` gives a new profile 'point'.
    padStick: choice(
      msg('Gamepad stick'),
      { point: msg('Point', 'verb'), turn: msg('Turn') },
      'turn',
      msg('Point: the ship faces where you push, and a trigger thrusts.'),
    ),
    gamepads: toggle(msg('Gamepads'), true, msg('Off ignores every pad, wheel and joystick, in the menus too.')),
    deadZone: share(msg('Stick dead zone'), 0.2, 0.05, 0.6),
    rumble: toggle(msg('Rumble'), true),
    leftHanded: toggle(msg('Left-handed touch'), false),
  },
  keys1: bindings(BINDABLE_KEYS, DEFAULT_KEYS[0], (action) => ACTION_TEXT[action]),
  keys2: bindings(BINDABLE_KEYS, DEFAULT_KEYS[1], (action) => ACTION_TEXT[action]),
  pad: bindings(PAD_BUTTONS, DEFAULT_PAD, (action) => ACTION_TEXT[action]),
  mouse: bindings(MOUSE_ACTIONS, DEFAULT_MOUSE, (control) => MOUSE_CONTROLS[control].label),
};

type Table = typeof SETTINGS_TABLE;
export type Section = keyof Table;
export type Settings = {
  [S in Section]: { [Key in keyof Table[S]]: Table[S][Key] extends { initial: infer T } ? T : never };
};
export type SettingValue = SettingRow['initial'];
export const SECTIONS = Object.keys(SETTINGS_TABLE) as Section[];

export function rowsOf(section: Section): [string, SettingRow][] {
  return Object.entries(SETTINGS_TABLE[section]);
}

export function settingOf(settings: Settings, section: Section, key: string): SettingValue {
  return (settings[section] as Record<string, SettingValue>)[key];
}

export function withSetting(settings: Settings, section: Section, key: string, value: SettingValue): Settings {
  return { ...settings, [section]: { ...settings[section], [key]: value } };
}

export function rowSchema(row: SettingRow): Schema<number> | Schema<boolean> | Schema<string> {
  if (row.type === 'share') return within(row.min, row.max);
  if (row.type === 'switch') return flag;
  if (row.type === 'language')
    return v.pipe(v.string(), v.regex(/^(auto|[a-z]{2,3}([-_]\w{2,8}){0,3})$/i, must('language')));
  return row.options === BINDABLE_KEYS ? v.picklist(row.options, must('keyCode')) : oneOf(row.options);
}

/** The sections within which no two actions may share a key or a button. */
export const BINDING_GROUPS = [['keys1', 'keys2'], ['pad']] as const;

export type BindingSection = (typeof BINDING_GROUPS)[number][number];

/** The other binding that already has a key or button, if any. */
export function holderOf(
  settings: Settings,
  section: BindingSection,
  action: Action,
  code: string,
): { section: BindingSection; action: Action } | undefined {
  const group: readonly BindingSection[] = BINDING_GROUPS[section === 'pad' ? 1 : 0];
  const all = group.flatMap((other) => ACTION_NAMES.map((name) => ({ section: other, action: name })));
  return all.find(
    (other) => settings[other.section][other.action] === code && (other.section !== section || other.action !== action),
  );
}

/** Whatever had the key before gets this action's old one, so that no action is left without. */
export function withBinding(settings: Settings, section: BindingSection, action: Action, code: string): Settings {
  const holder = holderOf(settings, section, action, code);
  const freed = holder ? withSetting(settings, holder.section, holder.action, settings[section][action]) : settings;
  return withSetting(freed, section, action, code);
}

function conflict(settings: Settings): string | undefined {
  for (const group of BINDING_GROUPS) {
    const owners = new Map<string, string>();
    for (const section of group) {
      for (const [action, code] of Object.entries(settings[section])) {
        const one = owners.get(code);
        if (one) return must('bindOnce', { key: code, one, other: `${section}.${action}` });
        owners.set(code, `${section}.${action}`);
      }
    }
  }
  return undefined;
}

const known = (entries: v.ObjectEntries): v.GenericSchema =>
  v.strictObject(entries, (issue) => must(issue.path ? 'knownSetting' : 'object'));

function sectionSchema(section: Section): v.GenericSchema {
  const entries = rowsOf(section).map(([key, row]) => [key, v.optional(rowSchema(row), row.initial)]);
  return v.optional(known(Object.fromEntries(entries)), {});
}

/** Tried in turn for a late action whose own key or button is taken, before any other that is free. */
const SPARE_BINDINGS = ['KeyZ', 'Comma', 'KeyG', 'KeyL', 'RS', 'LS'];

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Settings from before an action existed may have given its key to another. That one keeps it. */
function withLateBindings(given: unknown): unknown {
  if (!isRecord(given)) return given;
  const settings = { ...given };
  for (const group of BINDING_GROUPS) {
    const stored = (section: BindingSection): Record<string, unknown> =>
      isRecord(settings[section]) ? settings[section] : {};
    for (const section of group) {
      for (const action of ACTION_NAMES.filter((name) => ACTIONS[name].isLate && !(name in stored(section)))) {
        const { initial, options } = SETTINGS_TABLE[section][action] as SettingRow & { type: 'choice' };
        if (!group.some((other) => Object.values(stored(other)).includes(initial))) continue;
        // A newer action's default is not reserved, so adding an action never moves an older one.
        const older = ACTION_NAMES.slice(0, ACTION_NAMES.indexOf(action));
        const reserved = (other: BindingSection): typeof ACTION_NAMES =>
          ACTION_NAMES.filter((name) => !ACTIONS[name].isLate || older.includes(name) || name in stored(other));
        const taken = group.flatMap((other) =>
          reserved(other).map((name) => stored(other)[name] ?? SETTINGS_TABLE[other][name].initial),
        );
        const free = [...SPARE_BINDINGS, ...options].find((code) => options.includes(code) && !taken.includes(code));
        settings[section] = { ...stored(section), [action]: free };
      }
    }
  }
  return settings;
}

/** A missing setting takes its default, so adding one needs no new format version. */
export const settingsSchema = v.pipe(
  v.unknown(),
  v.transform(withLateBindings),
  known(Object.fromEntries(SECTIONS.map((section) => [section, sectionSchema(section)]))) as v.GenericSchema<
    unknown,
    Settings
  >,
  v.check(
    (settings) => !conflict(settings),
    (issue) => conflict(issue.input) ?? '',
  ),
);

export function defaultSettings(reducedMotion = false): Settings {
  const accessibility = reducedMotion ? { shake: 0, flashes: 0.25 } : {};
  return v.parse(settingsSchema, { accessibility, controls: { padStick: 'point' } });
}
