import { type BindingSection, holderOf, withBinding } from '../../saves/model/settings';
import { ACTIONS } from '../../schema/actions';
import type { Screen } from '../../shell/screen-types';
import type { Services } from '../../ui/context';

export type Capturing = Extract<Screen, { name: 'capture' }>;

export const COLUMNS: Record<BindingSection, string> = { keys1: 'Keys 1', keys2: 'Keys 2', pad: 'Gamepad' };

export function labelOf({ controls }: Services, section: BindingSection, code: string): string {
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
