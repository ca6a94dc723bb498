import * as v from 'valibot';
import type { Level } from '../game/levels/level';
import { hasBots, MODES, ONLINE_MODE_IDS, onlineSeatsOf } from '../game/modes';
import { HANDICAPS } from '../game/modes/seats';
import type { RunOptions } from '../game/options';
import { playerCountField } from '../game/players';
import { MARKS, nameSchema, runId, tokenSchema } from '../saves/model/schemas';
import type { Schema } from '../schema/fields';
import { flag, listOf, oneOf, whole, within } from '../schema/fields';
import { ROOM_LIMITS } from './limits';
import { AUTOPILOT } from './packed-input';

// Every JSON message, in both directions. Each end validates all that it is sent.

export const SIGNALS = ['help', 'here', 'nice'] as const;
export type Signal = (typeof SIGNALS)[number];

/** Why the server refuses or disconnects someone. problems.ts has the sentences. */
export const REFUSALS = [
  'gone',
  'full',
  'version',
  'removed',
  'barred',
  'replaced',
  'busy',
  'crowded',
  'foreign',
  'invalid',
  'flooding',
  'stopping',
  'unavailable',
] as const;
export type Refusal = (typeof REFUSALS)[number];

/** Who gets the seats when there are too few. */
export const TURN_RULES = ['takeTurns', 'winnerStays'] as const;
export type TurnRule = (typeof TURN_RULES)[number];

const MAX_SEATS = 8;
const shortText = (max: number): Schema<string> => v.pipe(v.string(), v.maxLength(max));
const word = (max: number): Schema<string> => v.pipe(shortText(max), v.regex(/^[\w:-]+$/));
const token = v.pipe(word(64), v.minLength(16));
const tick = whole(0, 0xffff_ffff);
const seat = whole(0, MAX_SEATS - 1);
const memberId = whole(1);
const gameNumber = whole(0, 255);
/** A time on the sender's own clock. */
const milliseconds = within(0, Number.MAX_SAFE_INTEGER);
/** A round trip in milliseconds, or 0 until it is measured. */
const latency = whole(0, 60_000);
const choice = word(40);
/** A name as a room shows it, perhaps with a number after it. */
const shownName = shortText(400);
const wave = whole(0, 1e6);
const checksum = whole(0, 0xffff_ffff);
const coordinate = within(-5000, 5000);

const address = v.pipe(v.string(), v.url());

/** What a player brings to the start of a game. */
const profile = {
  name: nameSchema,
  /** The window's width over its height. */
  aspect: within(0.1, 10),
  /** What the player has found that matters to a new run, such as relics. */
  unlocks: listOf(word(24), 32),
  /** The player's leaderboard token, so that nobody else can publish what they fly here. */
  key: v.optional(tokenSchema),
};

/** The body of the request that opens or joins a room. */
export const helloSchema = v.object({
  /** A hash of the rules and of this protocol. */
  version: shortText(64),
  /** A secret that the browser makes up, and that all its tabs share. Whoever has it has that member's place. */
  token,
  /** Identifies the tab, to tell a reconnection apart from another tab of the same browser. */
  tab: word(64),
  /** The page had been standing by for another tab, and takes over only if that has gone. */
  isStandby: v.optional(flag),
  /** Another process has already referred this request, so it must not be referred again. */
  isReferred: v.optional(flag),
  /** The process that the page was referred to, and could not reach. */
  unreachable: v.optional(address),
  ...profile,
});
export type Hello = v.InferOutput<typeof helloSchema>;

/**
 * The answer: the room's code and the path of its socket, or the address of the process to ask instead. One of several
 * processes also gives its own address, since a load balancer would send the socket to any of them.
 */
export const reservationSchema = v.union([
  v.object({ code: word(32), socket: v.string(), server: v.optional(address) }),
  v.object({ elsewhere: address }),
]);
export type Reservation = v.InferOutput<typeof reservationSchema>;

/** A mode's own options, and the seed. The mode's schema checks them again as a run starts. */
const options = v.pipe(
  v.record(word(24), v.union([v.number(), v.boolean(), word(24), listOf(word(24), 32)])),
  v.maxEntries(20),
);

/** A game, as the host has picked it and then as it is played. */
const setup = v.object({
  mode: oneOf(ONLINE_MODE_IDS),
  options,
  /** The key of a level on the room's shelf, which is sent before anything that names it. */
  level: v.optional(word(24)),
  ranked: flag,
  /** Set for a game that continues a save. The host sends the save's state just before the plan. */
  save: v.optional(v.object({ runId, ships: playerCountField, wave, mark: v.optional(oneOf(MARKS)), slowed: flag })),
});
/** A plan lacks what the server agrees for all the players as the game begins, such as the seed and the arena's shape. */
export type GamePlan = v.InferOutput<typeof setup>;
export type GameSetup = GamePlan;

