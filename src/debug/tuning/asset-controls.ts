import type GUI from 'lil-gui';
import { cueFor } from '../../audio/cues';
import type { Snapshot } from '../../game/snapshot/schema';
import type { Viewpoint } from '../../game/viewpoint';
import { BRAWL_EFFECTS } from '../../modes/brawl/picture/effects';
import { PIECE_EFFECTS } from '../../modes/levels/picture';
import { EFFECT_FILE, NUMBERS, rereadEffects } from '../../render/effects/data';
import { SHOT_LOOKS } from '../../render/entities/shots';
import { CELLS } from '../../render/materials/atlas';
import { SIGHTS, SKIES } from '../../render/sky/skies';
import { asJson } from '../files';
import { emptyStage } from '../moments';
import type { DebugParts } from '../parts';
import { rendererOf } from '../parts';
import type { Scene, Theatre } from '../theatre';
import type { Tunable, Value, Words } from './controls';
import { spelledOut, type TuningControls } from './controls';
import { numbersOf, sampleEvents } from './sample-events';
import { ASSET_WORDS } from './words';

/** A loop is this many ticks long, and its effect comes at the start. */
const LOOP = { effect: 150, shot: 90, firedAt: 6 };
const SIGNED = ['pushIn', 'tilt', 'angle', 'at', 'moon', 'fan'];

type Data = Record<string, unknown>;

/** The files of `assets/` that the panel edits, in place, by their paths there. */
export class AssetFiles {
  readonly now: Record<string, object> = {
    'effects.json': EFFECT_FILE,
    'skies.json': SKIES,
    ...Object.fromEntries(Object.entries(SHOT_LOOKS).map(([name, layers]) => [`shots/${name}.json`, layers])),
  };
  /** For each object and list in them: a copy from before any edit. */
  private readonly originals = new WeakMap<object, Data>();
  private readonly written = new Map(Object.entries(this.now).map(([path, data]) => [path, asJson(data)]));

  originalOf(holder: object): Data {
    if (!this.originals.has(holder)) this.originals.set(holder, { ...holder });
    return this.originals.get(holder) as Data;
  }

  /** The text of each file that differs from what was last taken, by its path. */
  get changed(): Record<string, string> {
    const texts = Object.entries(this.now).map(([path, data]) => [path, asJson(data)]);
    return Object.fromEntries(texts.filter(([path, text]) => text !== this.written.get(path)));
  }

  noteWritten(texts: Record<string, string>): void {
    for (const [path, text] of Object.entries(texts)) this.written.set(path, text);
  }
}

function wordsFor(name: string, place?: number): Words {
  const base = name.replace(/PerRadius$/, '');
  const [label, unit, hint] = ASSET_WORDS[base] ?? [spelledOut(name), '', ''];
  if (base !== name) return [`${label} per radius`, '', 'Added for each unit of the thing’s radius'];
  return [place === undefined ? label : `${label} ${place + 1}`, unit, hint];
}

function rangeFor(name: string, usual: number, [, unit]: Words): Tunable['range'] {
  const max = unit === '0–1' ? 1 : Math.max(Math.abs(usual) * 3, SIGNED.includes(name) ? 1.6 : 2);
  return { min: SIGNED.includes(name) ? -max : 0, max, step: max > 20 || name === 'afterblasts' ? 1 : 0.01 };
}

