// The save service alone, for tests that open storage too many times to draw the game each time.
import { autopilot } from '../../src/game/autopilot';
import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { SaveService } from '../../src/saves/service';
import { defaultSettings } from '../../src/saves/settings';

window.harness = {
  async open(steps) {
    const saves = new SaveService({ defaults: defaultSettings(), steps });
    saves.events = [];
    saves.store.listen((event) => event.type !== 'loaded' && saves.events.push(event));
    await saves.open();
    return saves;
  },
  /** A save of one fixed run, so that its tick says what all the rest of it must be. */
  saveAt(ticks, thumbnail = null) {
    const run = startRun({ mode: 'arcade', seed: 1 });
    while (run.tick < ticks) tick(run, autopilot(run));
    return {
      runId: 'run-1',
      ranked: true,
      slowed: false,
      savedAt: new Date().toISOString(),
      thumbnail,
      run: snapshot(run),
    };
  },
  ticksIn: (saves, slot) => saves.catalogue.slots[slot].map((copy) => copy.save.run.tick),
};
