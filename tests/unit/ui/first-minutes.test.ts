import { expect, test } from 'vitest';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { demoSession } from '../../../src/shell/drivers/demo';

test('the title’s demo throws a rock within its first seconds, whatever its seed', () => {
  for (let seed = 0; seed < 30; seed++) {
    const { simulation, run } = demoSession(seed);
    const hasThrown = () => run.events.some(({ type }) => type === 'thrown');
    for (let tick = 1; tick < 300 && !hasThrown(); tick++) simulation.tick(autopilot(run));
    expect(hasThrown(), `seed ${seed}`).toBe(true);
  }
});
