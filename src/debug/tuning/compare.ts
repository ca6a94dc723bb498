import { computed, effect } from '@preact/signals';
import type GUI from 'lil-gui';
import { lookWithId } from '../../features/settings/looks';
import { isTyping } from '../../input/keyboard';
import type { Look } from '../../render/materials/look';
import type { Clarity } from '../clarity';
import { measureClarity } from '../clarity';
import { moments } from '../moments';
import type { DebugParts } from '../parts';
import type { Theatre } from '../theatre';
import { addButtons, addNote } from './controls';
import type { LookEditor } from './look-controls';

const PEEK_KEY = 'Backslash';

/** A picture of the frame in view under another look, laid over part of the canvas. */
class Comparison {
  split = 0.5;
  private readonly picture = Object.assign(document.createElement('canvas'), { className: 'debug-comparison' });
  private isPeeking = false;

  constructor(private readonly parts: DebugParts) {
    for (const type of ['keydown', 'keyup'] as const)
      window.addEventListener(type, ({ code, target }) => {
        if (code !== PEEK_KEY || isTyping(target)) return;
        this.isPeeking = type === 'keydown';
        this.place();
      });
  }

  show(look: Look): void {
    const { view, loop } = this.parts;
    const [own, { picture }] = [view.look, this];
    view.setLook(look);
    loop.draw(0);
    Object.assign(picture, { width: view.canvas.width, height: view.canvas.height });
    picture.getContext('2d')?.drawImage(view.canvas, 0, 0);
    view.setLook(own);
    view.canvas.after(picture);
    this.place();
  }

  hide(): void {
    this.picture.remove();
  }

  place(): void {
    this.picture.style.clipPath = this.isPeeking ? '' : `inset(0 0 0 ${100 * this.split}%)`;
  }
}

function clarityText({ things, covered }: Clarity): string {
  const lines = (['ship', 'enemy', 'shot'] as const).flatMap((kind) => {
    const ofKind = things.filter((thing) => thing.kind === kind);
    const [normal, worst] = [
      ofKind.map(({ ratios }) => ratios.normal),
      ofKind.flatMap(({ ratios }) => Object.values(ratios)),
    ];
    return ofKind.length > 0
      ? `${kind} ${Math.min(...normal).toFixed(1)}:1 (colour-blind ${Math.min(...worst).toFixed(1)})`
      : [];
  });
  return `Least contrast, aim for 3:1\n${lines.join('\n') || 'nothing in view'}\nship covered: ${Math.round(100 * covered)}%`;
}

/** Returns a function to call now and then, which follows a change of the frame or the look. */
export function addCompareControls(gui: GUI, parts: DebugParts, editor: LookEditor, theatre: Theatre): () => void {
  const { view, runner, saves, loop } = parts;
  const folder = gui.addFolder('Judge and compare');
  const comparison = new Comparison(parts);
  const chosen = { moment: -1, other: '' };
  const stepBy = async (way: number): Promise<void> => {
    const scenes = await moments(parts);
    chosen.moment = (Math.max(chosen.moment, way < 0 ? 0 : -1) + way + scenes.length) % scenes.length;
    const scene = scenes[chosen.moment];
    theatre.show({ ...scene, title: `Moment ${chosen.moment + 1} of ${scenes.length}: ${scene.title}` });
  };
  const freeze = (): void => {
    if (loop.driver.speed === 0) return;
    if (runner.session.drive || theatre.scene) void stepBy(1);
    else runner.session.clock = 'held';
  };
  addButtons(folder, { '◀ Moment': () => stepBy(-1), 'Moment ▶': () => stepBy(1) });
  const other = folder.add(chosen, 'other', {}).name('Compare with');
  const listed = computed(() => JSON.stringify({ nothing: '', ...editor.choices }));
  effect(() => void other.options(JSON.parse(listed.value)));
  other.onChange((id: string) => {
    if (id) freeze();
    else if (!theatre.scene && runner.session.clock === 'held') runner.session.clock = 'running';
  });
  folder
    .add(comparison, 'split', 0, 1, 0.01)
    .name('Divider')
    .onChange(() => comparison.place());
  addNote(folder, 'The other look is on the right. Hold \\ to see all of it.');
  const clarity = addNote(folder);
  let [compared, measured]: unknown[][] = [[], []];
  return () => {
    const { viewpoint, speed } = loop.driver;
    const frame = [viewpoint.run, viewpoint.run.tick, view.display, view.quality.tier, speed === 0];
    const isStale = (last: unknown[], now: unknown[]): boolean => now.some((part, at) => part !== last[at]);
    if (isStale(compared, [...frame, chosen.other])) {
      if (chosen.other && speed === 0) comparison.show(lookWithId(saves.profile, chosen.other));
      else comparison.hide();
    }
    compared = [...frame, chosen.other];
    if (folder._closed || !isStale(measured, [...frame, view.look])) return;
    measured = [...frame, view.look];
    clarity.textContent =
      speed === 0 ? clarityText(measureClarity(parts)) : 'Clarity is measured while the picture stands still.';
  };
}
