import { percentile } from '../../src/math/scalar';

export const median = (values) => percentile(values, 0.5);

/** Times each contender in turn, a few steps at a time, so that a slow spell of the machine falls on all alike. */
export function race(contenders, rounds, steps = 10, warmRounds = 6) {
  const times = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = -warmRounds; round < rounds; round++) {
    for (const [name, { step, between }] of Object.entries(contenders)) {
      for (let at = 0; at < steps; at++) {
        between?.();
        const start = performance.now();
        step();
        if (round >= 0) times[name].push(performance.now() - start);
      }
    }
  }
  return times;
}

export function printTimes(title, times) {
  const row = (values) => ({
    'median ms': Number(median(values).toFixed(3)),
    'p99 ms': Number(percentile(values, 0.99).toFixed(3)),
  });
  console.log(`\n${title}`);
  console.table(Object.fromEntries(Object.entries(times).map(([name, values]) => [name, row(values)])));
}

export const atMost = (measure, value, limit) => ({ measure, value, target: `≤ ${limit}`, met: value <= limit });
export const atLeast = (measure, value, limit) => ({ measure, value, target: `≥ ${limit}`, met: value >= limit });
export const reported = (measure, value) => ({ measure, value, target: '', met: '' });
export const exactly = (measure, value, wanted) => ({ measure, value, target: String(wanted), met: value === wanted });
