import { expect, test } from 'vitest';
import { suggestionFor } from '../../../src/features/play/suggestions';
import { dailySeed } from '../../../src/game/modes/storm/state';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { newProfile } from '../../../src/saves/model/profile';
import { defaultSettings } from '../../../src/saves/model/settings';
import { demoSession } from '../../../src/shell/drivers/demo';

test('the title’s demo throws a rock within its first seconds, whatever its seed', () => {
  for (let seed = 0; seed < 30; seed++) {
    const { simulation, run } = demoSession(seed);
    const hasThrown = () => run.events.some(({ type }) => type === 'thrown');
    for (let tick = 1; tick < 300 && !hasThrown(); tick++) simulation.tick(autopilot(run));
    expect(hasThrown(), `seed ${seed}`).toBe(true);
  }
});

test('the results suggest the tether first, then the Daily, and then each mode that has not been flown', () => {
  const profile = newProfile('Ana', defaultSettings());
  const names = [];
  const daily = `acts-daily-${dailySeed(new Date().toISOString())}`;
  for (const [mode, variant] of [
    ['arcade', ''],
    ['storm', 'acts-500-rocks'],
    ['storm', daily],
    ['expedition', ''],
    ['siege', ''],
  ]) {
    profile.scores.push({ mode, variant, score: 1 });
    names.push(suggestionFor(profile, mode).name);
  }
  expect(names).toEqual(['Try Storm', 'Fly the Daily', 'Try Expedition', 'Try Siege', 'Try Brawl']);
});
