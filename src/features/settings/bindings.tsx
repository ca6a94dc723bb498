import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { BINDABLE_KEYS, MOUSE_ACTIONS, MOUSE_CONTROLS } from '../../input/bindings';
import { padLabel } from '../../input/key-labels';
import { type BindingSection, holderOf, withBinding } from '../../saves/model/settings';
import { ACTION_NAMES, type Action } from '../../schema/actions';
import { namesOf } from '../../schema/tables';
import type { Services } from '../../shell/services';
import { type Message, msg, t } from '../../text';
import { ACTION_TEXT } from '../../text/actions';
import { useScreen, useScreenInput, useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';

const COLUMNS: Record<BindingSection, Message> = { keys1: msg('Keys 1'), keys2: msg('Keys 2'), pad: msg('Gamepad') };
const SECTIONS = namesOf(COLUMNS);
/** Every pad button can be bound, so none can cancel the capture. It times out instead. */
const PAD_TIMEOUT_MS = 8000;

interface Binding {
  section: BindingSection;
  action: Action;
}

function labelOf({ controls }: Services, section: BindingSection, code: string): string {
  return section === 'pad' ? padLabel(code) : controls.keyboard.labels.of(code);
}

/** Binds a key or a button, after asking if another action has it. */
function rebind(services: Services, { section, action }: Binding, code: string): void {
  const { nav, saves } = services;
  const { settings } = saves.profile;
  const holder = holderOf(settings, section, action, code);
  const bind = (): void =>
    void saves.update((profile) => ({ ...profile, settings: withBinding(profile.settings, section, action, code) }));
  if (!holder) {
    bind();
    return;
  }
  const [key, oldKey] = [code, settings[section][action]].map((each) => labelOf(services, section, each));
  const [name, other] = [action, holder.action].map((each) => ACTION_TEXT[each]());
  const detail = t(
    '{key} is already {other} in {column}. Swap them, so that {name} is {key} and {other} is {oldKey}?',
    { key, oldKey, name, other, column: COLUMNS[holder.section]() },
  );
  nav.confirm(t('{key} is taken', { key }), detail, t('Swap'), bind);
}

/** Waits for the key or button to bind. */
export function Capture(binding: Binding): VNode {
  const services = useServices();
  const screen = useScreen();
  const close = (): void => services.nav.close(screen);
  const byPad = binding.section === 'pad';
  useEffect(() => {
    const timer = byPad ? setTimeout(close, PAD_TIMEOUT_MS) : undefined;
    return () => clearTimeout(timer);
  }, []);
  useScreenInput({
    capture: {
      device: byPad ? 'pad' : 'keyboard',
      // Esc cancels, except that it can be bound to Pause, its default.
      accepts: (code) => BINDABLE_KEYS.includes(code) && (code !== 'Escape' || binding.action === 'pause'),
      take(code) {
        close();
        rebind(services, binding, code);
      },
    },
  });
  return (
    <Panel title={ACTION_TEXT[binding.action]()} size="narrow">
      <p role="alert">{byPad ? t('Press a gamepad button, or wait to cancel.') : t('Press a key.')}</p>
      {!byPad && <p class="note">{t('Tab, Ctrl, Alt, Cmd and the function keys stay with the browser.')}</p>}
    </Panel>
  );
}

/** Each button steps through the actions, which works alike by mouse, keys, pad and touch. */
function MouseBindings(): VNode {
  const { saves } = useServices();
  const { mouse, controls } = saves.profile.settings;
  return (
    <>
      <h3>{t('Mouse and trackpad')}</h3>
      {!controls.mouseAim && <p class="note">{t('These work while Controls → Aim at the mouse is on.')}</p>}
      {namesOf(MOUSE_CONTROLS).map((control) => {
        const label = MOUSE_CONTROLS[control].label();
        const action = mouse[control];
        const name = action === 'none' ? t('Nothing') : ACTION_TEXT[action]();
        const next = MOUSE_ACTIONS[(MOUSE_ACTIONS.indexOf(action) + 1) % MOUSE_ACTIONS.length];
        return (
          <Row key={control} name={label}>
            <Chip
              text={name}
              label={t('{control}: {action}', { control: label, action: name })}
              onPress={() => void saves.set('mouse', control, next)}
            />
          </Row>
        );
      })}
    </>
  );
}

function BindingChip({ section, action }: Binding): VNode {
  const services = useServices();
  const key = labelOf(services, section, services.saves.profile.settings[section][action]);
  const label = t('{action}, {column}: {key}', { action: ACTION_TEXT[action](), column: COLUMNS[section](), key });
  return <Chip text={key} label={label} onPress={() => services.nav.open({ name: 'capture', section, action })} />;
}

export function Bindings(): VNode {
  const { nav, saves } = useServices();
  const reset = (): void => void saves.resetSettings([...SECTIONS, 'mouse']);
  const askToReset = (): void =>
    nav.confirm(t('Reset the bindings?'), t('Every key and button goes back to its default.'), t('Reset'), reset);
  return (
    <>
      <p class="note">{t('Alone, you can use both sets of keys. In co-op each player has one.')}</p>
      <table class="bindings">
        <thead>
          <tr>
            <th>{t('Action')}</th>
            {SECTIONS.map((section) => (
              <th key={section}>{COLUMNS[section]()}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ACTION_NAMES.map((action) => (
            <tr key={action}>
              <td>{ACTION_TEXT[action]()}</td>
              {SECTIONS.map((section) => (
                <td key={section}>
                  <BindingChip section={section} action={action} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <p class="note">{t('In a trick shot, Bomb restarts the level, and Repair kit shows the author’s run.')}</p>
      <MouseBindings />
      <Button onPress={askToReset}>{t('Reset bindings')}</Button>
    </>
  );
}
