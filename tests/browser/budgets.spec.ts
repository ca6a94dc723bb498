import { size } from '../bench/browser';
import { budgets } from '../bench/budgets';
import { monitor, phone, skyChange } from '../bench/gpu';
import { expect, test } from './support';

// The benchmarks that count, and so give the same figures on any machine.

for (const [name, measure] of Object.entries({
  'draw calls, triangles and shaders in play': budgets,
  'GPU memory and programs on a phone': phone,
  'GPU memory and programs on a 4K monitor': monitor,
  'draws as the sky changes': skyChange,
  'the size of the download': size,
}))
  test(`within budget: ${name}`, { tag: measure === budgets ? '@slow' : [] }, async () => {
    test.setTimeout(400_000);
    const results = await measure();
    expect(results.length).toBeGreaterThan(0);
    expect(results.filter(({ met }) => !met)).toEqual([]);
  });
