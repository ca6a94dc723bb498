import { plugIn, tapPad } from './pad';
import { expect, heading, press, reload, state, test, ticksPass } from './support';

test.use({ scene: 'undrawn' });

const brawlOf = async (page) => (await state(page)).brawl;
/** Plays on, unseen, until the state of the match is so. */
const skipUntil = (page, wanted) =>
  page.evaluate((fields) => {
    const isThere = (now) => Object.entries(fields).every(([name, value]) => (now[name] ?? now.brawl[name]) === value);
    while (!isThere(asteroids.snapshot())) asteroids.advance(1, 'autopilot');
  }, wanted);

test('a newcomer does the lesson with real keys, and the match is there again after a reload', async ({
  page,
  open,
}) => {
  await open('debug');
  await page.getByRole('button', { name: 'Modes' }).dispatchEvent('click');
  await press(page, 'Brawl');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Hold to hook')).toBeVisible();
  await page.keyboard.down('x');
  await expect(page.getByText('let go to throw')).toBeVisible();
  await page.keyboard.up('x');
  await expect(page.getByText('tap as their rock')).toBeVisible();
  await press(page, 'Skip lessons');
  await expect(page.getByText('You', { exact: true })).toBeVisible();
  await expect(page.getByRole('list', { name: 'Rounds won' })).toContainText('Bot 2');
  await page.keyboard.press('Escape');
  const before = await state(page);
  await reload(page);
  await press(page, 'Continue');
  await expect(heading(page, 'Ready')).toBeVisible();
  expect(await state(page)).toEqual(before);
  await press(page, 'Pause', 'Quit to title', 'Modes', 'Brawl', 'Fight');
  expect(await brawlOf(page)).toMatchObject({ phase: 'ready', level: 'cadet' });
});

test('players join by a pad or a set of keys, in any order, and each steers their own ship', async ({ page, open }) => {
  await plugIn(page);
  await open('debug');
  await page.getByRole('button', { name: 'Modes' }).dispatchEvent('click');
  await press(page, 'Brawl');
  const seats = page.getByRole('list', { name: 'Seats' }).getByRole('listitem');
  await tapPad(page, 'A');
  await expect(seats.nth(1)).toContainText('Pad 1');
  await tapPad(page, 'B');
  await expect(seats.nth(1)).toContainText('bot');
  await tapPad(page, 'X');
  await page.keyboard.press('m');
  await expect(seats).toContainText(['W A S D', 'Pad 1', '↑ ← ↓ →', 'Empty']);
  await press(page, '4 ships', 'Fight');
  await page.keyboard.down('a');
  await page.keyboard.down('ArrowUp');
  await page.evaluate(() => Object.assign(pad.buttons[15], { value: 1 }));
  await ticksPass(page, 5);
  const { ships, brawl } = await state(page);
  expect(ships.slice(0, 3).map(({ turn, thrust }) => [turn, thrust])).toEqual([
    [1, 0],
    [-1, 0],
    [0, 1],
  ]);
  expect(brawl.seats.map(({ isBot }) => isBot)).toEqual([false, false, false, true]);
});

test('a round’s last kill is shown again, and the results tell the match, play it back and offer another', async ({
  page,
  open,
}) => {
  await open('debug');
  await page.addStyleTag({ content: '.lil-gui { display: none !important }' });
  await page.evaluate(() => asteroids.start({ mode: 'brawl', seed: 1, level: 'cadet' }));
  await skipUntil(page, { phase: 'over', clock: 10 });
  await expect(page.getByText('The round goes to')).toBeVisible();
  await skipUntil(page, { clock: 100 });
  await expect(page.locator('.call')).toContainText(/^Replay.*(Pilot|Bot 2)/);
  await page.evaluate(() => {
    while (!asteroids.snapshot().over) asteroids.advance(60, 'autopilot');
    asteroids.advance(70);
  });
  const { history } = await brawlOf(page);
  await expect(page.getByRole('list', { name: 'The rounds' }).getByRole('listitem')).toHaveCount(history.length);
  await press(page, 'Watch replay');
  await expect(page.getByText('Brawl for 2')).toBeVisible();
  await press(page, 'Back$', 'Rematch');
  expect(await brawlOf(page)).toMatchObject({ round: 1, wins: [0, 0], level: 'cadet' });
});
