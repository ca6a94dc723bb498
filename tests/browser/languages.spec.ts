import { readFileSync } from 'node:fs';
import { entriesIn, languageTags, pathOf } from '../../.ci/messages.mjs';
import { brokenWords, layoutFaults } from './layout';
import { test } from './online';
import { exported, hostBuild, openGame } from './site';
import { button, expect, heading, press, pressIn, reload } from './support';
import { tour } from './tour';
import { tourOnline } from './tour-online';
import { wordsIn } from './words';

const textsIn = (tag) => entriesIn(readFileSync(pathOf(tag))).map(({ msgstr: [text] }) => text);
const languageOf = (page) => page.locator('html');

/** The catalogues and the fonts that a context has asked for, by their files' names without any hash. */
function watchDownloads(context) {
  const names = new Set();
  context.on('request', (request) => names.add(/text\/.+|exo-2-[a-z]+/.exec(request.url())?.[0]));
  return () => [...names].filter(Boolean);
}

test.describe('in a browser that asks for European Portuguese', () => {
  test.use({ locale: 'pt-PT' });

  test('the nearest language is shown, and Settings changes it at once, for this profile', async ({ page, open }) => {
    const downloads = watchDownloads(page.context());
    await open();
    await expect(languageOf(page)).toHaveAttribute('lang', 'pt-BR');
    await pressIn(wordsIn('pt-BR'), page, 'Settings');
    await press(page, 'Português', 'Deutsch');
    await expect(heading(page, 'Sprache')).toBeVisible();
    await expect(page.getByText('KI-Modell')).toBeVisible();
    expect(downloads()).toEqual(['text/pt-BR.json', 'text/de.json']);

    const german = wordsIn('de');
    await pressIn(german, page, 'Back$', 'Back$', 'Files');
    const ini = readFileSync(await exported(page, () => pressIn(german, page, 'Settings INI')), 'utf8');
    expect(ini).toMatch(/\[general\]\s+language ?= ?de\s+\[sound\]\s+master ?= ?0\.8/);
    const again = watchDownloads(page.context());
    await reload(page);
    await expect(button(page, 'Spielen')).toBeVisible();
    expect(again()).toEqual(['text/de.json']);
    await open('debug&lang=ja');
    await expect(button(page, 'プレイ')).toBeVisible();
  });

  test('a language that cannot be fetched says so, changes nothing, and comes with the network', async ({
    page,
    site,
  }) => {
    await page.route(/text\//, (route) => route.abort());
    await openGame(page, site);
    await expect(page.getByText('The language could not be downloaded')).toBeVisible();
    await press(page, 'Settings', 'English', 'Français');
    await expect(button(page, 'As the browser')).toHaveAttribute('aria-pressed', 'true');
    await page.unroute(/text\//);
    await page.evaluate(() => window.dispatchEvent(new Event('online')));
    await expect(heading(page, 'Idioma')).toBeVisible();
  });
});

test.describe('with the service worker', () => {
  test.use({ serviceWorkers: 'allow' });

  test('English fetches no catalogue or font of another language', async ({ page, open }) => {
    const downloads = watchDownloads(page.context());
    await open();
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    await press(page, 'Settings', 'English');
    await expect(button(page, 'Русский')).toBeVisible();
    expect(downloads()).toEqual([]);
  });

  test.describe('in Russian', () => {
    test.use({ locale: 'ru-RU' });

    test('one visit is enough for the language and its font to work offline', async ({ page }) => {
      const site = await hostBuild();
      await openGame(page, site.url);
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      await expect
        .poll(() => page.evaluate(async () => (await (await caches.open('languages')).keys()).length))
        .toBe(2);
      site.close();
      await (await page.context().newCDPSession(page)).send('Network.clearBrowserCache');
      await reload(page);
      await expect(button(page, 'Играть')).toBeVisible();
      expect(await page.evaluate(async () => (await document.fonts.load('1em "Exo 2 Variable"', 'Я')).length)).toBe(1);
    });
  });
});

test('the game’s own fonts have every Latin and Cyrillic letter of every language', async ({ page, open }) => {
  const letters = languageTags()
    .flatMap(textsIn)
    .join('')
    .match(/[\p{Script=Latin}\p{Script=Cyrillic}¿¡«»„“”’]/gu);
  const distinct = [...new Set(letters)].join('');
  await open('debug&lang=ru');
  await page.evaluate(async (text) => {
    document.body.append(Object.assign(document.createElement('p'), { id: 'letters', textContent: text }));
    document.body.getBoundingClientRect();
    await document.fonts.ready;
  }, distinct + distinct.toUpperCase());
  const devtools = await page.context().newCDPSession(page);
  for (const domain of ['DOM', 'CSS']) await devtools.send(`${domain}.enable`);
  const { root } = await devtools.send('DOM.getDocument');
  const { nodeId } = await devtools.send('DOM.querySelector', { nodeId: root.nodeId, selector: '#letters' });
  const familiesUsed = async () => {
    const { fonts } = await devtools.send('CSS.getPlatformFontsForNode', { nodeId });
    return [...new Set(fonts.map(({ familyName }) => familyName.split(' ')[0]))].sort();
  };
  await expect.poll(familiesUsed).toEqual(['Exo', 'Oxanium']);
});

const lengthOf = (tag) => textsIn(tag).join('').length;
const [LONGEST] = languageTags().sort((a, b) => lengthOf(b) - lengthOf(a));

// German and Russian have the longest single words, which cannot wrap.
for (const tag of process.env.LANGUAGES?.split(' ') ?? new Set([LONGEST, 'de', 'ru', 'ja']))
  test(`in ${tag}, no text is cut or overlaps on any screen of a small phone, either way up @slow`, async ({
    serve,
    visit,
  }) => {
    test.setTimeout(300_000);
    const server = await serve();
    const page = await visit(server.url, {
      locale: tag,
      hasTouch: true,
      deviceScaleFactor: process.env.SHOTS ? 1 : 0.3,
      viewport: { width: 375, height: 667 },
    });
    const faults = [];
    const check = async (screen) => {
      for (const [width, height] of [
        [667, 331],
        [375, 667],
      ]) {
        await page.setViewportSize({ width, height });
        await page.evaluate(() => document.fonts.ready.then(() => new Promise(requestAnimationFrame)));
        for (const find of [layoutFaults, brokenWords])
          faults.push(...(await page.evaluate(find)).map((fault) => `${screen} at ${width}: ${fault}`));
        if (process.env.SHOTS) await page.screenshot({ path: `${process.env.SHOTS}/${tag}/${width}-${screen}.png` });
      }
    };
    await tour(page, check, 1, wordsIn(tag));
    await tourOnline(page, server, check, wordsIn(tag));
    expect(faults).toEqual([]);
  });
