import { IDLE } from '../../../src/game/input';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { verify } from '../../../src/game/replay/verify';
import { hash } from '../../../src/math/random';
import { FINGERPRINT_KINDS, Fingerprinter } from '../../../src/server/boards/fingerprints';
import { byKeys } from '../replays';
import { mashing } from './runs';

const after = (tick, pilot) => ({ edit: (input, run) => (run.tick > tick ? pilot(run)[0] : input) });
const wobbling = ({ tick }) => [{ ...IDLE, fire: true, thrust: 1, turn: Math.round(40 * hash(tick, 1) - 20) / 20 }];
/** A turn and its opposite, on two ticks that neither fire nor thrust. The ship ends up as it was, but for the last bits. */
function harmlessWobble() {
  let owed = 0;
  const edit = (input, { tick }) => {
    const turn = owed || (tick % 5 === 0 && !input.fire && !input.thrust && !input.turn ? 0.05 : 0);
    const edited = Math.abs(input.turn + turn) <= 1 ? Math.round((input.turn + turn) * 20) / 20 : input.turn;
    owed = owed ? 0 : input.turn - edited;
    return { ...input, turn: edited };
  };
  return { edit };
}

/** Ways to pass a run off as one's own, as changes for `editedCopy`. */
export const DISGUISES = {
  'nothing but the name': () => ({}),
  'another last ten seconds': ({ ticks }) => after(ticks - 600, mashing(77)),
  'another second half': ({ ticks }) => after(ticks / 2, mashing(77)),
  'only its first half minute': () => after(1800, mashing(77)),
  'an ending that wobbles on every tick': ({ ticks }) => after(ticks * 0.6, wobbling),
  'presses that do nothing': () => ({ edit: (input, { tick }) => ({ ...input, repair: tick % 9 === 0 }) }),
  'steering while wrecked, and a new ending': ({ ticks }) => ({
    edit: (input, run) => (run.ships[0].status !== 'flying' || run.tick > ticks - 300 ? wobbling(run)[0] : input),
  }),
  'a wobble throughout': harmlessWobble,
  'a window a hair wider': ({ mode }) => (mode === 'storm' ? undefined : { options: { aspect: 16 / 9 + 1e-12 } }),
  'a nudge at the start': () => ({ edit: (input, { tick }) => (tick === 3 ? { ...input, turn: 0.05 } : input) }),
  'a nudge in the middle': ({ ticks }) => ({
    edit: (input, { tick }) => (tick === ticks >> 1 ? { ...input, turn: 0.05 } : input),
  }),
  'idle ticks at the start': () => ({ delay: 5 }),
  'other firing': () => ({ edit: (input, { tick }) => ({ ...input, fire: input.fire !== (tick % 400 === 0) }) }),
};

/** A model of a player, a different one for each number. A third idle at first, and some hold keys or only spin. */
export function honestPilot(number) {
  const pick = (salt, count) => Math.floor(count * hash(number, salt));
  const openings = [
    () => IDLE,
    () => ({ ...IDLE, fire: true }),
    () => ({ ...IDLE, fire: true, turn: 1 }),
    (run) => ({ ...mashing(number)(run)[0], thrust: 0, fire: false, tether: false }),
    (run) => ({ ...mashing(number)(run)[0], thrust: 0, tether: false }),
  ];
  const opening = openings[number % 3 === 0 ? 0 : pick(1, openings.length)];
  const until = [0, 20, 120, 600, 1800, 3600][pick(2, 6)] + pick(3, 30);
  const skilled = byKeys(autopilot, 6 + pick(4, 10));
  const isDistracted = ({ tick }) => hash(number, 100 + Math.floor(tick / 20)) < (pick(5, 2) ? 0.25 : 1);
  return (run) => (run.tick < until ? [opening(run)] : isDistracted(run) ? mashing(number)(run) : skilled(run));
}

export function fingerprintsOf(replay) {
  const fingerprinter = new Fingerprinter();
  verify(replay, { watch: (run) => fingerprinter.take(run) });
  return fingerprinter.result;
}

/** By kind: how many of an earlier run's stored fingerprints a later run has. */
export function sharedBetween(earlier, later) {
  return Object.fromEntries(
    Object.entries(FINGERPRINT_KINDS).map(([kind, { stored }]) => {
      later.sets ??= {};
      later.sets[kind] ??= new Set(later[kind].map((each) => each.hash));
      return [kind, earlier[kind].slice(0, stored).filter((each) => later.sets[kind].has(each.hash)).length];
    }),
  );
}

export const isCopy = (shared) =>
  Object.entries(shared).some(([kind, count]) => count >= FINGERPRINT_KINDS[kind].inACopy);
