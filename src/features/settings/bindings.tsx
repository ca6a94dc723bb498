import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { MOUSE_ACTIONS, MOUSE_CONTROLS } from '../../input/bindings';
import type { BindingSection } from '../../saves/model/settings';
import { ACTION_NAMES, ACTIONS } from '../../schema/actions';
import { namesOf } from '../../schema/tables';
import { useServices } from '../../ui/context';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { type Capturing, COLUMNS, labelOf } from './binding';

const SECTIONS = Object.keys(COLUMNS) as BindingSection[];
/** While a pad's button is awaited, every button binds and none can cancel, so waiting does. */
const PAD_TIMEOUT_MS = 8000;

export function Capture({ screen }: { screen: Capturing }): VNode {
  const { app } = useServices();
  const byPad = screen.section === 'pad';
  useEffect(() => {
    const timer = byPad ? setTimeout(() => app.close(screen), PAD_TIMEOUT_MS) : undefined;
    return () => clearTimeout(timer);
  }, [app, screen, byPad]);
  return (
    <Panel title={ACTIONS[screen.action].label} size="narrow">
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
        const name = action === 'none' ? 'Nothing' : ACTIONS[action].label;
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
  const { app, saves } = services;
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
              <td>{ACTIONS[action].label}</td>
              {SECTIONS.map((section) => {
                const label = labelOf(services, section, saves.profile.settings[section][action]);
                return (
                  <td key={section}>
                    <Button
                      kind="chip"
                      label={`${ACTIONS[action].label}, ${COLUMNS[section]}: ${label}`}
                      onPress={() => app.open({ name: 'capture', section, action })}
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
          app.confirm(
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
