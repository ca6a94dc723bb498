import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createServer } from 'vite';
import { test } from './online';
import { ready } from './site';
import { expect, press, state } from './support';

test.use({ scene: 'undrawn' });

/** On a copy of the project, since it writes files. */
async function devServer(root) {
  for (const part of [
    'src',
    'assets',
    'shaders',
    '.ci',
    'index.html',
    'package.json',
    'tsconfig.json',
    'vite.config.ts',
  ])
    cpSync(part, join(root, part), { recursive: true });
  cpSync('biome.json', join(root, 'biome.json'));
  symlinkSync(resolve('node_modules'), join(root, 'node_modules'));
  mkdirSync(join(root, 'cache'));
  const server = { host: '127.0.0.1', port: 0, fs: { allow: [root, resolve('node_modules')] } };
  return (await createServer({ root, cacheDir: join(root, 'cache'), logLevel: 'error', server })).listen();
}

test('the dev server writes the panel’s changes for its own page alone, and reloads a shader in mid-run', {
  tag: '@slow',
}, async ({ page, request, folder }) => {
  const server = await devServer(folder);
  try {
    const [url] = server.resolvedUrls.local;
    await page.goto(`${url}?debug`);
    await ready(page);
    await page.evaluate(() => asteroids.start({ mode: 'arcade', seed: 1 }) ?? asteroids.advance(100, 'autopilot'));
    const run = await state(page);
    await page.keyboard.press('Backquote');
    await page.getByLabel('Search').fill('exposure');
    const exposure = page.locator('.lil-controller[title$="(exposure)"] input');
    await exposure.fill('2.5');
    await exposure.blur();
    await expect(page.getByLabel('Shown').locator('option:checked')).toHaveText(/tuned/);
    await press(page, 'Write to assets');
    await expect(page.getByText('Written: presets/sunlit.json').first()).toBeVisible();
    const preset = () => JSON.parse(readFileSync(join(folder, 'assets/presets/sunlit.json'), 'utf8'));
    expect(preset()).toEqual({ exposure: 2.5 });

    const data = { 'presets/sunlit.json': '{}' };
    for (const headers of [{}, { origin: 'http://example.com', 'sec-fetch-site': 'cross-site' }])
      expect((await request.post(`${url}__assets`, { data, headers })).status()).toBe(403);
    const outside = () =>
      fetch('/__assets', { method: 'POST', body: '{"../package.json":"{}"}' }).then((r) => r.status);
    expect(await page.evaluate(outside)).toBe(400);
    expect(preset()).toEqual({ exposure: 2.5 });

    await page.evaluate(() => {
      const { shaderSource } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.shaderSource = function (shader, text) {
        window.sawEdit ||= text.includes('// edited');
        shaderSource.call(this, shader, text);
      };
    });
    const shader = join(folder, 'shaders/glows/sprite.frag');
    writeFileSync(shader, `// edited\n${readFileSync(shader, 'utf8')}`);
    await page.waitForFunction(() => window.sawEdit);
    expect(await state(page)).toEqual(run);
  } finally {
    await server.close();
  }
});
