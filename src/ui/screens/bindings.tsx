import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Screen } from '../../app/screens';
import { type BindingSection, holderOf, withBinding } from '../../saves/model/settings';
import { ACTION_NAMES, ACTIONS } from '../../schema/actions';
import { type Services, useServices } from '../context';
import { Button } from '../parts/button';
import { Panel } from '../parts/panel';

type Capturing = Extract<Screen, { name: 'capture' }>;

const COLUMNS: Record<BindingSection, string> = { keys1: 'Keys 1', keys2: 'Keys 2', pad: 'Gamepad' };
const SECTIONS = Object.keys(COLUMNS) as BindingSection[];
/** While a pad's button is awaited, every button binds and none can cancel, so waiting does. */
const PAD_PATIENCE_MS = 8000;

function labelOf({ controls }: Services, section: BindingSection, code: string): string {
  return section === 'pad' ? code : controls.keyboard.labels.of(code);
}

export function offerBinding(services: Services, screen: Capturing, code: string): void {
  const { app, saves } = services;
  const { section, action } = screen;
  const { settings } = saves.profile;
  const holder = holderOf(settings, section, action, code);
  const bind = (): void =>
    void saves.update((profile) => ({ ...profile, settings: withBinding(profile.settings, section, action, code) }));
  app.close(screen);
  if (!holder) {
    bind();
    return;
  }
  const [wanted, old] = [code, settings[section][action]].map((each) => labelOf(services, section, each));
  const other = ACTIONS[holder.action].label;
  app.confirm(
    `${wanted} is taken`,
    `${wanted} is already ${other} in ${COLUMNS[holder.section]}. Swap them, so that ${ACTIONS[action].label} is ${wanted} and ${other} is ${old}?`,
    'Swap',
    bind,
  );
}

export function Capture({ screen }: { screen: Capturing }): VNode {
  const { app } = useServices();
  const byPad = screen.section === 'pad';
  useEffect(() => {
    const timer = byPad ? setTimeout(() => app.close(screen), PAD_PATIENCE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [app, screen, byPad]);
  return (
    <Panel title={ACTIONS[screen.action].label} size="narrow">
      <p role="alert">{byPad ? 'Press a gamepad button, or wait to cancel.' : 'Press a key.'}</p>
      {!byPad && <p class="note">Tab, Ctrl, Alt, Cmd and the function keys stay with the browser.</p>}
    </Panel>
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
      <Button
        onPress={() =>
          app.confirm(
            'Reset the bindings?',
            'Every key and button goes back to its default.',
            'Reset',
            () => void saves.resetSettings(SECTIONS),
          )
        }
      >
        Reset bindings
      </Button>
    </>
  );
}
