import { isDeepStrictEqual } from 'node:util';
import { IDLE } from '../../src/game/input';
import { autopilot } from '../../src/game/pilots/autopilot';
import { Random } from '../../src/math/random';
import { BUTTON_NAMES } from '../../src/schema/actions';

export const MAX_ROLLBACK_TICKS = 8;
/** Choices that do something at Expedition's dock, map and wreck, and nothing elsewhere. */
const CHOICES = 'launch dock lane:0 lane:1 lane:2 buy:repair buy:bombs buy:damage checkpoint give-up'.split(' ');

function wrongInputs(random, run) {
  return run.ships.map(() => ({
    ...IDLE,
    ...Object.fromEntries(BUTTON_NAMES.map((button) => [button, random.chance(button === 'fire' ? 0.8 : 0.3)])),
    turn: random.spread(1),
    thrust: random.spread(1),
    choice: random.chance(0.3) ? random.pick(CHOICES) : null,
  }));
}

/**
 * A sync test, as rollback netcode has. One simulation only goes forwards. On every tick the other goes back up to eight
 * ticks, plays wrong inputs, goes back again and plays the right ones. Throws at the first tick on which their checksums
 * or events differ, or if their logs do. `rewind` can be replaced by a faulty one, to test the test.
 */
export function syncTest(begin, { ticks, seed = 1, pilot = autopilot, rewind = (each, to) => each.rewind(to) }) {
  const [straight, rewound] = [begin(), begin()];
  const random = Random.seeded(seed);
  const past = [];
  const seen = new Set();
  const expectSame = ({ checksum, events }, isChecksummed) => {
    if (!isDeepStrictEqual(rewound.run.events, events)) throw new Error(`Out of sync: events of ${rewound.run.tick}`);
    if (isChecksummed && rewound.checksum() !== checksum) throw new Error(`Out of sync: state at ${rewound.run.tick}`);
  };

  for (let count = 0; count < ticks; count++) {
    const inputs = pilot(straight.run);
    straight.tick(inputs);
    const events = structuredClone(straight.run.events);
    for (const { type } of events) seen.add(type);
    past.push({ before: rewound.checkpoint(), inputs, events, checksum: straight.checksum() });
    if (past.length > MAX_ROLLBACK_TICKS) past.shift();
    rewound.tick(inputs);

    const replayed = past.slice(Math.floor(random.next() * past.length));
    rewind(rewound, replayed[0].before);
    for (const _ of replayed) rewound.tick(wrongInputs(random, rewound.run));
    rewind(rewound, replayed[0].before);
    // The later checkpoints are kept, and not taken anew, so that those of a future that was left are returned to as well.
    for (const step of replayed) {
      rewound.tick(step.inputs);
      expectSame(step, step === replayed.at(-1));
    }
  }
  if (!isDeepStrictEqual(rewound.log(), straight.log())) throw new Error('Out of sync: the logs');
  return { run: straight.run, eventTypes: seen };
}
