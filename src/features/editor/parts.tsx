import type { VNode } from 'preact';
import { t } from '../../text';
import { Strokes } from '../../ui/parts/icon';
import { COMMANDS, type CommandName, type Desk } from './commands';
import { FIELD_TEXT, type Field, fitted, OPTION_NAMES, type Value } from './fields';

const KEY_SIGNS: Record<string, string | undefined> = { Delete: 'Del' };

/** "Ctrl+Z" */
export function keyLabel(name: CommandName): string {
  const [, modifier, key] = /^(\+(?=.))?(.*)$/.exec(COMMANDS[name].keys[0]) ?? [];
  const control = /Mac|iPhone|iPad/.test(navigator.platform) ? '⌘' : 'Ctrl+';
  return (modifier ? control : '') + (/^[A-Z]$/.test(key) ? '⇧' : '') + (KEY_SIGNS[key] ?? key.toUpperCase());
}

interface CommandButtonProps {
  desk: Desk;
  name: CommandName;
  /** In place of the command's own. */
  label?: string;
  icon?: string;
  badge?: string;
  pressed?: boolean;
  unavailable?: boolean;
}

export function CommandButton({ desk, name, badge, pressed, unavailable, ...given }: CommandButtonProps): VNode {
  const { label = COMMANDS[name].name(), icon = COMMANDS[name].icon ?? '' } = given;
  return (
    <button
      type="button"
      class="button small"
      aria-label={label}
      title={label}
      aria-keyshortcuts={keyLabel(name).replace('Ctrl', 'Control')}
      aria-pressed={pressed}
      aria-disabled={unavailable}
      onClick={() => unavailable || COMMANDS[name].run(desk)}
    >
      <Strokes path={icon} />
      {badge && <small>{badge}</small>}
    </button>
  );
}

interface StepperProps {
  field: Field;
  value: Value;
  onChange(name: string, value: Value): void;
}

/** One field, which can be stepped by any device, and typed if it is a number. */
export function Stepper({ field, value, onChange }: StepperProps): VNode {
  const { name, options, min, max, mayBeNone } = field;
  const [message, step = 1] = FIELD_TEXT[name];
  const label = message();
  const set = (next: Value): void => onChange(name, next);
  const stepped = (by: number): Value => {
    if (options) return options.at((options.indexOf(value) + by) % options.length);
    if (typeof value !== 'number') return by > 0 ? Math.max(min, 1) : undefined;
    return mayBeNone && value + by * step < min ? undefined : fitted(field, value + by * step);
  };
  const typed = (input: HTMLInputElement): void => {
    const next = Number.isFinite(input.valueAsNumber)
      ? fitted(field, input.valueAsNumber)
      : mayBeNone
        ? undefined
        : value;
    input.value = String(next ?? '');
    set(next);
  };
  return (
    <fieldset class="stepper-field" aria-label={label}>
      <span aria-hidden="true">{label}</span>
      <button
        type="button"
        class="button small"
        aria-label={t('Less: {label}', { label })}
        onClick={() => set(stepped(-1))}
      >
        <Strokes path={options ? 'M15 5 8 12 15 19' : 'M6 12H18'} />
      </button>
      {options ? (
        <output>{OPTION_NAMES[String(value)]()}</output>
      ) : (
        <input
          type="number"
          aria-label={label}
          min={min}
          max={max}
          step="any"
          placeholder={name === 'throws' ? t('Any', {}, 'number of throws') : t('None')}
          value={String(value ?? '')}
          onFocus={({ currentTarget }) => currentTarget.select()}
          onChange={({ currentTarget }) => typed(currentTarget)}
        />
      )}
      <button
        type="button"
        class="button small"
        aria-label={t('More: {label}', { label })}
        onClick={() => set(stepped(1))}
      >
        <Strokes path={options ? 'M9 5 16 12 9 19' : 'M6 12H18M12 6V18'} />
      </button>
    </fieldset>
  );
}
