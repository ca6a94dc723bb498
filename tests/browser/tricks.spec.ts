import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { playProof } from '../../src/game/modes/trick/proof';
import { SHIPPED_LEVELS } from '../../src/text/levels';
import { PLANS } from '../levels/plans';
import { attempt, fileOf, levelOf } from '../levels/tries';
import { caller } from '../support/boards/caller';
import { editedCopy } from '../support/boards/runs';
import { replayOf } from '../support/replays';
import { FAR_TARGET, pieceLevel, thrown } from '../support/trick';
import { layoutFaults } from './layout';
import { test } from './online';
import { plugIn, tapPad } from './pad';
import { countCompiles, exported, openGame } from './site';
import { button, expect, heading, press, reload, state, ticksPass } from './support';

const hideDebugPanel = (page) => page.addStyleTag({ content: '.lil-gui { display: none !important }' });
const coach = (page) => page.locator('.coach strong');
const clock = (page) => page.locator('.trick-clock b');
const boardOf = (slug) => `trick-1-${SHIPPED_LEVELS.find((each) => each.slug === slug).id}`;
const flownNow = (simulation, name) => replayOf(simulation, { name, date: new Date().toISOString() });

/** Clears the first level by keys, and skips its finishing blow. */
async function clearHook(page, heldTicks = 10) {
  await expect(coach(page)).toHaveText('Hold');
  await page.keyboard.down('x');
  await ticksPass(page, heldTicks);
  await page.keyboard.up('x');
  await page.waitForFunction(() => asteroids.snapshot().over);
  await page.keyboard.press('w');
  await expect(button(page, 'Try again')).toBeVisible();
  return (await state(page)).trick.endedAt;
}

test.describe('on a phone on its side', () => {
  test.use({ viewport: { width: 667, height: 331 }, hasTouch: true, isMobile: true });

  test('a newcomer has seven buttons, and one tap and one press make a chain', async ({ page, context, open }) => {
    await hideDebugPanel(await open());
    const buttons = await page.locator('#ui button:visible').all();
    expect(buttons.length).toBeLessThanOrEqual(7);
    for (const each of buttons) await expect(each).toBeInViewport({ ratio: 0.99 });
    expect([await page.locator('.legend').count(), await page.evaluate(layoutFaults)]).toEqual([0, []]);
    await expect(button(page, 'Play')).toBeFocused();

    await press(page, 'Trick shots');
    await expect(coach(page)).toHaveText('Hold');
    const { x, y, width, height } = await page.locator('.touch-buttons .tether').boundingBox();
    const devtools = await context.newCDPSession(page);
    const touch = (type, ...touchPoints) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: x + width / 2, y: y + height / 2 });
    await expect(coach(page)).toHaveText('Let go');
    await touch('touchEnd');
    await expect(page.locator('.chain b')).toHaveText('15');
    await press(page, 'Next level');
    await expect(page.locator('.trick-goal')).toContainText('2. Swing');

    await touch('touchStart', { x: x + width / 2, y: y + height / 2 });
    await expect(coach(page)).toHaveText('Push far to fly');
    await touch('touchEnd');
    await press(page, 'Restart');
    await expect(clock(page)).toHaveText('0.00s');
    await press(page, 'Pause', 'Quit to title');
    await expect(button(page, 'Trick shots')).toContainText('1 of 40 cleared');
    await expect(button(page, 'Daily Storm')).toBeInViewport({ ratio: 0.99 });
  });
});