/** Loops an effect, a shot or a sky, and offers its numbers. */
export function addAssetControls(
  gui: GUI,
  parts: DebugParts,
  files: AssetFiles,
  controls: TuningControls,
  theatre: Theatre,
): void {
  const { view, speaker } = parts;
  const folder = gui.addFolder('Effects, shots and skies');
  const addFields = (into: GUI, holder: object, listName?: string): void => {
    const data = holder as Data;
    for (const [key, usual] of Object.entries(files.originalOf(holder))) {
      const name = listName ?? key;
      const words = wordsFor(name, listName ? Number(key) : undefined);
      const options = { cell: Object.keys(CELLS), kind: ['none', ...Object.keys(SIGHTS)] }[name];
      if (Array.isArray(usual)) addFields(into, usual, key);
      else if (typeof usual === 'object') addFields(into.addFolder(spelledOut(key)), usual as object);
      else if (typeof usual === 'number' || (typeof usual === 'string' && (options || usual.startsWith('#'))))
        controls.add(into, {
          key: name,
          words,
          options,
          range: typeof usual === 'number' ? rangeFor(name, usual, words) : undefined,
          get: () => data[key] as Value,
          usual: () => usual,
          set(value): void {
            data[key] = value;
            rereadEffects();
            view.setLook(view.look);
          },
        });
    }
  };
  const edit = (scene: Omit<Scene, 'from' | 'loops'>, groups: Record<string, object | undefined>): void => {
    for (const old of [...folder.folders]) old.destroy();
    for (const [title, data] of Object.entries(groups))
      if (data) addFields(folder.addFolder(title).open(data !== EFFECT_FILE.sprays), data);
    theatre.show({ ...scene, from: 0, loops: true });
  };
  const editEffect = (name: string): void => {
    const event = sampleEvents({ x: 0, y: 0 })[name];
    const { events, blast } = numbersOf(event);
    const ticked = (viewpoint: Viewpoint): void => {
      if (viewpoint.run.tick !== LOOP.firedAt) return;
      const cue = cueFor(event);
      rendererOf(parts).world?.show(viewpoint, [event], { ...PIECE_EFFECTS, ...BRAWL_EFFECTS });
      if (cue) speaker.cue(cue);
    };
    edit(
      { title: name, begin: emptyStage, to: LOOP.effect, ticked },
      {
        ...Object.fromEntries(events.map((each) => [spelledOut(each), NUMBERS[each]])),
        [`Explosion: ${blast}`]: blast && EFFECT_FILE.blasts[blast],
        'Particles, for all effects': EFFECT_FILE.sprays,
      },
    );
  };
  const editShot = (kind: string): void => {
    const fill = (state: Snapshot): void => {
      const still = {
        kind,
        vx: 28,
        vy: 0,
        radius: 0.3,
        life: LOOP.shot,
        damage: 1,
        pierce: 0,
        homing: 0,
        blast: 0,
        lastHit: 0,
        chain: 0,
      };
      state.shots = [0, null].flatMap((player) =>
        [-34, -22].map((x) => ({ ...still, id: state.nextId++, player, x, y: player === null ? -4 : 4 })),
      );
    };
    const layers = SHOT_LOOKS[kind].map((layer, at) => [`Layer ${at + 1}`, layer]);
    edit(
      { title: `${kind}: a player’s, and an enemy’s`, begin: () => emptyStage(0, fill), to: LOOP.shot },
      Object.fromEntries(layers),
    );
  };
  const editSky = (sky: number): void =>
    edit(
      { title: `Sky ${sky}`, begin: () => emptyStage(sky - Math.round(view.look.skyOffset) + SKIES.length), to: 600 },
      { [`Sky ${sky}`]: SKIES[sky] },
    );
  const subjects: Record<string, () => void> = {
    nothing(): void {
      for (const old of [...folder.folders]) old.destroy();
      theatre.close();
    },
    ...Object.fromEntries(Object.keys(sampleEvents({ x: 0, y: 0 })).map((name) => [name, () => editEffect(name)])),
    ...Object.fromEntries(Object.keys(SHOT_LOOKS).map((kind) => [`Shot: ${kind}`, () => editShot(kind)])),
    ...Object.fromEntries(SKIES.map((_, sky) => [`Sky ${sky}`, () => editSky(sky)])),
  };
  folder
    .add({ subject: 'nothing' }, 'subject', Object.keys(subjects))
    .name('Loop and edit')
    .onChange((name: string) => subjects[name]());
}
