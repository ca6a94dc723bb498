import { accented } from '../../src/text/pseudo';
import { SOURCES } from '../support/sources';
import { test } from './online';
import { ready } from './site';
import { expect } from './support';
import { tour } from './tour';
import { tourOnline } from './tour-online';

/** The names of languages, keys, pad buttons and the game; commands, licences and links. */
const NOT_MESSAGES =
  'span[lang], kbd, code, .logo, h1.unseen, .licence, .room-code, .link, .room-link, .bindings td + td';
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

test('in the pseudo-language, every screen has only text from the catalogue', async ({ page, serve }) => {
  const server = await serve();
  const [screens, texts] = [new Set(), new Set()];
  await page.exposeFunction('noteScreen', (name) => void screens.add(name));
  await page.exposeFunction('noteText', (text) => void texts.add(text));
  await page.addInitScript(watchText, NOT_MESSAGES);
  await page.goto(`${server.url}?debug&lang=en-XA`);
  await ready(page);
  await tour(page, () => {}, 1, accented);
  await tourOnline(page, server, () => {}, accented);

  expect([...screens].sort()).toEqual(screenNames().sort());
  expect([...texts].filter(hasEnglish)).toEqual([]);
});
