import { createServer } from 'node:http';
import sirv from 'sirv';

const FOLDER = '/games/asteroids/';

/** Serves the production build as a static host would, from a sub-path, on a free loopback port. */
export async function hostBuild(port = 0) {
  const files = sirv('dist', { dev: true });
  const server = createServer((request, response) => {
    if (!request.url.startsWith(FOLDER)) return response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length - 1);
    files(request, response);
  });
  await new Promise((resolve) => server.listen(port, '127.0.0.1', resolve));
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
  );
}
