import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { test } from '@playwright/test';
import { LEVEL_VERSION, levelIdOf } from '../../src/game/levels/level';
import { ARENA_LEVELS } from '../../src/game/modes/brawl/arenas';
import { levelText } from '../../src/saves/levels/file';
import { levelLinkTo } from '../../src/saves/levels/link';
import { levelOf, slugsOnDisk } from '../levels/tries';

const FOLDER = `tests/fixtures/levels/v${LEVEL_VERSION}`;

test('keeps enough levels to have every piece, each as a file named by its id and as a link', () => {
  test.skip(existsSync(FOLDER), 'The fixtures of a released version never change');
  mkdirSync(FOLDER, { recursive: true });
  const kept = new Set();
  for (const level of [...slugsOnDisk().map(levelOf), ...Object.values(ARENA_LEVELS)]) {
    const parts = [level.edges, ...level.pieces.map(({ type }) => type)].map((part) => `${level.kind} ${part}`);
    if (parts.every((part) => kept.has(part))) continue;
    for (const part of parts) kept.add(part);
    writeFileSync(`${FOLDER}/${levelIdOf(level)}.level`, levelText(level));
    writeFileSync(`${FOLDER}/${levelIdOf(level)}.link`, `${levelLinkTo('https://games.example.com/', level)}\n`);
  }
});
