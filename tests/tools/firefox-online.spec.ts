import { confirmedTicksPass, expectStatus, statusOf, test, withHandle } from '../browser/online';
import { expect, state } from '../browser/support';
import { launchFirefox } from './firefox';

for (const mode of ['expedition', 'arcade'])
  test(`Chromium and Firefox play ${mode} together, and stay in one game`, async ({ serve, visit }) => {
    const server = await serve();
    const chromium = await visit(server.url);
    const link = await chromium.evaluate((id) => asteroids.online.host({ mode: id, seed: 4 }), mode);
    const browser = await launchFirefox({ width: 480, height: 300 });
    try {
      const firefox = await browser.newPage();
      await firefox.goto(withHandle(link));
      await firefox.waitForFunction('window.asteroids', { timeout: 90_000 });
      await expectStatus(chromium, { players: 2 });
      await chromium.evaluate(() => asteroids.online.begin());
      await firefox.waitForFunction('asteroids.online.status().confirmedTick > 0');
      for (const page of [chromium, firefox]) await page.keyboard.down(' ');
      for (const key of 'adadad') {
        for (const page of [chromium, firefox]) await page.keyboard.down(key);
        await confirmedTicksPass(chromium, 100);
        for (const page of [chromium, firefox]) await page.keyboard.up(key);
      }
      await firefox.keyboard.press('Escape');
      await expect(chromium.getByRole('heading', { name: 'Paused by' })).toBeVisible();
      await expect.poll(async () => (await state(firefox)).tick - (await state(chromium)).tick).toBe(0);
      expect(await state(firefox)).toEqual(await state(chromium));
      for (const page of [chromium, firefox]) {
        const { desyncs, rollbacks } = await statusOf(page);
        expect([desyncs, rollbacks > 0]).toEqual([0, true]);
      }
    } finally {
      await browser.close();
    }
  });
