import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';

test('with Git for Windows’ line ends, source is still checked out with LF, and fixtures byte for byte', () => {
  const folder = mkdtempSync(join(tmpdir(), 'asteroids-crlf-'));
  const [source, fixture] = ['src/main.ts', 'tests/fixtures/saves/v1/scores.csv'];
  execFileSync('git', ['-c', 'core.autocrlf=true', 'checkout-index', `--prefix=${folder}/`, source, fixture]);
  expect(readFileSync(join(folder, source), 'utf8')).not.toContain('\r');
  expect(readFileSync(join(folder, fixture))).toEqual(readFileSync(fixture));
  rmSync(folder, { recursive: true });
});
