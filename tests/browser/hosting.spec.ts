import { once } from 'node:events';
import { get } from 'node:http';
import { text } from 'node:stream/consumers';
import { helloOf } from '../support/online-player';
import { askForPlace, bareSocket, startServer } from '../support/server';
import { test } from './online';
import { button, expect, heading, press } from './support';

const TUNNEL = { Host: 'calm-owl.example', 'X-Forwarded-For': '203.0.113.9', 'X-Forwarded-Proto': 'https' };
const FROM_TUNNEL = { ...TUNNEL, Origin: 'https://calm-owl.example' };
const SECRET = 'a-secret-of-some-length';

async function fetchWith(url, headers) {
  const [response] = await once(get(url, { headers }), 'response');
  return { status: response.statusCode, body: await text(response) };
}

const ask = (server, headers) => askForPlace(server.url, helloOf('Ana', { version: server.version }), { headers });

test('with --trust-proxy alone, a tunnel’s players get in, and invitations and previews have its address', async ({
  serve,
  visit,
}) => {
  const server = await serve('--trust-proxy');
  const addresses = async () => JSON.parse((await fetchWith(`${server.url}api/addresses`)).body);
  const rewritten = { Host: '127.0.0.1', 'X-Forwarded-Host': 'calm-owl.example', Origin: FROM_TUNNEL.Origin };
  const withoutPort = { Host: TUNNEL.Host, Origin: 'https://calm-owl.example:8443' };
  const foreign = { ...TUNNEL, Origin: 'https://other.example' };
  const answers = await Promise.all(
    [FROM_TUNNEL, rewritten, withoutPort, foreign].map((headers) => ask(server, headers)),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 403]);
  // A page's script could have made any of those.
  expect(await addresses()).toEqual([]);
  expect((await fetchWith(`${server.url}api/metrics`, { Host: TUNNEL.Host })).status).toBe(404);

  const page = await fetchWith(server.url, { ...TUNNEL, 'Sec-Fetch-Mode': 'navigate' });
  expect(page.body).toContain('property="og:image" content="https://calm-owl.example/preview.jpg"');
  expect((await fetch(`${server.url}preview.jpg`)).headers.get('Content-Type')).toBe('image/jpeg');
  (await bareSocket(server.url, answers[0], FROM_TUNNEL)).socket.close();
  const host = await visit(server.url);
  await press(host, 'Play online', 'Open a room');
  await expect(host.locator('.room-link')).toHaveText(/^https:\/\/calm-owl\.example\/#room=/);
  expect(server.errors).toBe('');
});

test('without it, a proxied request is explained once, and the lobby leads to the guide', async ({ serve, visit }) => {
  const server = await serve();
  for (const _ of [1, 2]) expect(await ask(server, FROM_TUNNEL)).toMatchObject({ reason: 'foreign' });
  await expect
    .poll(() => server.errors)
    .toMatch(/^\d{4}-\S+Z A request has come through a proxy[^\n]*--trust-proxy[^\n]*\n$/);
  const page = await visit(server.url);
  await press(page, 'Play online', 'Open a room');
  const [guide] = await Promise.all([
    page.context().waitForEvent('page'),
    page.getByRole('link', { name: 'How to invite' }).click(),
  ]);
  await expect(heading(guide, 'A tunnel from your machine')).toBeVisible();
});

test('flags come from the environment, where 0 is off and the command line wins', async ({ serve }) => {
  const env = {
    ASTEROIDS_TRUST_PROXY: '0',
    ASTEROIDS_ALLOW_ORIGIN: 'https://a.example, https://b.example',
    ASTEROIDS_CONTACT: 'from the environment',
    ASTEROIDS_PRIVACY: 'from the environment',
    ASTEROIDS_DATABASE: '',
  };
  const server = await serve('--contact', 'from the flag', { env });
  expect(await (await fetch(`${server.url}api/operator`)).json()).toEqual({
    contact: 'from the flag',
    privacy: 'from the environment',
  });
  const answers = await Promise.all(
    [{ Origin: 'https://b.example' }, FROM_TUNNEL].map((headers) => ask(server, headers)),
  );
  expect(answers.map(({ status }) => status)).toEqual([200, 403]);
  await expect(startServer([], { env: { ASTEROIDS_OPEN: 'maybe' } })).rejects.toThrow('ASTEROIDS_OPEN must be 1 or 0');
  await server.stop('SIGTERM');
  expect(server.log).toMatch(/\n\d{4}-\S+Z Started version .*\n\d{4}-\S+Z Stopping, with 1 room open\.\n$/);
});

test('metrics go to whoever has the secret, from anywhere, and to nobody else', async ({ serve }) => {
  const server = await serve({ metrics: false, env: { ASTEROIDS_METRICS_SECRET: SECRET } });
  const scrape = (Authorization) => fetchWith(`${server.url}api/metrics`, { ...TUNNEL, Authorization });
  expect([(await scrape('Bearer wrong')).status, (await fetch(`${server.url}api/metrics`)).status]).toEqual([401, 401]);
  expect((await scrape(`Bearer ${SECRET}`)).body).toMatch(/^asteroids_database_up 1$/m);
});

test('a player who joins the boards is shown the operator’s contact and privacy notice, as text', async ({
  serve,
  visit,
}) => {
  const server = await serve('--contact', '<i>ops</i>@example.org', '--privacy', 'https://example.org/privacy');
  const page = await visit(server.url);
  await press(page, 'Records', 'Leaderboards', 'Join in');
  await expect(page.locator('.operator')).toContainText('<i>ops</i>@example.org');
  await expect(page.locator('.operator a')).toHaveAttribute('href', 'https://example.org/privacy');
});

test('a static host shows no button that needs a server', async ({ page, open }) => {
  await open();
  const offered = () => page.getByRole('button', { name: /online|Leaderboard|Gallery|Publish/ }).count();
  for (const way of [
    [],
    ['Modes', 'Brawl'],
    ['Back$', 'Back$', 'Records', 'Replays', 'Back$'],
    ['Back$', 'Trick shots', 'Pause', 'Levels'],
  ]) {
    await press(page, ...way);
    await expect(button(page, way.length > 0 ? 'Back' : 'Modes')).toBeVisible();
    expect(await offered()).toBe(0);
  }
});
