import { dailySeed } from '../../src/game/modes/storm/state';
import { fillBoard, finishRun } from '../browser/boards';
import { PHONE, test } from '../browser/online';
import { expect, press } from '../browser/support';
import { dailyRun, mashing } from '../support/boards/runs';

// The leaderboards' screens, as pictures in test-results/screens/ to look through. Every run is by random keys.
test('leaderboard screens', async ({ serve, visit }) => {
  test.setTimeout(600_000);
  const [server, now] = [await serve(), new Date().toISOString()];
  await fillBoard(
    server,
    Array.from({ length: 12 }, (_, hand) => dailyRun(now, { hand: hand + 20 })),
  );
  const windows = [
    { viewport: { width: 1280, height: 720 } },
    PHONE,
    { ...PHONE, viewport: { width: 844, height: 390 } },
  ];
  for (const [hand, options] of windows.entries()) {
    const page = await visit(server.url, { ...options, deviceScaleFactor: 1, reducedMotion: 'reduce' });
    const shoot = async (name, shown) => {
      await expect(page.locator(shown).first()).toBeVisible({ timeout: 90_000 });
      await page.screenshot({ path: `test-results/screens/${options.viewport.width}-boards/${name}.png` });
    };
    await finishRun(page, { mode: 'storm', daily: true, seed: dailySeed(now) }, { pilot: mashing(hand) });
    await shoot('offer', '.board-strip');
    await press(page, 'Join the leaderboard');
    await shoot('consent', '.terms');
    await press(page, 'Publish my runs');
    await shoot('place', '.places');
    await press(page, 'Leaderboard$');
    await shoot('board', 'table.board');
    await press(page, 'Siege');
    await shoot('empty', '.board-empty');
    await press(page, 'My runs');
    await shoot('own-runs', '.row + .row');
    await page.close();
  }
});
