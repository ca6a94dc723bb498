import type { GUI } from 'lil-gui';
import { download } from '../features/saves/download';
import { keepPreview, keepTunedLook, shownPreset, tunedLook } from '../features/settings/tuned-look';
import { LOOK_TABLE, type Look, lookChanges, lookFrom, PRESETS } from '../render/materials/look';
import type { Dial } from '../schema/dials';
import type { DebugParts } from './parts';

const LARGEST_FILE = 100_000;

export function addLookControls(gui: GUI, { nav, runner, view, saves }: DebugParts): void {
  const lookName = (): string => saves.profile.settings.graphics.look;
  const complain = (title: string, error: unknown): void => {
    runner.pause();
    nav.open({ name: 'message', title, detail: (error as Error).message });
  };
  const keep = (store: () => void): void => {
    try {
      store();
    } catch (error) {
      console.warn('The look will not survive a reload:', error);
    }
  };
  // Choices are also kept in memory, so that the panel works where storage is blocked.
  const picked = new Map<string, string>();
  const edited = new Map<string, Look>();
  const chosen = {
    get preset(): string {
      return picked.get(lookName()) ?? shownPreset(lookName());
    },
    set preset(name: string) {
      picked.set(lookName(), name);
      view.setLook(edited.get(name) ?? tunedLook(name));
      keep(() => keepPreview(lookName(), name));
    },
  };
  const apply = (look: Look | undefined): void => {
    view.setLook(look ?? PRESETS[chosen.preset]);
    edited.set(chosen.preset, view.look);
    keep(() => keepTunedLook(chosen.preset, look));
  };
  // The view's look is the only copy, so the controls also follow a change made in Settings.
  const live = new Proxy<Record<string, number | string>>(
    {},
    {
      get: (_, key: keyof Look) => view.look[key],
      set(_, key: keyof Look, value: number | string): boolean {
        apply({ ...view.look, [key]: value });
        return true;
      },
    },
  );

  const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.json' });
  picker.addEventListener('change', async () => {
    const file = picker.files?.[0];
    try {
      if (file && file.size > LARGEST_FILE) throw new Error('The file is too large to be a preset.');
      if (file) apply(lookFrom(await parseJsonFile(file)));
    } catch (error) {
      complain('The look was not imported', error);
    }
    picker.value = '';
  });

  const presets = gui.addFolder('Presets').open();
  presets.add(chosen, 'preset', Object.keys(PRESETS)).listen();
  const buttons = {
    'Export JSON': () => download('my-look.json', `${JSON.stringify(lookChanges(view.look), null, 2)}\n`),
    'Import JSON': () => picker.click(),
    'Reset look': () => apply(undefined),
  };
  for (const name of Object.keys(buttons) as (keyof typeof buttons)[]) presets.add(buttons, name);

  for (const [group, rows] of Object.entries(LOOK_TABLE)) {
    const folder = gui.addFolder(group);
    for (const [key, row] of Object.entries<Dial | string>(rows)) {
      (typeof row === 'string' ? folder.addColor(live, key) : folder.add(live, key, row.min, row.max, 0.01)).listen();
    }
  }
}

async function parseJsonFile(file: File): Promise<unknown> {
  const { readJson } = await import('../saves/formats');
  return readJson(new Uint8Array(await file.arrayBuffer()));
}
