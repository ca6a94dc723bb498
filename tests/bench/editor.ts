import { levelText } from '../../src/saves/levels/file';
import { skipDrawing } from '../browser/site';
import { levelOf } from '../levels/tries';
import { crowdedLevel } from '../support/random-levels';
import { fight, SMALL, withLeanBrowser } from './browser';
import { atMost, median, printTimes, reported } from './measure';

const UNDRAWN = { ...SMALL, prepare: skipDrawing };
const ROUNDS = { warm: 4, timed: 12, frames: 30 };

/** Runs in the page. The script for an event, the frame after it, and the redrawing that they ask for. */
function addTimer() {
  window.timed = async (event) => {
    const start = performance.now();
    const settle = async () => {
      for (let turn = 0; turn < 8; turn++) await undefined;
    };
    event?.();
    await settle();
    runFrameNow();
    await settle();
    const spent = performance.now() - start;
    await new Promise((resolve) => setTimeout(resolve, 4));
    return spent;
  };
}

async function editorWith(open, level) {
  const page = await open('?quality=low', UNDRAWN);
  const file = { name: 'bench.level', mimeType: 'text/plain', buffer: Buffer.from(levelText(level)) };
  const press = async (name) => {
    await page.evaluate(() => runFrames(40));
    await page
      .getByRole('button', { name: new RegExp(`^${name}`) })
      .first()
      .dispatchEvent('click');
  };
  await press('More');
  await press('Files');
  await page.locator('input[type=file]').setInputFiles(file);
  await press('Remix');
  await page.locator('.editor-overlay .grid').waitFor({ state: 'attached' });
  await page.evaluate(addTimer);
  await page.evaluate(() => runFrames(60));
  return page;
}

/** Takes hold of a piece. The function that it returns drags it on by a step of the grid in each of so many frames. */
async function dragging(page, { x, y }) {
  const [from, scale] = await page
    .locator('.editor-overlay .grid')
    .evaluate(
      (grid, spot) => [new DOMPoint(...spot).matrixTransform(grid.getScreenCTM()).toJSON(), grid.getScreenCTM().a],
      [x, y],
    );
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  const inPage = async ([start, step, frames]) => {
    const [times, seen] = [[], new Set()];
    const field = document.querySelector('.editor-field');
    for (let frame = 1; frame <= frames; frame++) {
      const at = { clientX: start.x + step * frame, clientY: start.y, pointerId: 1, pointerType: 'mouse', buttons: 1 };
      times.push(await timed(() => field.dispatchEvent(new PointerEvent('pointermove', { ...at, bubbles: true }))));
      seen.add(document.querySelector('.editor-overlay .selected').getAttribute('d'));
    }
    if (seen.size < frames / 2) throw new Error('The piece did not follow the pointer.');
    return times;
  };
  return (frames) => page.evaluate(inPage, [from, 2 * scale, frames]);
}

async function framesOf(frames) {
  const times = [];
  while (times.length < frames) times.push(await timed());
  return times;
}

/** From the key to the end of the first frame of play, and then some frames of that level in play. */
async function toPlayAndBack(page) {
  const pressP = () =>
    timed(() => {
      for (const type of ['keydown', 'keyup'])
        document.activeElement.dispatchEvent(new KeyboardEvent(type, { code: 'KeyP', key: 'p', bubbles: true }));
    });
  await page.waitForTimeout(500);
  const change = await page.evaluate(pressP);
  await page.locator('.editor-return').waitFor({ state: 'attached', timeout: 1000 });
  await page.keyboard.down('a');
  const play = await page.evaluate(framesOf, ROUNDS.frames);
  await page.keyboard.up('a');
  await page.evaluate(pressP);
  await page.evaluate(framesOf, 30);
  return { change, play };
}

export function editor() {
  return withLeanBrowser(async (open) => {
    const storm = await fight(await open('?mode=storm&seed=1&quality=low', UNDRAWN), ['Space', 'w']);
    const levels = { 200: crowdedLevel(200), 2000: crowdedLevel(2000) };
    const pages = { 200: await editorWith(open, levels[200]), 2000: await editorWith(open, levels[2000]) };
    await storm.evaluate(addTimer);
    await storm.evaluate(() => runFrames(400));
    const turns = {
      Storm: (frames) => storm.evaluate(framesOf, frames),
      'dragging among 200': await dragging(pages[200], levels[200].pieces[61]),
      'dragging among 2,000': await dragging(pages[2000], levels[2000].pieces[61]),
    };
    const times = {};
    const note = (name, round, values) =>
      round >= 0 && Object.assign(times, { [name]: [times[name] ?? [], values].flat() });
    for (let round = -ROUNDS.warm; round < ROUNDS.timed; round++)
      for (const [name, turn] of Object.entries(turns)) note(name, round, await turn(ROUNDS.frames));
    await pages[2000].keyboard.press('Escape');
    await pages[2000].mouse.up();
    const tried = { 'Grand finale': await editorWith(open, levelOf('grand-finale')), '2,000 pieces': pages[2000] };
    for (let round = -ROUNDS.warm; round < ROUNDS.timed; round++)
      for (const [name, page] of Object.entries(tried)) {
        const { change, play } = await toPlayAndBack(page);
        note(`to play, ${name}`, round, change);
        note(`in play, ${name}`, round, play);
      }
    printTimes('Script for a frame', times);
    const ratio = (one, other) => median(times[one]) / median(times[other]);
    return [
      atMost('dragging among 2,000 pieces ÷ among 200', ratio('dragging among 2,000', 'dragging among 200'), 12),
      atMost('dragging among 2,000 pieces ÷ a Storm frame', ratio('dragging among 2,000', 'Storm'), 2),
      ...Object.keys(tried).flatMap((name) => [
        atMost(`editing to playing ÷ a frame of that level, ${name}`, ratio(`to play, ${name}`, `in play, ${name}`), 5),
        reported(`the same ÷ a Storm frame, ${name}`, ratio(`to play, ${name}`, 'Storm')),
      ]),
      reported('playing 2,000 pieces ÷ a Storm frame', ratio('in play, 2,000 pieces', 'Storm')),
    ];
  });
}
