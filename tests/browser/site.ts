import { createServer } from 'node:http';
import sirv from 'sirv';

const FOLDER = '/games/asteroids/';

/** Serves the production build as a static host would, from a sub-path, on a free loopback port. */
export async function hostBuild(folder = 'dist', headers = {}) {
  const files = sirv(folder, { dev: true });
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(headers)) response.setHeader(name, value);
    if (!request.url.startsWith(FOLDER)) return response.writeHead(404).end();
    if (request.url === `${FOLDER}blank`)
      return response.writeHead(200, { 'Content-Type': 'text/html' }).end('<link rel="icon" href="data:,">');
    request.url = request.url.slice(FOLDER.length - 1);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}${FOLDER}`, close };
}

export async function openGame(page, url, query = 'debug') {
  await page.goto(`${url}?${query}`);
  await ready(page);
  return page;
}

export async function ready(page) {
  await page.waitForFunction(
    () => !document.getElementById('loading') && (window.asteroids || !location.search.includes('debug')),
    null,
    { polling: 50 },
  );
}

/** The path of the file that an action downloads. */
export async function exported(page, act) {
  const [download] = await Promise.all([page.waitForEvent('download'), act()]);
  return download.path();
}

/** Keeps the number of shaders compiled so far in `window.compiled`. */
export function countCompiles(page) {
  return page.addInitScript(() => {
    const { compileShader } = WebGL2RenderingContext.prototype;
    window.compiled = 0;
    WebGL2RenderingContext.prototype.compileShader = function (shader) {
      window.compiled++;
      compileShader.call(this, shader);
    };
  });
}

/** The game draws only when `drawFrame()` is called, so that a slow tier costs nothing while a test looks or waits. */
export function holdFrames(page) {
  return page.addInitScript(() => {
    let waiting = [];
    window.requestAnimationFrame = (callback) => waiting.push(callback);
    window.drawFrame = () => {
      const due = waiting;
      waiting = [];
      for (const callback of due) callback(0);
    };
  });
}

/** The page, or every page of a context, does all but draw. The software renderer then takes no core from the script. */
export function skipDrawing(page) {
  return page.addInitScript(() => {
    for (const call of [
      'drawArrays',
      'drawElements',
      'drawArraysInstanced',
      'drawElementsInstanced',
      'blitFramebuffer',
      'clear',
    ])
      WebGL2RenderingContext.prototype[call] = () => {};
  });
}

/** Runs in the page, in place of `src/shell/scene.ts`. The camera, which the HUD needs, is not part of that. */
function buildScene(view) {
  const methods = 'prepare forgetContext applyLook clearEffects hurrySky showEvents layOut render'.split(' ');
  const context = { getExtension: () => null, isContextLost: () => false };
  const stage = { context, renderer: { info: { render: { calls: 0 } } } };
  view.renderer = {
    isReady: true,
    isSoftware: true,
    stage,
    ...Object.fromEntries(methods.map((name) => [name, () => {}])),
  };
  return view.renderer;
}

/** `scene` is `drawn`, with sound; `undrawn`, laid out but silent and with no draw calls; or `none`, silent and with no WebGL. */
export async function limitScene(context, scene) {
  if (scene === 'drawn') return;
  await context.addInitScript(() => delete window.AudioContext);
  if (scene === 'undrawn') await skipDrawing(context);
  else
    await context.route(/assets\/scene-/, (route) =>
      route.fulfill({ contentType: 'text/javascript', body: `export ${buildScene}` }),
    );
}

/** From the title. Each choice is the name of a graphics setting, and the value to press. */
export async function chooseGraphics(page, ...choices) {
  for (const name of ['Settings', 'Graphics']) await page.getByRole('button', { name }).dispatchEvent('click');
  for (const [setting, value] of choices)
    await page.getByRole('group', { name: setting }).getByRole('button', { name: value }).dispatchEvent('click');
}
