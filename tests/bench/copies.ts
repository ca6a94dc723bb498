import { createHash } from 'node:crypto';
import { dailySeed } from '../../src/game/modes/storm/state';
import { Simulation } from '../../src/game/simulation';
import { Fingerprinter } from '../../src/server/boards/fingerprints';
import { DISGUISES, fingerprintsOf, honestPilot, isCopy, sharedBetween } from '../support/boards/disguises';
import { editedCopy, finished } from '../support/boards/runs';
import { seeds } from '../support/game';
import { careless } from '../support/pilots';
import { byKeys } from '../support/replays';
import { atMost, reported } from './measure';

const DAILY = { mode: 'storm', daily: true, seed: dailySeed('2026-12-24') };
const HONEST_RUNS = Number(process.env.HONEST_RUNS ?? 1000);

function fly(options, pilot) {
  const [simulation, fingerprinter] = [Simulation.start(options), new Fingerprinter()];
  const { run } = simulation;
  const allInputs = createHash('sha256');
  fingerprinter.take(run);
  while (!run.over && run.tick < 20_000) {
    const inputs = pilot(run);
    allInputs.update(JSON.stringify(inputs));
    simulation.tick(inputs);
    fingerprinter.take(run);
  }
  return { prints: fingerprinter.result, inputs: allInputs.digest('hex') };
}

function disguisedCopies() {
  const originals = [
    ...seeds(6).map((seed) => finished({ mode: 'arcade', seed: 100 + seed }, { pilot: byKeys(careless) })),
    ...seeds(4).map((seed) => finished({ mode: 'storm', rocks: 500, seed: 100 + seed }, { pilot: byKeys() })),
  ];
  const outcomes = originals.flatMap((original) => {
    const prints = fingerprintsOf(original);
    return Object.entries(DISGUISES).flatMap(([name, disguise]) => {
      const copy = disguise(original) && editedCopy(original, disguise(original));
      return copy
        ? { name, passes: !isCopy(sharedBetween(prints, fingerprintsOf(copy))), share: copy.score / original.score }
        : [];
    });
  });
  console.table(
    Object.keys(DISGUISES).map((name) => {
      const tried = outcomes.filter((each) => each.name === name);
      const shares = tried.filter(({ passes }) => passes).map(({ share }) => `${Math.round(share * 100)}%`);
      return {
        'copy with': name,
        tried: tried.length,
        passed: shares.length,
        'their share of the score': shares.join(' '),
      };
    }),
  );
  const passed = outcomes.filter(({ passes }) => passes);
  return [
    reported(`disguised copies that pass, of ${outcomes.length}`, passed.length),
    atMost('of those, the ones that reach their original’s score', passed.filter(({ share }) => share >= 1).length, 0),
  ];
}

function honestRuns(name, options) {
  const earlier = [];
  const seenInputs = new Set();
  const most = { ending: 0, marks: 0, phrases: 0 };
  let [refused, identical] = [0, 0];
  for (const number of seeds(HONEST_RUNS)) {
    const { prints, inputs } = fly(options, honestPilot(number));
    // Wrecked while idling or holding a key, exactly as another was. Nothing could tell it from a copy.
    if (seenInputs.has(inputs)) {
      identical++;
      continue;
    }
    seenInputs.add(inputs);
    const shared = earlier.map((other) => sharedBetween(other, prints));
    refused += Number(shared.some(isCopy));
    for (const each of shared) for (const kind of Object.keys(most)) most[kind] = Math.max(most[kind], each[kind]);
    earlier.push({ ending: prints.ending, marks: prints.marks, phrases: prints.phrases.slice(0, 16) });
  }
  console.log(
    `${name}: ${refused} of ${HONEST_RUNS} honest runs refused, beside ${identical} with the very same inputs as an earlier one. Most in common between any two:`,
    most,
  );
  return atMost(`honest runs refused, of ${HONEST_RUNS}: ${name}`, refused, 0);
}

/** Both errors of the test for a copy. */
export function copies() {
  return [
    ...disguisedCopies(),
    honestRuns('One field of Arcade', { mode: 'arcade', seed: 7 }),
    honestRuns('One Daily', DAILY),
  ];
}
