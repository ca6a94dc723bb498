import { readdirSync } from 'node:fs';
import { expect, test } from '../browser/support';

// Each track, rendered offline, as a spectrogram in test-results/music.png.
test('the music', async ({ page, load }) => {
  test.setTimeout(600_000);
  await load(page);
  for (const file of readdirSync('assets/music')) {
    const { peak, quietest } = await page.evaluate((name) => harness.drawSpectrogram(name), file.replace('.json', ''));
    expect.soft([peak < 0.9, quietest > 0.01], file).toEqual([true, true]);
  }
  await page.screenshot({ path: 'test-results/music.png', fullPage: true, scale: 'css' });
});
