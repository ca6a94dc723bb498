import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { atMost, reported } from './measure';

const COMMIT = '808bcd4';

/** A checkout of release 3, installed and built with its own packages. It is kept for the next run. */
export function release3() {
  const folder = join(tmpdir(), `asteroids-release-${COMMIT}`);
  if (!existsSync(join(folder, 'dist/cli.js'))) {
    rmSync(folder, { recursive: true, force: true });
    execSync(`git clone --quiet . "${folder}"`);
    execSync(`git checkout --quiet ${COMMIT} && npm ci`, { cwd: folder });
  }
  return folder;
}

function minutesOfTests(cwd) {
  const start = performance.now();
  execSync('npm test', { cwd, stdio: 'inherit' });
  return (performance.now() - start) / 60_000;
}

export function testTime() {
  const [before, now] = [release3(), '.'].map(minutesOfTests);
  return [atMost('time for npm test ÷ release 3’s', now / before, 0.5), reported('that time, minutes', now)];
}
