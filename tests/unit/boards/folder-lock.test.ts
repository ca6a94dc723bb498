import { mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lockFolder } from '../../../src/server/storage/folder-lock';

test('a folder has one holder at a time, by whatever paths they know it', async () => {
  const root = mkdtempSync(join(tmpdir(), 'lock-'));
  const paths = [join(root, 'a'), join(root, 'long '.repeat(30))];
  mkdirSync(paths[0]);
  symlinkSync(paths[0], paths[1]);
  for (const [first, second] of [paths, paths.toReversed()]) {
    let asked = 0;
    const release = await lockFolder(first, 0, () => asked++);
    await expect(lockFolder(second, 100, () => {})).rejects.toThrow('Another process');
    expect(asked).toBeGreaterThan(0);
    await release();
  }
  const holders = { now: 0, most: 0 };
  const hold = async (path) => {
    const release = await lockFolder(path, 20_000, () => {});
    holders.most = Math.max(holders.most, ++holders.now);
    await new Promise((resolve) => setTimeout(resolve, 10));
    holders.now--;
    await release();
  };
  await Promise.all([...paths, ...paths, ...paths].map(hold));
  expect([holders.most, readdirSync(paths[0])]).toEqual([1, []]);
  rmSync(root, { recursive: true });
});