test('the best time, its medal and its ghost last through a slower try, a reload, a second tab and an export', async ({
  page,
  context,
  open,
  site,
  browser,
}) => {
  await open();
  await press(page, 'Trick shots');
  const best = await clearHook(page);
  const shown = `${(best / 60).toFixed(2)}s`;
  await expect(page.locator('.final-score')).toHaveText(shown);
  await page.keyboard.press('r');
  expect(await clearHook(page, 200)).toBeGreaterThan(best);
  await expect(page.locator('.trick-result .verdict')).toHaveText(`Bronze · Your best is ${shown}`);

  await reload(page);
  const second = await open('debug', await context.newPage());
  await press(second, 'Trick shots');
  await expect(button(second, '1. Hook')).toContainText(shown);
  await expect(button(second, '2. Swing')).toBeFocused();
  await press(second, 'Back$', 'Files', 'Export profile');
  const file = await exported(second, () => press(second, 'Export JSON'));

  const elsewhere = await openGame(await browser.newPage(), site);
  await hideDebugPanel(elsewhere);
  await press(elsewhere, 'Files');
  await elsewhere.locator('input[type=file]').setInputFiles(file);
  await press(elsewhere, 'Add as a new profile');
  await expect(elsewhere.getByText('Imported')).toBeVisible();
  await press(elsewhere, 'Back$', 'Trick shots', '1. Hook');
  await expect(elsewhere.locator('.trick-clock .race')).toHaveText(shown);
  await elsewhere.close();
});

test('a key or a pad restarts at once, a wreck does so by itself, and three misses offer the author’s run', async ({
  page,
  open,
}) => {
  await plugIn(page);
  await open();
  await press(page, 'Trick shots', 'Pause', 'Levels', '7. Cold snap');
  await expect(page.locator('.trick-help span')).toHaveText([/^Ice bursts/, /^A fence stops/]);
  await press(page, 'Pause', 'Levels', 'Ricochet', '9. Mirrors');
  for (const restart of [() => page.keyboard.press('r'), () => tapPad(page, 'X')]) {
    await page.keyboard.press('a');
    await ticksPass(page, 5);
    await restart();
    await expect(clock(page)).toHaveText('0.00s');
    await expect(button(page, 'Show me how')).toBeHidden();
  }
  await page.keyboard.down('w');
  await expect(heading(page, 'Wrecked')).toBeVisible();
  // The key is still down, and must not start the next try.
  await expect(button(page, 'Show me how')).toBeVisible();
  await page.keyboard.up('w');
  expect((await state(page)).tick).toBe(0);
  await page.keyboard.press('f');
  await expect(page.getByRole('slider', { name: 'Timeline' })).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(clock(page)).toHaveText('0.00s');
  await page.keyboard.down('x');
  await ticksPass(page, 30);
  await reload(page);
  await expect(button(page, 'Continue')).toContainText('Trick shots · Mirrors');
  await press(page, 'Continue');
  expect((await state(page)).ships[0].grip).not.toBe(null);

  // A try that was given up is not one to continue.
  await press(page, 'Pause', 'Levels', 'Back$');
  await expect(button(page, 'Continue')).toBeHidden();
  await reload(page);
  await expect(button(page, 'Play')).toBeFocused();
  await expect(button(page, 'Continue')).toBeHidden();
});

test('a challenge asks for a name once, and its link is raced on a static host', async ({ page, open, visit }) => {
  await open();
  await press(page, 'Trick shots');
  await clearHook(page, 150);
  await press(page, 'Challenge a friend');
  await page.keyboard.type('<b>Ana');
  await page.keyboard.press('Enter');
  const link = await page.locator('#ui .link').textContent();
  await press(page, 'Back$', 'Challenge a friend');
  await expect(page.locator('#ui .link')).toHaveText(link);

  const friend = await visit(link);
  await expect(friend.locator('.replay-banner')).toContainText(/<b>Ana cleared it in\d\.\d\dsTrick shots · Hook/);
  await press(friend, 'Race the ghost');
  await clearHook(friend);
  await expect(friend.locator('.verdict.race')).toContainText('quicker than <b>Ana');
});

