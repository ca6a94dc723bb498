import { once } from 'node:events';
import { createServer } from 'node:http';
import { confirmedTicksPass, expectStatus, friendIn, statusOf, test, withHandle } from './online';
import { ready } from './site';
import { button, expect, heading, press, state } from './support';

// Who is who in a room, as real pages meet it.

async function newTab(page, address) {
  const tab = await page.context().newPage();
  await tab.goto(withHandle(address));
  await ready(tab);
  return tab;
}

test('a player has their seat by any tab, link or code, and their room waits for them', async ({ serve, visit }) => {
  const server = await serve();
  const first = await visit(server.url);
  await press(first, 'Play online', 'Open a room');
  const link = await first.locator('.room-link').textContent();
  const code = link.split('=').at(-1);
  await expect(button(first, 'Rename')).toBeVisible();
  await first.keyboard.press('Escape');
  await press(first, 'Play online', 'Back to your room', 'Arcade');
  await expect(first.locator('.room-link')).toHaveText(link);

  const second = await newTab(first, link);
  await expect(heading(first, 'Playing in another tab')).toBeVisible();
  await second.close();
  const ben = await friendIn(server, code);
  ben.client.setReady(true);
  await press(first, 'Ready');
  await expectStatus(first, { seat: 0, players: 2, watchers: 0, isPlaying: true });

  const third = await newTab(first, server.url);
  await first.close();
  await press(third, 'Play online', 'Join with a code');
  await third.getByRole('textbox').fill(code);
  await third.keyboard.press('Enter');
  await expectStatus(third, { seat: 0, players: 2, watchers: 0, isPlaying: true });
  await expect.poll(() => ben.game.isOnAutopilot(0)).toBe(false);

  const held = [];
  await third.route('**/assets/scene-*', (route) => held.push(route));
  await third.reload();
  await expect(heading(third, 'Rejoining')).toBeVisible();
  await expect.poll(() => ben.client.room.members[0].presence).toBe('away');
  await expect.poll(() => ben.game.isOnAutopilot(0)).toBe(true);
  expect(await button(third, 'Play online').isVisible()).toBe(false);
  await held[0].fallback();
  await expect.poll(() => ben.game.isOnAutopilot(0)).toBe(false);
});

test('a campaign that is ended is offered again, and no save is replaced without a question', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const ben = await friendIn(server);
  const ana = await visit(`${server.url}#room=${ben.code}`);
  const begin = async () => {
    await press(ana, 'Ready');
    ben.client.setReady(true);
  };
  await begin();
  await confirmedTicksPass(ana, 30);
  ben.say('stop');
  await expect(ana.getByText('Going on from sector 1')).toBeVisible();
  const { runId } = ben.game.info;
  await begin();
  await expectStatus(ana, { isPlaying: true });
  expect([ben.game.info.runId, await ana.locator('#ui').getByText('Unranked').count()]).toEqual([runId, 0]);

  ben.say('stop');
  ben.client.plan({ mode: 'expedition', options: { seed: 5 }, ranked: true });
  await expect(ana.getByText('Going on from')).toBeHidden();
  await press(ana, 'Ready');
  await expect(heading(ana, 'Replace your save?')).toBeVisible();
  await press(ana, 'Cancel');
  // The host starts without her, and she is asked again as the game comes.
  ben.say('begin');
  await expect(heading(ana, 'Replace your save?')).toBeVisible();
  await press(ana, 'Cancel');
  await expect.poll(() => ben.run.tick > 30 && ben.game.isOnAutopilot(1)).toBe(true);
  await press(ana, 'Join the game', 'Replace');
  await expect.poll(async () => (await state(ana)).seed).toBe(5);
  await ana.keyboard.press('Escape');
  await press(ana, 'Leave the room', 'Leave$', 'Load', 'Recently replaced');
  await expect(heading(ana, 'From Online Expedition')).toBeVisible();
});

test('a watcher is shown no controls, and takes the seat that falls free', async ({ serve, visit }) => {
  const server = await serve();
  const ana = await friendIn(server, undefined, 'Ana');
  const ben = await friendIn(server, ana.code);
  ana.begin('expedition', { lessons: true });
  const page = await visit(`${server.url}#room=${ana.code}`);
  await expect(page.getByText('Watching')).toBeVisible();
  expect(await page.locator('.hud .keys, .hud .lesson').count()).toBe(0);
  ben.say('leave');
  await expectStatus(page, { seat: 1, isPlaying: true });
  await expect(page.locator('.hud .keys').first()).toBeVisible();
});

test('a handshake that stalls is closed, so that the next try gets through; and no other game’s token is sent', async ({
  serve,
  visit,
}) => {
  const server = await serve();
  const ben = await friendIn(server);
  const handshakes = [];
  const stalling = createServer().on('upgrade', (request, socket) =>
    handshakes.push({ request, closed: once(socket.resume(), 'end') }),
  );
  await once(stalling.listen(0, '127.0.0.1'), 'listening');
  const page = await visit(server.url);
  await page.evaluate((port) => {
    localStorage.setItem('colyseus-auth-token', 'of-another-game');
    const Real = WebSocket;
    window.WebSocket = class extends Real {
      constructor(url) {
        window.WebSocket = Real;
        super(url.replace(location.port, port));
      }
    };
  }, stalling.address().port);
  await page.evaluate((code) => Object.assign(location, { hash: `room=${code}` }), ben.code);
  await expect(heading(page, 'The server cannot be reached')).toBeVisible();
  await handshakes[0].closed;
  handshakes[0].request.socket.destroy();
  stalling.close();
  expect(handshakes[0].request.url).not.toContain('another-game');
  await press(page, 'Try again');
  await expect.poll(() => statusOf(page)).toMatchObject({ players: 2 });
});

test('the invitation names the machine’s likeliest address as it is now, and another can be picked', async ({
  serve,
  visit,
}) => {
  const page = await visit((await serve()).url);
  const addresses = ['http://192.168.1.5:4979/', 'http://10.8.0.2:4979/'];
  await page.route('**/api/addresses', (route) => route.fulfill({ json: addresses }));
  await press(page, 'Play online', 'Open a room');
  await expect(page.locator('.room-link')).toContainText('192.168.1.5');
  addresses[0] = 'http://192.168.7.9:4979/';
  await expect(page.locator('.room-link')).toContainText('192.168.7.9');
  await press(page, '10.8.0.2');
  await expect(page.locator('.room-link')).toContainText('10.8.0.2');
});
