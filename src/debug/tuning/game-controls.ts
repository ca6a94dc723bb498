import type { GUI } from 'lil-gui';
import * as v from 'valibot';
import { download } from '../../features/saves/download';
import { MODE_IDS, MODES } from '../../game/modes';
import type { TuningChanges } from '../../game/modes/dials';
import { tuningChanges, tuningSchema, tuningWith } from '../../game/modes/dials';
import { SHARED_DIALS } from '../../game/tuning';
import type { Dial } from '../../schema/dials';
import { validate } from '../../schema/fields';
import { unrank } from '../../shell/session';
import { asJson, pickJson } from '../files';
import type { DebugParts } from '../parts';
import { addButtons, spelledOut, type TuningControls } from './controls';
import { DIAL_WORDS } from './dial-words';

function stepOf({ value, min, max, isWhole }: Dial): number {
  if (isWhole || ([value, min, max].every(Number.isInteger) && value > 3)) return 1;
  return value < 0.01 ? 0.001 : 0.01;
}

export function addGameplayControls(gui: GUI, parts: DebugParts, controls: TuningControls): void {
  const { runner, sessions } = parts;
  const folder = gui.addFolder('Gameplay (unranked)');
  const retune = (changes: TuningChanges): void => {
    sessions.tuning = tuningChanges(tuningWith(changes));
    // An online run has the tuning that its players agreed at the start.
    if (runner.session.drive) return;
    runner.session.simulation.retune(sessions.tuning);
    unrank(runner.session, 'tuned');
  };
  const replaceAll = (changes: TuningChanges): void => {
    const before = sessions.tuning;
    controls.history.apply({ redo: () => retune(changes), undo: () => retune(before) });
  };
  const addDials = (into: GUI, dials: Record<string, Dial>): void => {
    for (const [key, dial] of Object.entries(dials))
      controls.add(into, {
        key,
        words: DIAL_WORDS[key],
        range: { min: dial.min, max: dial.max, step: stepOf(dial) },
        get: () => sessions.tuning[key] ?? dial.value,
        usual: () => dial.value,
        set: (value) => retune({ ...sessions.tuning, [key]: Number(value) }),
      });
  };
  const dialsSchema = v.strictObject(tuningSchema.entries, (issue) =>
    issue.path ? 'is not a gameplay dial' : 'must be an object',
  );
  addButtons(folder, {
    'Reset gameplay': () => replaceAll({}),
    'Export dials': () => download('my-dials.json', asJson(sessions.tuning)),
    'Import dials': () =>
      pickJson(parts, 'The dials were not imported', (contents) =>
        replaceAll(validate(dialsSchema, contents, 'The file')),
      ),
  });
  addDials(folder, SHARED_DIALS);
  for (const mode of MODE_IDS) addDials(folder.addFolder(spelledOut(mode)), MODES[mode].dials);
}

/** Returns a function to call now and then, which shows whether the run is paused. */
export function addTimeControls(gui: GUI, { runner, view, online }: DebugParts): () => void {
  const folder = gui.addFolder('Time and outlines');
  const time = {
    get paused(): boolean {
      return runner.session.clock === 'held';
    },
    set paused(paused: boolean) {
      if (!runner.session.drive) runner.session.clock = paused ? 'held' : 'running';
    },
    'Single step'(): void {
      if (runner.session.drive) return;
      runner.session.clock = 'held';
      unrank(runner.session);
      runner.driver.tick();
    },
  };
  const paused = folder.add(time, 'paused').name('Paused');
  folder.add(time, 'Single step');
  folder.add(runner.pace, 'slowMotion', 0.05, 1, 0.05).name('Slow motion, ×');
  folder
    .add({ latency: 0 }, 'latency', 0, 500, 10)
    .name('Added latency, ms')
    .onChange(async (addedLatency: number) => Object.assign((await online.load()).service, { addedLatency }));
  folder
    .add(view.options, 'colliders')
    .name('Hit circles')
    .onChange(() => {
      view.stale = true;
    });
  return () => paused.updateDisplay();
}