const progress = {
  score: whole(),
  /** Null while the ship is not flying. */
  ship: v.nullable(v.object({ x: coordinate, y: coordinate, angle: within(-4, 4), thrust: within(-1, 1) })),
  tick,
  isOver: flag,
};
export type RaceProgress = v.InferOutput<v.ObjectSchema<typeof progress, undefined>>;

const message = <const Type extends string, Entries extends v.ObjectEntries>(
  type: Type,
  entries: Entries,
): v.ObjectSchema<{ type: v.LiteralSchema<Type, undefined> } & Entries, undefined> =>
  v.object({ type: v.literal(type), ...entries });

export const clientMessageSchema = v.variant('type', [
  /** Asks for the server's time. It is sent from frames, so silence too says that the player cannot see the game. */
  message('time', { sent: milliseconds, latency, isLooking: flag }),
  message('progress', { game: gameNumber, ...progress }),
  message('checksum', { game: gameNumber, tick, checksum, wave, isChoosing: flag }),
  message('ready', { isReady: flag, revision: whole() }),
  message('watch', { wantsToWatch: flag }),
  message('profile', profile),
  message('pause', { isPaused: flag }),
  message('choose', { game: gameNumber, choice, tick }),
  /** The label of the button that the player has in focus. */
  message('point', { label: shortText(80) }),
  message('signal', { signal: oneOf(SIGNALS) }),
  /** `standings` is by seat, for a game between rivals. */
  message('finished', { game: gameNumber, standings: v.optional(listOf(whole(), MAX_SEATS)) }),
  /** Changes teams with whoever has that seat. */
  message('swap', { seat }),
  /** The member has gone back to the lobby from a game's result. */
  message('done', { game: gameNumber }),
  /** Asks to see the last game's result again. */
  message('review', {}),
  message('leave', {}),
  // The rest are the host's.
  message('plan', { plan: setup }),
  /** Starts the plan without waiting for everyone to be ready. */
  message('begin', {}),
  message('stop', {}),
  message('remove', { member: memberId }),
  message('shuffle', {}),
  message('handicap', { member: memberId, handicap: oneOf(HANDICAPS) }),
  message('turns', { rule: oneOf(TURN_RULES) }),
  /** The games that are still to come. The first becomes the plan. */
  message('playlist', { games: listOf(setup, ROOM_LIMITS.playlist) }),
  message('clearTable', {}),
]);
export type ClientMessage = v.InferOutput<typeof clientMessageSchema>;

const memberView = v.object({
  id: memberId,
  name: shownName,
  /** Null for a watcher. */
  seat: v.nullable(seat),
  presence: oneOf(['here', 'away', 'dropped']),
  isReady: flag,
  wantsToWatch: flag,
  /** The member has left the current or last game for the lobby. */
  isDone: flag,
  handicap: oneOf(HANDICAPS),
  /** The member has no seat, and gets one in the game after. */
  isNext: flag,
  latency,
  /** The member's vote on a choice that needs every player. */
  vote: v.nullable(choice),
});
export type MemberView = v.InferOutput<typeof memberView>;

const tableRow = v.object({ member: memberId, name: shownName, points: whole(), wins: whole(), games: whole() });
export type TableRow = v.InferOutput<typeof tableRow>;

const eveningView = v.object({
  turns: oneOf(TURN_RULES),
  /** Leader first. It has everyone who has finished a game here, even if they have left. */
  table: listOf(tableRow, ROOM_LIMITS.tableRows),
  playlist: listOf(setup, ROOM_LIMITS.playlist),
  /** How many of the playlist's games have been played. With none left, the table's leader has won the evening. */
  played: whole(),
});
export type EveningView = v.InferOutput<typeof eveningView>;

const roomView = v.object({
  host: memberId,
  members: listOf(memberView, ROOM_LIMITS.members),
  plan: setup,
  /** The plan's revision. */
  revision: whole(),
  /** In a game of teams: the seat that is on the first seat's side. */
  ally: whole(1, 3),
  evening: eveningView,
  isPlaying: flag,
  /** The last game's results can be asked for. */
  hasResults: flag,
  /** A Quick match: it is open to strangers, has no host, and starts its own games. */
  isPublic: flag,
  /** Seconds until a Quick match starts its next game. */
  startsIn: v.nullable(whole(0, 60)),
});
export type RoomView = v.InferOutput<typeof roomView>;

