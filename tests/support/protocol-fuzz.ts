import { encodeInputs, encodeJson, encodeState, INPUTS_MESSAGE, JSON_MESSAGE, STATE_MESSAGE } from '../../src/net/wire';

const ODD_VALUES = [
  null,
  -1,
  0.5,
  1e300,
  2 ** 32,
  '',
  '__proto__',
  '<b>',
  'x'.repeat(300),
  [],
  {},
  [[[]]],
  true,
  undefined,
];

/** One of each that a game sends, but for `leave`, after which there would be nobody to send the next. */
const validMessages = (tick) => [
  { type: 'time', sent: 5, latency: 20, isLooking: true },
  { type: 'time', sent: 5, latency: 20, isLooking: false },
  { type: 'progress', game: 1, score: 5, ship: { x: 0, y: 0, angle: 0, thrust: 1 }, tick, isOver: false },
  { type: 'checksum', game: 1, tick: tick - (tick % 60), checksum: 7, wave: 1, isChoosing: true },
  { type: 'done', game: 1 },
  { type: 'review' },
  { type: 'ready', isReady: true, revision: 1 },
  { type: 'watch', wantsToWatch: true },
  { type: 'profile', name: '<img src=x>', aspect: 1, unlocks: ['sting'] },
  { type: 'pause', isPaused: true },
  { type: 'pause', isPaused: false },
  { type: 'choose', game: 1, choice: 'launch', tick },
  { type: 'point', label: 'launch' },
  { type: 'signal', signal: 'help' },
  { type: 'finished', game: 1, standings: [1, 0] },
  { type: 'swap', seat: 2 },
  { type: 'shuffle' },
  { type: 'handicap', member: 1, handicap: 'helped' },
  { type: 'turns', rule: 'winnerStays' },
  { type: 'playlist', games: [{ mode: 'brawl', options: { teams: true }, ranked: true }] },
  { type: 'clearTable' },
  { type: 'plan', plan: { mode: 'storm', options: { rocks: 500 }, ranked: true } },
  { type: 'begin' },
  { type: 'stop' },
  { type: 'remove', member: 1 },
];

function withOddValue(random, value) {
  if (typeof value !== 'object' || value === null || random.chance(0.15)) return random.pick(ODD_VALUES);
  const key = random.pick(Object.keys(value));
  return { ...value, [key]: withOddValue(random, value[key]) };
}

/** A kind and its bytes: valid, valid with one field changed, valid with bytes flipped or cut, or noise. */
export function fuzzedMessage(random, tick) {
  const below = (limit) => Math.floor(random.next() * limit);
  const noise = () => Uint8Array.from({ length: below(40) }, () => below(256));
  const anyTick = () => random.pick([0, tick, tick + below(20), tick + 5000, 2 ** 32 - 1]);
  const seat = below(3);
  const changes = Array.from({ length: below(4) }, () => ({ tick: anyTick(), seat, input: below(64) }));
  const valid = random.pick(validMessages(tick));
  const [kind, bytes] = random.pick([
    () => [JSON_MESSAGE, encodeJson(valid)],
    () => [JSON_MESSAGE, encodeJson(withOddValue(random, valid))],
    () => [INPUTS_MESSAGE, encodeInputs({ game: 1, seat, upTo: anyTick(), changes })],
    () => [STATE_MESSAGE, encodeState({ game: below(2), tick: anyTick(), run: noise(), log: new Uint8Array() })],
    () => [below(5), noise()],
  ])();
  if (random.chance(0.15) && bytes.length > 0) bytes[below(bytes.length)] ^= 1 << below(8);
  return [kind, random.chance(0.1) ? bytes.subarray(0, below(bytes.length)) : bytes];
}