test('a level’s board is by time, takes short runs that are alike, and refuses a copy or a level of one’s own', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const hook = playProof(levelOf('hook'));
  for (const name of ['Ana', 'Ben'])
    expect(await caller(server).publish(flownNow(hook, name))).toMatchObject({ rank: 1, board: boardOf('hook') });
  const [long, other] = [1, 2].map((seed) =>
    flownNow(attempt(levelOf('skewers'), PLANS.skewers, seed).simulation, 'Cy'),
  );
  const withNewEnding = editedCopy(long, {
    edit: (input, { tick }) => (tick > long.ticks - 9 ? { ...input, turn: 1 } : input),
  });
  const outcomes = [];
  for (const run of [
    long,
    other,
    long,
    withNewEnding,
    flownNow(thrown([{ ...FAR_TARGET, x: 0, y: 0 }]).simulation, 'Di'),
  ])
    outcomes.push(await caller(server).publish(run));
  expect(outcomes.map(({ code, status }) => code ?? status)).toEqual(['ranked', 'ranked', 'copy', 'copy', 'noBoard']);

  const page = await visit(server.url);
  await press(page, 'Trick shots');
  await clearHook(page, 200);
  await press(page, 'Try again');
  await clearHook(page, 150);
  await press(page, 'Join the leaderboard', 'Publish my runs');
  await expect(page.locator('.places')).toContainText('3rd of 3');
  await press(page, 'Leaderboard$');
  await expect(page.locator('table.board tbody tr')).toContainText([/^1Ana 1\.\d\ds/, /^1Ben/, /^3Pilot you/]);
  await press(page, 'The level after', 'The level after', 'The level after');
  await expect(page.locator('table.board tbody tr')).toHaveCount(2);
});

test('the handle lists the levels and starts a document, and the command checks one', async ({ page, open }) => {
  await open();
  const levels = await page.evaluate(() => asteroids.levels());
  expect(levels.map(({ id }) => id)).toEqual(SHIPPED_LEVELS.map(({ slug }) => slug));
  expect(levels[0].level).toEqual(JSON.parse(readFileSync(fileOf('hook'), 'utf8')));
  await page.evaluate((level) => {
    asteroids.start({ mode: 'trick', level });
    asteroids.advance(10, { tether: true });
    asteroids.advance(200);
  }, levels[0].level);
  expect((await state(page)).trick).toMatchObject({ cleared: true, throws: 1, medal: 'author' });
  await expect(page.evaluate((level) => asteroids.start({ mode: 'trick', level }), pieceLevel([]))).rejects.toThrow(
    'no goal',
  );

  const run = (...words) => JSON.parse(execFileSync(process.execPath, ['dist/cli.js', ...words], { encoding: 'utf8' }));
  expect(run('verify', fileOf('bank'))).toMatchObject({
    verified: true,
    cleared: true,
    ticks: levelOf('bank').proof.ticks,
  });
  expect(run('inspect', fileOf('bank'))).toEqual(levelOf('bank'));
  const unproven = test.info().outputPath('unproven.level');
  writeFileSync(unproven, JSON.stringify({ ...levelOf('bank'), proof: levelOf('hook').proof }));
  const { status, stdout } = spawnSync(process.execPath, ['dist/cli.js', 'verify', unproven], { encoding: 'utf8' });
  expect([status, JSON.parse(stdout)]).toMatchObject([1, { verified: false, cleared: false }]);
});

test.describe(() => {
  test.use({ scene: 'undrawn' });

  test('no level compiles a shader, or needs more than 50 draw calls on low', async ({ page, open }) => {
    await countCompiles(page);
    await open('debug&quality=low');
    const { made, calls } = await page.evaluate(async () => {
      const before = compiled;
      const counts = (await asteroids.levels()).map(({ level }) => {
        asteroids.start({ mode: 'trick', level });
        asteroids.advance(20, { tether: true });
        return asteroids.stats().drawCalls;
      });
      return { made: compiled - before, calls: counts };
    });
    expect([made, Math.min(...calls) > 10, Math.max(...calls) <= 50]).toEqual([0, true, true]);
  });
});
