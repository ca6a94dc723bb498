import { computed, effect, untracked } from '@preact/signals';
import type GUI from 'lil-gui';
import { download } from '../../features/saves/download';
import { hasRoomFor, linkToLook, newLook, shownLookId, withLook, withPicked } from '../../features/settings/looks';
import type { Look } from '../../render/materials/look';
import { LOOK_TABLE, lookChanges, lookFrom, PRESETS } from '../../render/materials/look';
import type { OwnLook } from '../../saves/model/schemas';
import { MAX_LOOKS } from '../../saves/model/schemas';
import { DEFAULT_LOOK } from '../../saves/model/settings';
import type { Dial } from '../../schema/dials';
import { copyOrShowLink } from '../../ui/share-flows';
import { asJson, pickJson } from '../files';
import type { DebugParts } from '../parts';
import { complain } from '../parts';
import { addButtons, type TuningControls } from './controls';
import type { Step, UndoHistory } from './history';
import { IGNORED_ON_LOW, LOOK_WORDS } from './words';

const TUNED = / \(tuned( \d+)?\)$/;

/** The look that is shown, as the panel edits it. A preset never changes: its first edit makes an own look of it. */
export class LookEditor {
  constructor(
    private readonly parts: DebugParts,
    private readonly history: UndoHistory,
  ) {}

  get id(): string {
    return shownLookId(this.parts.saves.profile);
  }

  get own(): OwnLook | undefined {
    return this.parts.saves.profile.looks?.find(({ id }) => id === this.id);
  }

  get name(): string {
    return this.own?.name ?? this.id;
  }

  get base(): string {
    const base = this.own ? this.own.base : this.id;
    return base && Object.hasOwn(PRESETS, base) ? base : DEFAULT_LOOK;
  }

  /** Ids by name. */
  get choices(): Record<string, string> {
    const { looks = [] } = this.parts.saves.profile;
    return Object.fromEntries([
      ...Object.keys(PRESETS).map((name) => [name, name]),
      ...looks.map(({ name, id }) => [`★ ${name}`, id]),
    ]);
  }

  /** The file in `assets/` that the look would be: its preset's, until it is given a name of its own. */
  get file(): string {
    const slug = this.name
      .replace(TUNED, '')
      .normalize('NFKD')
      .toLowerCase()
      .replace(/[^a-z\d]+/g, '-')
      .replace(/^-|-$/g, '');
    return `presets/${slug || 'my-look'}.json`;
  }

  pick(id: string): void {
    void this.parts.saves.update((profile) => withPicked(profile, id));
  }

  /** With `isCopy`, or for a preset, the result is a new look. */
  stepTo(look: Look, { name = '', isCopy = false } = {}): Step {
    const { id, base } = this;
    const before = isCopy ? undefined : this.own;
    const after = newLook(
      name ? this.freeName(name, before) : (before?.name ?? this.freeName(`${base} (tuned)`)),
      look,
      { id: before?.id, base },
    );
    if (!hasRoomFor(this.parts.saves.profile, after.id))
      complain(this.parts, 'The look is not kept', new Error(`A profile keeps ${MAX_LOOKS} looks. Delete one first.`));
    return { redo: () => this.put(after), undo: () => (before ? this.put(before) : this.drop(after.id, id)) };
  }

  delete(): void {
    const { own, base } = this;
    if (own) this.history.apply({ redo: () => this.drop(own.id, base), undo: () => this.put(own) });
  }

  private freeName(wanted: string, self?: OwnLook): string {
    const taken = this.parts.saves.profile.looks?.filter((look) => look !== self).map(({ name }) => name) ?? [];
    const short = wanted.replace(/\s+/g, ' ').trim().slice(0, 36);
    let name = short;
    for (let number = 2; taken.includes(name); number++)
      name = short.replace(/\)?$/, (bracket) => ` ${number}${bracket}`);
    return name;
  }

  private put(look: OwnLook): void {
    void this.parts.saves.update((profile) => withLook(profile, { ...look, changedAt: new Date().toISOString() }));
  }

  private drop(id: string, shown: string): void {
    void this.parts.saves.update((profile) =>
      withPicked({ ...profile, looks: profile.looks?.filter((look) => look.id !== id) }, shown),
    );
  }
}

export function addLookChoice(gui: GUI, parts: DebugParts, editor: LookEditor, { history }: TuningControls): void {
  const { view } = parts;
  const folder = gui.addFolder('Look').open();
  const shown = {
    get look(): string {
      return editor.id;
    },
    set look(id: string) {
      editor.pick(id);
    },
  };
  const choice = folder.add(shown, 'look', editor.choices).name('Shown');
  const naming = { name: editor.name };
  const name = folder.add(naming, 'name').name('Called');
  name.onFinishChange(
    (text: string) => text.trim() && text !== editor.name && history.apply(editor.stepTo(view.look, { name: text })),
  );
  const listed = computed(() => JSON.stringify([editor.choices, editor.id]));
  effect(() => {
    choice.options(JSON.parse(listed.value)[0]);
    naming.name = untracked(() => editor.name);
    name.updateDisplay();
  });
  addButtons(folder, {
    Duplicate: () => history.apply(editor.stepTo(view.look, { name: editor.own?.name, isCopy: true })),
    'Reset look': () => editor.own && history.apply(editor.stepTo(PRESETS[editor.base])),
    Delete: () => editor.delete(),
    'Export JSON': () => download('my-look.json', asJson(lookChanges(view.look))),
    'Import JSON': () =>
      pickJson(parts, 'The look was not imported', (contents) =>
        history.apply(editor.stepTo(lookFrom(contents), { name: 'Imported', isCopy: true })),
      ),
    'Copy link': () => copyOrShowLink(parts, linkToLook(location.origin + location.pathname, editor.name, view.look)),
  });
}

export function addLookValues(gui: GUI, { view }: DebugParts, editor: LookEditor, controls: TuningControls): void {
  for (const [group, rows] of Object.entries(LOOK_TABLE)) {
    const folder = gui.addFolder(group);
    for (const [key, row] of Object.entries<Dial | string>(rows) as [keyof Look, Dial | string][])
      controls.add(folder, {
        key,
        words: LOOK_WORDS[key],
        range:
          typeof row === 'string' ? undefined : { min: row.min, max: row.max, step: key === 'skyOffset' ? 1 : 0.01 },
        get: () => view.look[key],
        usual: () => PRESETS[editor.base][key],
        set: (value) => view.setLook({ ...view.look, [key]: value }),
        step: (_, to) => editor.stepTo({ ...view.look, [key]: to }),
        isIgnored: () => view.quality.tier === 'low' && IGNORED_ON_LOW.includes(key),
      });
  }
}
