import { deflateSync, inflateSync } from 'fflate';
import { IDLE } from '../../src/game/input';
import { snapshot } from '../../src/game/snapshot';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { fromBase64, toBase64 } from '../../src/schema/base64';
import { digest } from './digest';
import { startInSector } from './sector-start';

// A golden run's file: its options, the inputs of every tick, and a digest every three seconds.
// `inputs` has a stream for each player: the distinct inputs, and the place of each tick's in that list, packed.

export const FOLDER = 'tests/golden/runs';
export const DIGEST_TICKS = 180;

const isDue = (run) => run.tick % DIGEST_TICKS === 0;

const begin = ({ midway, ...options }) => (midway ? startInSector(midway, options) : startRun(options));

function packStream(inputs) {
  const places = new Map();
  const ticks = Uint16Array.from(inputs, (input) => {
    const text = JSON.stringify(Object.fromEntries(Object.entries(input).filter(([, value]) => value)));
    if (!places.has(text)) places.set(text, places.size);
    return places.get(text);
  });
  return {
    distinct: `[${[...places.keys()]}]`.replaceAll('"', "'"),
    ticks: toBase64(deflateSync(new Uint8Array(ticks.buffer), { level: 9 })),
  };
}

function unpackStream({ distinct, ticks }) {
  const inputs = JSON.parse(distinct.replaceAll("'", '"')).map((input) => ({ ...IDLE, ...input }));
  const places = new Uint16Array(inflateSync(fromBase64(ticks)).slice().buffer);
  return Array.from(places, (place) => inputs[place]);
}

/** Flies to the first digest after the end of the run, or the limit. The turn is rounded, so that the inputs pack small. */
export function record(options, pilot, limit = Infinity) {
  const run = begin(options);
  const streams = run.ships.map(() => []);
  const digests = [digest(snapshot(run))];
  while (!((run.over || run.tick >= limit) && isDue(run))) {
    const inputs = pilot(run).map((input) => ({ ...input, turn: Math.round(input.turn * 4) / 4 + 0 }));
    for (const [player, input] of inputs.entries()) streams[player].push(input);
    tick(run, inputs);
    if (isDue(run)) digests.push(digest(snapshot(run)));
  }
  const result = { ticks: run.tick, score: run.score, wave: run.wave };
  return { options, result, digests: digests.join(' '), inputs: streams.map(packStream) };
}

/** Plays the recorded inputs, and shows the run to `watch` at each tick. Returns the tick of the first digest that differs, if any. */
export function firstDeparture({ options, digests, inputs }, watch = () => {}) {
  const run = begin(options);
  const streams = inputs.map(unpackStream);
  watch(run);
  for (const [at, expected] of digests.split(' ').entries()) {
    while (run.tick < at * DIGEST_TICKS) {
      tick(
        run,
        streams.map((stream) => stream[run.tick]),
      );
      watch(run);
    }
    if (digest(snapshot(run)) !== expected) return run.tick;
  }
  return undefined;
}
