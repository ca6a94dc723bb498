import { GUI } from 'lil-gui';
import './debug.css';
import { addEffectButtons, addTimeControls, addTuningControls } from './game-controls';
import { addLookControls } from './look-controls';
import type { DebugParts } from './parts';
import type { Profiler } from './profiler';

/** The tuning panel. It starts folded to its title, so that it covers nothing until it is wanted. */
export class Panel {
  private readonly gui = new GUI({ title: 'Debug', closeFolders: true }).close();

  constructor(parts: DebugParts, profiler: Profiler) {
    const { gui } = this;
    addLookControls(gui, parts);
    addTuningControls(gui, parts);
    addTimeControls(gui, parts);
    addEffectButtons(gui, parts);
    gui
      .add({ overlay: profiler.overlayShown }, 'overlay')
      .name('profiler overlay')
      .onChange((shown: boolean) => profiler.showOverlay(shown));
    // A button that kept the focus would be pressed again by the fire key.
    gui.domElement.addEventListener('pointerup', () => {
      if (document.activeElement instanceof HTMLButtonElement) document.activeElement.blur();
    });
  }

  toggle(): void {
    const open = this.gui._closed || this.gui._hidden;
    this.gui.show(open).open();
  }
}
