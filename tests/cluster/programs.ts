import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onPath } from '../browser/find-browser';
import { test as base } from '../browser/online';
import { expect } from '../browser/support';
import { freePort } from '../support/server';

function isListening(port) {
  const socket = connect(port, '127.0.0.1');
  return once(socket, 'connect').then(
    () => Boolean(socket.destroy()),
    () => false,
  );
}

/** A block of the manual, as it stands there but for the addresses. */
function nginxConfig(nth, replacements) {
  const blocks = [...readFileSync('docs/online.md', 'utf8').matchAll(/```nginx\n(.*?)```/gs)];
  const site = Object.entries(replacements).reduce((text, [from, to]) => text.replaceAll(from, to), blocks[nth][1]);
  const folders = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((name) => `${name}_temp_path ${name};`);
  return `daemon off; master_process off; pid pid; events {} http { access_log off; ${folders.join(' ')}\n${site}}`;
}

export const test = base.extend({
  /** Starts Redis, nginx, Caddy or PgBouncer on loopback, in a folder of its own, and stops it after the test. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  programs: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), 'asteroids-cluster-'));
    const stops = [];
    const start = async (name, port, ...words) => {
      const path = onPath([name]) ?? [`/usr/sbin/${name}`].find(existsSync);
      if (!path)
        throw new Error(`Install ${name}. On Debian: apt-get install redis-server nginx-light pgbouncer caddy`);
      const child = spawn(path, words, {
        cwd: folder,
        env: { HOME: folder },
        stdio: ['ignore', 'ignore', name === 'caddy' ? 'ignore' : 'inherit'],
      });
      const exited = once(child, 'exit');
      stops.push(() => child.kill('SIGKILL') && exited);
      const stop = stops.at(-1);
      await expect.poll(() => isListening(port)).toBe(true);
      return { port, stop, process: child };
    };
    await use({
      async redis(wanted) {
        const port = wanted ?? (await freePort());
        const redis = await start('redis-server', port, '--bind', '127.0.0.1', '--port', port, '--save', '');
        return { ...redis, url: `redis://127.0.0.1:${port}` };
      },
      async pgbouncer(postgresPort) {
        const port = await freePort();
        const settings = `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any\npool_mode = transaction`;
        // It refuses to run as root.
        const user = process.getuid?.() === 0 ? ['-u', 'nobody'] : [];
        writeFileSync(
          join(folder, 'pgbouncer.ini'),
          `[databases]\n* = host=127.0.0.1 port=${postgresPort} user=test\n[pgbouncer]\n${settings}\n`,
        );
        return start('pgbouncer', port, '-q', ...user, 'pgbouncer.ini');
      },
      /** With a certificate of its own making, and no listener but the site's, on loopback. */
      caddy(port, site) {
        const options = `admin off\nlocal_certs\nskip_install_trust\nauto_https disable_redirects\nhttps_port ${port}\ndefault_bind 127.0.0.1`;
        writeFileSync(join(folder, 'Caddyfile'), `{\n${options}\n}\n${site}`);
        return start('caddy', port, 'run', '--config', 'Caddyfile', '--adapter', 'caddyfile');
      },
      nginx(nth, port, replacements) {
        const config = nginxConfig(nth, { 'listen 80;': `listen 127.0.0.1:${port};`, ...replacements });
        writeFileSync(join(folder, 'nginx.conf'), config);
        return start('nginx', port, '-p', folder, '-c', 'nginx.conf', '-e', 'stderr');
      },
    });
    await Promise.all(stops.map((stop) => stop()));
    rmSync(folder, { recursive: true });
  },
});
