import { afterEach, expect, test, vi } from 'vitest';
import { Progress } from '../../../src/cli/progress';

afterEach(() => vi.useRealTimers());

function written(isTTY, milliseconds) {
  vi.useFakeTimers();
  const lines = [];
  const progress = new Progress('Verifying', { isTTY, write: (text) => lines.push(text) });
  for (let step = 1; step <= 10; step++) {
    vi.advanceTimersByTime(milliseconds / 10);
    progress.show(step / 10);
  }
  progress.clear();
  return lines;
}

test('long work shows its progress on a terminal, and then clears the line', () => {
  expect(written(true, 1000)).toEqual(['\rVerifying 50%', '\rVerifying 70%', '\rVerifying 90%', '\r\x1b[K']);
});

test('a pipe gets nothing, and nor does short work', () => {
  expect([written(false, 1000), written(true, 400)]).toEqual([[], []]);
});
