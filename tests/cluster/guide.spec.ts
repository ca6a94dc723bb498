import { readFileSync } from 'node:fs';
import { leanLaunchOptions } from '../browser/find-browser';
import { confirmedTicksPass, expectStatus } from '../browser/online';
import { expect, press } from '../browser/support';
import { freePort } from '../support/server';
import { test } from './programs';

const HOST = 'asteroids.example.org';
const blockOf = (language) =>
  new RegExp(`\`\`\`${language}\\n(.*?)\`\`\``, 's')
    .exec(readFileSync('docs/inviting.md', 'utf8'))[1]
    .replace(/^ +/gm, '');

test.use({ launchOptions: leanLaunchOptions(`--host-resolver-rules=MAP ${HOST} 127.0.0.1`, '--no-proxy-server') });

test('the guide’s unit and Caddyfile serve a game over HTTPS, which outlasts a restart', async ({
  serve,
  programs,
  visit,
  folder,
}) => {
  const unit = blockOf('ini');
  const env = Object.fromEntries(
    [...unit.matchAll(/^Environment=(\w+)=(.*)$/gm)].map(([, name, value]) => [name, value]),
  );
  expect([/^ExecStart=.* asteroids-3d$/m.test(unit), env.ASTEROIDS_DATA]).toEqual([
    true,
    `/var/lib/${/^StateDirectory=(.*)$/m.exec(unit)[1]}`,
  ]);
  const [inner, outer] = [await freePort(), await freePort()];
  const start = () => serve('--port', String(inner), { env: { ...env, ASTEROIDS_DATA: folder } });
  const server = await start();
  await programs.caddy(outer, blockOf('caddyfile').replace('4979', inner));

  const [url, options] = [`https://${HOST}:${outer}/`, { ignoreHTTPSErrors: true }];
  // Caddy listens a moment before it has made its certificate.
  let ana = null;
  await expect(async () => {
    ana = await visit(url, options);
  }).toPass();
  await press(ana, 'Play online', 'Open a room', 'Arcade');
  const link = await ana.locator('.room-link').textContent();
  expect(link).toMatch(new RegExp(`^${url}#room=\\w{9}$`));
  const ben = await visit(link, options);
  for (const page of [ben, ana]) await press(page, 'Ready');
  await expectStatus(ben, { isPlaying: true });
  await confirmedTicksPass(ben, 70);
  await server.stop('SIGTERM');
  await expectStatus(ben, { isConnected: false });
  const next = await start();
  await confirmedTicksPass(ben, 130);
  await expectStatus(ana, { seat: 0, players: 2, desyncs: 0, isConnected: true });
  expect([server.errors, next.errors]).toEqual(['', '']);
});
