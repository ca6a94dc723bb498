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
import type { Action } from '../../schema/actions';
import { ACTION_NAMES, ACTIONS } from '../../schema/actions';
import { flag, must, oneOf, type Schema, within } from '../../schema/fields';
import { namesOf, tabulate } from '../../schema/tables';
import { ACTION_TEXT } from '../../text/actions';

export type SettingRow =
  | { type: 'share'; label: string; initial: number; min: number; max: number }
  | { type: 'switch'; label: string; initial: boolean }
  | { type: 'choice'; label: string; initial: string; options: readonly string[] };

type Row<Type, Value> = SettingRow & { type: Type; initial: Value };

const share = (label: string, initial: number, min = 0, max = 1): Row<'share', number> => ({
  type: 'share',
  label,
  initial,
  min,
  max,
});
const toggle = (label: string, initial: boolean): Row<'switch', boolean> => ({ type: 'switch', label, initial });

function choice<const T extends string>(
  label: string,
  options: readonly T[],
  initial: T = options[0],
): Row<'choice', T> {
  return { type: 'choice', label, initial, options };
}

function bindings<T extends string>(
  options: readonly T[],
  initial: Record<Action, T>,
): Record<Action, Row<'choice', T>> {
  return tabulate(ACTION_NAMES, (action) => choice(ACTION_TEXT[action](), options, initial[action]));
}

/** Every setting. The schema, the INI file and the Settings screen are all made from this table. */
export const SETTINGS_TABLE = {
  sound: {
    master: share('Master volume', 0.8),
    effects: share('Effects', 0.9),
    music: share('Music', 0.6),
    mute: toggle('Mute', false),
  },
  graphics: {
    quality: choice('Quality', ['auto', 'low', 'medium', 'high']),
    look: choice('Look', ['sunlit', 'neon', 'vector', 'high-contrast']),
    camera: choice('Camera', ['overhead', 'chase']),
    tipped: toggle('Tip the overhead view', true),
  },
  accessibility: {
    gameSpeed: share('Game speed', 1, 0.5),
    autoFire: toggle('Auto-fire', false),
    aimLine: toggle('Aiming line', false),
    textSize: share('Text size', 1, 1, 1.5),
    shake: share('Screen shake', 1),
    flashes: share('Flashes', 1),
    hints: toggle('Expedition lessons', true),
    tetherLesson: toggle('Tether lesson', true),
  },
  controls: {
    turnSensitivity: share('Turn sensitivity', 1, 0.3),
    tetherButton: choice('Tether', ['hold', 'toggle']),
    mouseAim: toggle('Aim at the mouse', false),
    // Settings from before there was a choice lack this, and keep turning. `defaultSettings` has a new profile point.
    padStick: choice('Gamepad stick', ['point', 'turn'], 'turn'),
    gamepads: toggle('Gamepads', true),
    deadZone: share('Stick dead zone', 0.2, 0.05, 0.6),
    rumble: toggle('Rumble', true),
    leftHanded: toggle('Left-handed touch', false),
  },
  keys1: bindings(BINDABLE_KEYS, DEFAULT_KEYS[0]),
  keys2: bindings(BINDABLE_KEYS, DEFAULT_KEYS[1]),
  pad: bindings(PAD_BUTTONS, DEFAULT_PAD),
  mouse: tabulate(namesOf(MOUSE_CONTROLS), (control) =>
    choice(MOUSE_CONTROLS[control].label, MOUSE_ACTIONS, DEFAULT_MOUSE[control]),
  ),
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
