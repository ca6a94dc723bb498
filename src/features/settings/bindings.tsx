import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { BINDABLE_KEYS, MOUSE_ACTIONS, MOUSE_CONTROLS } from '../../input/bindings';
import type { BindingSection } from '../../saves/model/settings';
import { holderOf, withBinding } from '../../saves/model/settings';
import type { Action } from '../../schema/actions';
import { ACTION_NAMES } from '../../schema/actions';
import { namesOf } from '../../schema/tables';
import type { Services } from '../../shell/services';
import { ACTION_TEXT } from '../../text/actions';
import { useScreen, useScreenInput, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';

const COLUMNS: Record<BindingSection, string> = { keys1: 'Keys 1', keys2: 'Keys 2', pad: 'Gamepad' };
const SECTIONS = namesOf(COLUMNS);
/** While a pad's button is awaited, every button binds and none can cancel, so waiting does. */
const PAD_TIMEOUT_MS = 8000;

interface Binding {
  section: BindingSection;
  action: Action;
}

function labelOf({ controls }: Services, section: BindingSection, code: string): string {
  return section === 'pad' ? code : controls.keyboard.labels.of(code);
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
  const [wanted, old] = [code, settings[section][action]].map((each) => labelOf(services, section, each));
  const other = ACTION_TEXT[holder.action]();
  nav.confirm(
    `${wanted} is taken`,
    `${wanted} is already ${other} in ${COLUMNS[holder.section]}. Swap them, so that ${ACTION_TEXT[action]()} is ${wanted} and ${other} is ${old}?`,
    'Swap',
    bind,
  );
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
      // Esc cancels, unless it is wanted back for the one thing that it usually does.
      accepts: (code) => BINDABLE_KEYS.includes(code) && (code !== 'Escape' || binding.action === 'pause'),
      take(code) {
        close();
        rebind(services, binding, code);
      },
    },
  });
  return (
    <Panel title={ACTION_TEXT[binding.action]()} size="narrow">
      <p role="alert">{byPad ? 'Press a gamepad button, or wait to cancel.' : 'Press a key.'}</p>
      {!byPad && <p class="note">Tab, Ctrl, Alt, Cmd and the function keys stay with the browser.</p>}
    </Panel>
  );
}

/** Each button steps through the actions, which works alike by mouse, keys, pad and touch. */
function MouseBindings(): VNode {
  const { saves } = useServices();
  const { mouse, controls } = saves.profile.settings;
  return (
    <>
      <h3>Mouse and trackpad</h3>
      {!controls.mouseAim && <p class="note">These work while Controls → Aim at the mouse is on.</p>}
      {namesOf(MOUSE_CONTROLS).map((control) => {
        const { label } = MOUSE_CONTROLS[control];
        const action = mouse[control];
        const name = action === 'none' ? 'Nothing' : ACTION_TEXT[action]();
        const next = MOUSE_ACTIONS[(MOUSE_ACTIONS.indexOf(action) + 1) % MOUSE_ACTIONS.length];
        return (
          <Row key={control} name={label}>
            <Button kind="chip" label={`${label}: ${name}`} onPress={() => void saves.set('mouse', control, next)}>
              {name}
            </Button>
          </Row>
        );
      })}
    </>
  );
}

export function Bindings(): VNode {
  const services = useServices();
  const { nav, saves } = services;
  return (
    <>
      <p class="note">Alone, you can use both sets of keys. In co-op each player has one.</p>
      <table class="bindings">
        <thead>
          <tr>
            <th>Action</th>
            {SECTIONS.map((section) => (
              <th key={section}>{COLUMNS[section]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {ACTION_NAMES.map((action) => (
            <tr key={action}>
              <td>{ACTION_TEXT[action]()}</td>
              {SECTIONS.map((section) => {
                const label = labelOf(services, section, saves.profile.settings[section][action]);
                return (
                  <td key={section}>
                    <Button
                      kind="chip"
                      label={`${ACTION_TEXT[action]()}, ${COLUMNS[section]}: ${label}`}
                      onPress={() => nav.open({ name: 'capture', section, action })}
                    >
                      {label}
                    </Button>
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
      <MouseBindings />
      <Button
        onPress={() =>
          nav.confirm(
            'Reset the bindings?',
            'Every key and button goes back to its default.',
            'Reset',
            () => void saves.resetSettings([...SECTIONS, 'mouse']),
          )
        }
      >
        Reset bindings
      </Button>
    </>
  );
}
