import GUI from 'lil-gui';
import { download } from '../features/saves/download';
import { isTyping } from '../input/keyboard';
import { lookChanges } from '../render/materials/look';
import { asJson } from './files';
import type { DebugParts } from './parts';
import { complain } from './parts';
import { addProfilingControls } from './profiling/controls';
import type { Profiler } from './profiling/profiler';
import type { Theatre } from './theatre';
import { AssetFiles, addAssetControls } from './tuning/asset-controls';
import { addCompareControls } from './tuning/compare';
import { addButtons, TuningControls } from './tuning/controls';
import { addGameplayControls, addTimeControls } from './tuning/game-controls';
import { addLookChoice, addLookValues, LookEditor } from './tuning/look-controls';

const REFRESH_MS = 200;

/** The debug panel. Open, it takes its room from the game, and so covers nothing. */
export class Panel {
  private readonly gui = new GUI({ title: 'Debug', closeFolders: true }).close();
  private readonly controls = new TuningControls();
  private readonly files = new AssetFiles();
  private readonly looks: LookEditor;

  constructor(
    private readonly parts: DebugParts,
    theatre: Theatre,
    profiler: Profiler,
  ) {
    const { gui, controls, files } = this;
    this.looks = new LookEditor(parts, controls.history);
    gui
      .add({ search: '' }, 'search')
      .name('Search')
      .onChange((text: string) => controls.search(gui, text));
    addButtons(gui, {
      Undo: () => this.take('undo'),
      Redo: () => this.take('redo'),
      ...(import.meta.hot
        ? { 'Write to assets/': () => this.write() }
        : { 'Export assets': () => this.exportAssets() }),
    });
    addLookChoice(gui, parts, this.looks, controls);
    const followFrame = addCompareControls(gui, parts, this.looks, theatre);
    addLookValues(gui, parts, this.looks, controls);
    addAssetControls(gui, parts, files, controls, theatre);
    addGameplayControls(gui, parts, controls);
    const followTime = addTimeControls(gui, parts);
    const followHitches = addProfilingControls(gui, profiler, theatre);
    const refresh = (): void => {
      for (const follow of gui._closed ? [] : [() => controls.refresh(), followFrame, followTime, followHitches])
        follow();
    };
    setInterval(refresh, REFRESH_MS);
    // A button that kept the focus would be pressed again by the fire key.
    gui.domElement.addEventListener('pointerup', () => {
      if (document.activeElement instanceof HTMLButtonElement) document.activeElement.blur();
    });
    window.addEventListener('keydown', (event) => this.onShortcut(event), { capture: true });
  }

  toggle(): void {
    this.gui.open(this.gui._closed);
  }

  private onShortcut(event: KeyboardEvent): void {
    const key = event.key.toLowerCase();
    const isOurs = !this.gui._closed && (event.ctrlKey || event.metaKey) && !this.parts.nav.driver;
    if (!isOurs || !['z', 'y'].includes(key) || isTyping(event.target)) return;
    event.preventDefault();
    this.take(key === 'y' || event.shiftKey ? 'redo' : 'undo');
  }

  private take(way: 'undo' | 'redo'): void {
    this.controls.finishChange();
    this.controls.history[way]();
  }

  private exportAssets(): void {
    const changed = Object.entries(this.files.changed);
    for (const [path, text] of changed) download(path.replace(/.*\//, ''), text);
    if (changed.length === 0) this.parts.notices.say('good', 'No effect, shot or sky has been changed');
  }

  /** The dev server's route is in `.ci/dev-assets.mjs`. */
  private async write(): Promise<void> {
    const { files, looks, parts } = this;
    const texts = { ...files.changed, ...(looks.own && { [looks.file]: asJson(lookChanges(parts.view.look)) }) };
    try {
      const response = await fetch('/__assets', { method: 'POST', body: JSON.stringify(texts) });
      if (!response.ok) throw new Error(await response.text());
      files.noteWritten(texts);
      parts.notices.say('good', `Written: ${Object.keys(texts).join(', ') || 'nothing has changed'}`);
    } catch (error) {
      complain(parts, 'Nothing was written', error);
    }
  }
}
