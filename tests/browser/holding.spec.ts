import { writeReplay } from '../../src/saves/replays/file';
import { linkTo } from '../../src/saves/replays/link';
import { recorded } from '../support/replays';
import { plugIn, tapPad } from './pad';
import { button, expect, frames, heading, press, reload, startSafely, state, test, ticksPass } from './support';

// What must last through an interruption: a held control, and the screen's light.

const STORM = 'debug&mode=storm&seed=7&rocks=500';
const carries = (page, isCarrying) =>
  page.waitForFunction((wanted) => (asteroids.snapshot().ships[0].grip?.whip === 0) === wanted, isCarrying);
const blur = (page) => page.evaluate(() => ['blur', 'focus'].map((type) => dispatchEvent(new Event(type))));

async function expectStillCarrying(page) {
  await ticksPass(page, 6);
  expect((await state(page)).ships[0].grip).toMatchObject({ whip: 0 });
}

test('keys stay held through a pause, and a load stays hooked until its key is seen to come up', async ({
  page,
  open,
}) => {
  await open(STORM);
  await page.keyboard.down('x');
  await carries(page, true);
  await page.keyboard.down('a');
  for (const key of ['Escape', 'Escape']) await page.keyboard.press(key);
  await expectStillCarrying(page);
  expect((await state(page)).ships[0].turn).toBe(1);

  await page.keyboard.press('Escape');
  for (const key of ['a', 'x']) await page.keyboard.up(key);
  await page.keyboard.down('x');
  await page.keyboard.press('Escape');
  await expectStillCarrying(page);
  expect((await state(page)).ships[0].turn).toBe(0);

  await blur(page);
  await press(page, 'Resume');
  await expectStillCarrying(page);
  await page.keyboard.up('x');
  await carries(page, false);
});

test('a load is still hooked after Continue, and a choice in a menu does not throw it', async ({ page, open }) => {
  await open(STORM);
  await page.keyboard.down('x');
  await carries(page, true);
  await reload(page);
  await page.keyboard.up('x');
  await press(page, 'Continue');
  await expect(heading(page, 'Ready')).toBeVisible();
  await page.keyboard.press('w');
  await expectStillCarrying(page);
  await page.keyboard.press('x');
  await carries(page, false);

  await page.evaluate(() => {
    asteroids.start({ mode: 'expedition', seed: 1 });
    while (asteroids.snapshot().ships[0].grip?.whip !== 0)
      asteroids.advance(5, { tether: true, turn: 0.5, thrust: 0.5 });
    const run = asteroids.snapshot();
    run.expedition.lessons = [0];
    asteroids.restore(run);
    asteroids.resume();
  });
  await page.keyboard.press('Escape');
  await press(page, 'Skip lessons');
  await expectStillCarrying(page);
});

test('a pad’s load lasts through the loss of the focus, and of the pad', async ({ page, open }) => {
  await plugIn(page);
  await open(STORM);
  await page.evaluate(() => void Object.assign(pad.buttons[5], { value: 1 }));
  await carries(page, true);
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await frames(page, 2);
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await press(page, 'Resume');
  await expectStillCarrying(page);
  // After the click on Resume the pad may count as put down, and losing such a pad does not pause.
  await page.evaluate(() => void Object.assign(pad, { axes: [0.6, 0, 0, 0] }));
  await frames(page, 2);
  await page.evaluate(() => void Object.assign(pad, { connected: false }));
  await press(page, 'Resume');
  await expectStillCarrying(page);
  await page.keyboard.press('x');
  await carries(page, false);
});

test('a pad that has held its load for long keeps it when a key is pressed', async ({ page, open }) => {
  await plugIn(page);
  await open(STORM);
  await page.evaluate(() => void Object.assign(pad.buttons[5], { value: 1 }));
  await carries(page, true);
  // The pad has now been still for long enough to count as put down.
  await page.evaluate(() => {
    const now = performance.now.bind(performance);
    performance.now = () => now() + 10_000;
  });
  await page.keyboard.press('ArrowLeft');
  await expectStillCarrying(page);
});

test.describe(() => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('a thumb keeps its load through a pause, and through a touch that the system cancels', async ({
    page,
    context,
    open,
  }) => {
    await open(STORM);
    const { x, y } = await button(page, 'Tether').boundingBox();
    const devtools = await context.newCDPSession(page);
    const touch = (type, touchPoints = []) => devtools.send('Input.dispatchTouchEvent', { type, touchPoints });
    const thumb = [{ x: x + 38, y: y + 38 }];
    const pauseAndResume = async () => {
      await page.goBack();
      await button(page, 'Resume').dispatchEvent('click');
    };
    await touch('touchStart', thumb);
    await carries(page, true);
    await pauseAndResume();
    await expectStillCarrying(page);
    await touch('touchCancel');
    await expectStillCarrying(page);
    await touch('touchStart', thumb);
    await pauseAndResume();
    await expectStillCarrying(page);
    await touch('touchEnd');
    await carries(page, false);
  });
});

test('the screen is kept on in play and in the viewer, again after the tab returns, and not in menus', async ({
  page,
  open,
}) => {
  await plugIn(page);
  await page.addInitScript(() => {
    window.locks = new Set();
    navigator.wakeLock.request = async (type) => {
      const lock = { type, release: async () => locks.delete(lock) };
      locks.add(lock);
      return lock;
    };
  });
  const expectLocks = (count) => expect.poll(() => page.evaluate(() => locks.size)).toBe(count);
  const setHidden = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      if (value) locks.clear();
      document.dispatchEvent(new Event('visibilitychange'));
    }, hidden);
  await open();
  await expectLocks(0);
  await startSafely(page);
  await expectLocks(1);
  await tapPad(page, 'Start');
  await expectLocks(0);

  await page.evaluate(
    (hash) => location.assign(hash),
    linkTo('', writeReplay(recorded({ mode: 'arcade', seed: 1 }, 6000))),
  );
  await press(page, 'Watch');
  await expectLocks(1);
  await setHidden(true);
  await frames(page, 2);
  await expectLocks(0);
  await setHidden(false);
  await expectLocks(1);
  await page.keyboard.press('p');
  await expectLocks(0);
});