const clock = {
  /** The server's time at which tick 0 began, had there been no pause. */
  epoch: v.number(),
  /** While the clock stands still: the tick that it stands at, and who asked. Nobody did if every player is away. */
  pause: v.nullable(v.object({ tick, by: v.nullable(memberId) })),
};
export type GameClock = v.InferOutput<v.ObjectSchema<typeof clock, undefined>>;

const chosen = { tick, seat, choice };
export type ConfirmedChoice = v.InferOutput<v.ObjectSchema<typeof chosen, undefined>>;

const game = v.object({
  number: gameNumber,
  runId,
  setup,
  /** By seat: the name of the current or last occupant. */
  names: listOf(shownName, MAX_SEATS, 1),
  /** The recipient's seat. */
  seat: v.nullable(seat),
  /** The tick at which the recipient took the seat, or null if they began the game in it. */
  seatedAt: v.nullable(tick),
  /**
   * For a game that starts from the state which was sent just before, and not from its options. `isOpening` says that this is
   * the save that the game began from. `checksum` is what this member's own game had come to at that tick, if it said.
   */
  state: v.nullable(v.object({ isOpening: flag, checksum: v.nullable(checksum) })),
  /** The autopilot has flown for more than a brief drop. */
  hadAutopilot: flag,
  /** The game is over, and is sent only for its result. */
  isClosed: flag,
  /** How often the players' games have disagreed. */
  desyncs: whole(),
  ...clock,
});
export type GameInfo = v.InferOutput<typeof game>;

export const serverMessageSchema = v.variant('type', [
  message('time', { sent: milliseconds, now: milliseconds }),
  message('progress', { seat, ...progress }),
  /** For each window of a finished racer's marks: when its inputs reached the server. */
  message('arrivals', { seat, times: listOf(v.number(), 1000) }),
  message('welcome', { member: memberId }),
  /** Another tab of this browser has the member's place. A `welcome` follows if it closes. */
  message('standby', {}),
  message('room', { room: roomView }),
  /** A game starts, is joined, or is put right after a desync. Its choices and inputs so far follow. */
  message('game', { game }),
  message('clock', clock),
  message('choice', chosen),
  /** Asks for the state at a tick, as soon as that is confirmed. */
  message('wantState', { tick }),
  /** The server has restarted, and asks for the inputs that it had confirmed from this tick on. */
  message('wantInputs', { game: gameNumber, tick }),
  /** The autopilot has now flown for more than a brief drop. */
  message('autopilot', {}),
  message('desync', { desyncs: whole() }),
  /** No game is going: the host has ended it, or it is over. */
  message('stopped', {}),
  message('point', { member: memberId, label: shortText(80) }),
  message('signal', { member: memberId, signal: oneOf(SIGNALS) }),
  message('closing', { reason: oneOf(REFUSALS) }),
]);
export type ServerMessage = v.InferOutput<typeof serverMessageSchema>;

const change = v.object({ tick, seat, input: whole(0, AUTOPILOT) });

/** The answer to `wantInputs`. `upTo` is null from a page that does not have all of those ticks. */
export const inputTailSchema = v.object({
  game: gameNumber,
  upTo: v.nullable(tick),
  changes: v.array(change),
  choices: v.array(v.object(chosen)),
});
export type InputTail = v.InferOutput<typeof inputTailSchema>;

export const hasTeams = ({ options }: Pick<GamePlan, 'options'>): boolean => options.teams === true;

export function hasHandicaps({ mode }: Pick<GamePlan, 'mode'>): boolean {
  const { online } = MODES[mode];
  return online?.kind === 'shared' && online.hasHandicaps === true;
}

export const isSamePlan = (one: GamePlan, other: GamePlan): boolean => JSON.stringify(one) === JSON.stringify(other);

export const seatsOf = ({ save, mode }: GamePlan): number => save?.ships ?? onlineSeatsOf(mode);

/** How many of a game's seats start with a bot in them. They are the last. */
export function botsIn({ mode, options }: Pick<GameSetup, 'mode' | 'options'>): number {
  return hasBots(mode) ? Number(options.bots ?? 0) : 0;
}

/** The options that start a game's run. `seats` counts bots. A race's is for one player, whoever flies it. */
export function runOptionsOf(setup: Pick<GameSetup, 'mode' | 'options'>, seats: number, level?: Level): RunOptions {
  const { mode, options } = setup;
  const { online, levelOption = 'level' } = MODES[mode];
  const players = online?.kind === 'race' ? 1 : seats - botsIn(setup);
  return { ...options, ...(level && { [levelOption]: level }), mode, players } as RunOptions;
}
