import { accented } from '../../src/text/pseudo';
import { caller } from '../support/boards/caller';
import { publishLevel } from '../support/boards/gallery-tests';
import { arcadeRun } from '../support/boards/runs';
import { SOURCES } from '../support/sources';
import { provedLevel } from '../support/trick';
import { friendIn, test } from './online';
import { ready } from './site';
import { expect, press as pressButtons } from './support';
import { tour } from './tour';

/** The names of keys, pad buttons and the game; commands, licences and links. */
const NOT_MESSAGES = 'kbd, code, .logo, h1.unseen, .licence, .room-code, .link, .room-link, .bindings td + td';
const VALUES = [
  // What `Intl` writes.
  /\b(Jan|Feb|Mar(ch)?|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec(ember)?|[AP]M|and|or)\b/g,
  // Files, their formats and fields, and packages.
  /\S*\.(csv|json|sav)\b|\b(JSON|UTF|Date|format)\b|^\S+ \d\S* \(.*\)$/g,
  // Players.
  /Pilot|Autopilot|Ben|Zoë|José Müller/g,
];
const hasEnglish = (text) => /[a-z]{2}/i.test(VALUES.reduce((left, value) => left.replace(value, ''), text));

/** Runs in the page. It notes each screen, and each text with plain letters, however briefly they show. */
function watchText(excused) {
  const note = () => {
    for (const element of document.querySelectorAll('#ui *')) {
      if (element.dataset.screen) window.noteScreen(element.dataset.screen);
      if (element.closest(excused)) continue;
      const own = [...element.childNodes].filter((node) => node instanceof Text).map(({ data }) => data);
      const spoken = ['aria-label', 'aria-valuetext', 'title', 'alt'].map((name) => element.getAttribute(name) ?? '');
      for (const text of [...own, ...spoken]) if (/[a-z]{2}/i.test(text)) window.noteText(text);
    }
  };
  for (const name of ['noteScreen', 'noteText']) {
    const [send, sent] = [window[name], new Set()];
    window[name] = (value) => sent.has(value) || (sent.add(value) && send(value));
  }
  new MutationObserver(note).observe(document, { childList: true, subtree: true, attributes: true });
}

function screenNames() {
  const [, nodes] = SOURCES.find(([file]) => file === 'src/features/screens.tsx');
  return nodes.find(({ id }) => id?.name === 'SCREENS').init.properties.map(({ key }) => key.name);
}

test('in the pseudo-language, every screen has only text from the catalogue', async ({ page, context, serve }) => {
  const server = await serve();
  const [screens, texts] = [new Set(), new Set()];
  const press = (...names) => pressButtons(page, ...names.map(accented));
  const shown = (name) => expect(page.locator(`[data-screen=${name}]:not([hidden])`)).toBeAttached();
  await page.exposeFunction('noteScreen', (name) => void screens.add(name));
  await page.exposeFunction('noteText', (text) => void texts.add(text));
  await page.addInitScript(watchText, NOT_MESSAGES);
  await caller(server).publish(arcadeRun(1));
  await publishLevel(caller(server), provedLevel(0, { title: '123', author: 'Ben' }));
  await page.goto(`${server.url}?debug&lang=en-XA`);
  await ready(page);
  await tour(page, () => {}, 1, accented);

  await press('Title', 'Records', 'Leaderboards', 'Join in', 'Publish my runs', 'My runs');
  await shown('published');
  await press('Back$', 'Back$', 'Back$', 'Trick shots', 'Pause', 'Levels', 'Gallery', '123', 'Report');
  await shown('report');
  await press('Back$', 'Back$', 'Back$', 'Back$', 'Play online');
  await shown('lobby');
  const friend = await friendIn(server);
  await page.evaluate((code) => Object.assign(location, { hash: `room=${code}` }).hash, friend.code);
  await press('Ready');
  friend.begin('storm', { rocks: 500 });
  await press('Pause');
  friend.say('stop');
  await shown('standings');
  friend.say('leave');
  await press('Back to the room', 'Playlist', 'Brawl', 'Choose');
  await shown('playlist');
  await press('Back$');
  await friendIn(server, friend.code, '7');
  await press('More for', 'Helped', 'Back$', 'Back$');
  await shown('leaveRoom');

  const other = await context.newPage();
  await other.goto(server.url);
  await pressButtons(other, 'Profiles');
  const name = await other.getByRole('button', { name: /^In use/ }).getAttribute('aria-label');
  await pressButtons(other, name.replace('In use:', 'Delete'), 'Delete$');
  await shown('orphaned');

  expect([...screens].sort()).toEqual(screenNames().sort());
  expect([...texts].filter(hasEnglish)).toEqual([]);
});
