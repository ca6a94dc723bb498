// Not Node's own, because `npm run engines` runs this in JavaScriptCore too.
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';

// The digest covers these fields of a snapshot, by name, so that a later field or event leaves it as it is.
// Changing a list changes the digests of the final modes too, and those must never change.

const MOTION = 'id x y vx vy radius';
const FIELDS = {
  run: 'tick score wave over random nextId',
  tally: 'shots hits rocks enemies deaths',
  ships: `${MOTION} status since angle lives health maxHealth protection sinceShot jumpRecharge shield shielding`,
  rocks: `${MOTION} kind size health fuse`,
  shots: `${MOTION} player life damage pierce homing blast`,
  enemies: `${MOTION} kind health maxHealth angle age cooldown parent aim lines phase`,
  pickups: `${MOTION} kind life`,
  structures: `${MOTION} kind health`,
  arcade: 'waveTicks lull saucerWait saucersSent lastHit livesAwarded',
  siege: 'sinceRock',
  storm: 'heat bestMultiplier',
  expedition:
    'phase clock coins inventory completed map route checkpoint retries relics boosts lessons lessonTicks modules offer scene met',
};

/** The order of an object's keys is no part of the play. */
const sorted = (value) =>
  typeof value === 'object' && value !== null
    ? Object.keys(value)
        .sort()
        .map((key) => [key, sorted(value[key])])
    : value;

/** These modes came later, so their parts are only in their own runs' digests. */
const LATER_FIELDS = {
  brawl: 'phase clock round wins seats flights kills history longestRally',
  trick: 'memories throws cleared failure endedAt whipping turning stuck',
};

export function digest(snapshot) {
  const later = Object.entries(LATER_FIELDS).filter(([part]) => snapshot[part]);
  const parts = [...Object.entries(FIELDS), ...later].map(([part, names]) => {
    const fields = names.split(' ');
    const holders = [(part === 'run' ? snapshot : snapshot[part]) ?? []].flat();
    return holders.map((holder) => fields.map((field) => sorted(holder[field])));
  });
  return bytesToHex(sha256(utf8ToBytes(JSON.stringify(parts)))).slice(0, 8);
}
