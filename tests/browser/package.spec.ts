import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { caller } from '../support/boards/caller';
import { arcadeRun } from '../support/boards/runs';
import { expect, test } from './support';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const run = (cwd, command, ...words) => execFileSync(command, words, { cwd, encoding: 'utf8', stdio: 'pipe' });

async function checkInstalled(folder, source) {
  const home = join(folder, 'home');
  mkdirSync(home);
  run(home, 'npm', 'install', '--global', '--prefix', home, '--prefer-offline', '--no-audit', source);
  const command = join(home, 'bin/asteroids-3d');
  const ask = (...words) => spawnSync(command, words, { encoding: 'utf8', timeout: 20_000 });
  expect(ask('--version').stdout).toBe(`${version}\n`);
  expect(ask('--help').stdout).toContain('default 4979');
  expect(JSON.parse(ask('inspect', resolve('tests/fixtures/saves/v1/profile.sav')).stdout).kind).toBe('profile');
  for (const [words, reason] of [
    [['inspect', 'package.json'], 'This is not an Asteroids 3D file'],
    [['--port', 'x'], '--port must be'],
    [['--fast'], 'Unknown option'],
  ]) {
    expect(ask(...words)).toMatchObject({ status: 1, stderr: expect.stringContaining(reason) });
  }
  const server = spawn(command, ['--port', '0', '--data', join(folder, 'data')]);
  try {
    const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec((await once(server.stdout, 'data')).toString());
    const page = await (await fetch(url)).text();
    expect((await fetch(url + /src="\.\/(assets\/.*?\.js)"/.exec(page)[1])).status).toBe(200);
    expect((await fetch(`${url}cli.js`)).status).toBe(404);
    expect(await caller({ url }).publish(arcadeRun(1))).toMatchObject({ rank: 1 });
  } finally {
    server.kill();
  }
  rmSync(folder, { recursive: true });
}

/** A copy of the files that git would take, so that packing cannot rebuild dist/ under the other tests. */
function copyOfProject(...extra) {
  const folder = mkdtempSync(join(tmpdir(), 'asteroids-package-'));
  const files = run('.', 'git', 'ls-files', '--cached', '--others', '--exclude-standard')
    .split('\n')
    .filter(existsSync);
  for (const file of [...files, ...extra]) cpSync(file, join(folder, 'project', file), { recursive: true });
  return [folder, join(folder, 'project')];
}

test('installs from a tarball', { tag: '@slow' }, async () => {
  const [folder, project] = copyOfProject('dist');
  run(project, 'npm', 'pack', '--ignore-scripts');
  await checkInstalled(folder, join(project, `asteroids-3d-${version}.tgz`));
});

test('installs from a git URL, building itself on the way', { tag: '@slow' }, async () => {
  test.setTimeout(300_000);
  const [folder, project] = copyOfProject();
  run(project, 'git', 'init');
  run(project, 'git', 'add', '.');
  run(
    project,
    'git',
    '-c',
    'user.name=Test',
    '-c',
    'user.email=test@example.invalid',
    '-c',
    'commit.gpgsign=false',
    'commit',
    '-m',
    'Copy',
  );
  await checkInstalled(folder, `git+file://${project}`);
});
