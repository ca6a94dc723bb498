import type GUI from 'lil-gui';
import { download } from '../../features/saves/download';
import type { Theatre } from '../theatre';
import { addButtons, addNote } from '../tuning/controls';
import type { Hitch, HitchReport } from './hitches';
import { reportOf, sceneOf } from './hitches';
import type { Profiler } from './profiler';

function detailOf({ at, script, phases, events }: HitchReport): string {
  const slowest = Object.entries(phases)
    .sort(([, a], [, b]) => b - a)
    .slice(0, 4);
  return [
    `${script.toFixed(1)} ms of script, ${at.toFixed(0)} s in`,
    slowest.map(([phase, time]) => `${phase} ${time.toFixed(1)}`).join(', '),
    Object.entries(events)
      .map(([name, count]) => (count > 1 ? `${name} ×${count}` : name))
      .join(', '),
  ]
    .filter(Boolean)
    .join('\n');
}

function rowOf(hitch: Hitch, theatre: Theatre): HTMLElement {
  const report = reportOf(hitch);
  const { milliseconds, mode, tick, causes } = report;
  const row = Object.assign(document.createElement('button'), { className: 'debug-hitch', disabled: !hitch.stretch });
  const line = (tag: string, textContent: string): HTMLElement =>
    Object.assign(document.createElement(tag), { textContent });
  row.append(
    line('b', `${milliseconds.toFixed(0)} ms · ${mode}, tick ${tick}`),
    line('em', causes.join(', ')),
    line('span', detailOf(report)),
  );
  row.addEventListener('click', () => {
    const scene = sceneOf(hitch);
    if (scene) theatre.show(scene);
  });
  return row;
}

/** Returns a function to call now and then, which brings the list of hitches up to date. */
export function addProfilingControls(gui: GUI, profiler: Profiler, theatre: Theatre): () => void {
  const folder = gui.addFolder('Profiling').onOpenClose(() => profiler.start());
  const shown = {
    get overlay(): boolean {
      return profiler.overlayShown;
    },
    set overlay(isShown: boolean) {
      profiler.showOverlay(isShown);
    },
  };
  const overlay = folder.add(shown, 'overlay').name('Overlay');
  folder.add(profiler, 'isFrozen').name('Freeze the overlay');
  addButtons(folder, {
    'Save trace': () => download('asteroids-trace.json', JSON.stringify(profiler.trace())),
    'Clear hitches': () => Object.assign(profiler.hitches, { worst: [] }),
  });
  addNote(folder, 'The worst frames. Pick one to play it again and again.');
  const list = folder.$children.appendChild(document.createElement('div'));
  let listed: readonly Hitch[] | undefined;
  return () => {
    const { worst } = profiler.hitches;
    overlay.updateDisplay();
    // A row must not move from under the pointer.
    if (folder._closed || worst === listed || (listed && list.matches(':hover'))) return;
    listed = worst;
    list.replaceChildren(...worst.map((hitch) => rowOf(hitch, theatre)));
  };
}
