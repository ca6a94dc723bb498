import { expect, test } from 'vitest';
import { MAX_TICKS_IN_PLAY } from '../../../src/shell/drivers/driver';
import { Ticker } from '../../../src/shell/ticker';

function counted(now = () => 0) {
  const ticker = new Ticker({ now });
  const counter = {
    ticks: 0,
    ticker,
    frame: (seconds) => ticker.run(seconds, MAX_TICKS_IN_PLAY, () => ++counter.ticks > 0),
  };
  return counter;
}

test.each([30, 60, 144, 240])('at %i Hz the game runs at the same speed, and the picture moves evenly', (rate) => {
  const counter = counted();
  for (let frame = 1; frame <= rate * 10; frame++) {
    counter.frame(1 / rate);
    expect(counter.ticks + counter.ticker.alpha).toBeCloseTo((frame * 60) / rate, 6);
  }
});

test('a minute away gives no burst of ticks, then or later', () => {
  const counter = counted();
  counter.frame(60);
  counter.frame(1 / 60);
  expect(counter.ticks).toBe(7);
});

test('when ticks are slower than real time, frames do not grow', () => {
  const counter = counted(() => counter.ticks * 30);
  for (let frame = 0; frame < 50; frame++) counter.frame(0.05);
  expect(counter.ticks).toBe(50);
});
