import { language, msg } from '../text';
import { REPLAY_FLAWS } from '../text/replays';

/** Shown in place of a name that the filter refuses. It is stored and sent as a name, and so is not translated. */
export const STAND_IN_NAME = 'Pilot';

/** Why a run is on no board. */
export const RUN_REFUSALS = {
  unreadable: msg('This is not a replay that can be read.'),
  newer: msg('The replay is from a newer version of the game than the server has.'),
  noBoard: msg('This mode has no leaderboard.'),
  ...REPLAY_FLAWS,
  slowed: msg('It was slowed: some of it was played below full speed.'),
  unranked: msg(
    'It is unranked: it was reloaded, imported, joined late, put right online, or touched by the debug tools.',
  ),
  size: msg('Its field is of a size that players cannot choose.'),
  options: msg('It has an option that its mode does not have.'),
  inputs: msg('It has inputs that no keyboard, pad, mouse or touch screen gives.'),
  dayOver: msg('It is the Daily of another day, whose board has closed.'),
  dayToCome: msg('It is the Daily of a day that has not come yet.'),
  altered: msg('It does not play out as it says.'),
  unfinished: msg('It is unfinished: the replay stops before the run is over.'),
  tooHeavy: msg('It takes more time or memory to play through than the server allows.'),
  copy: msg('This run, or a long stretch of it, was first flown or published by another player.'),
  autopilot: msg('The autopilot flew a ship for more than a brief drop.'),
  removed: msg('You have removed this run. To show it again, publish it from its replay.'),
  repeat: msg('You have already published this run.'),
};
export type RunRefusal = keyof typeof RUN_REFUSALS;

/** Every refusal that the boards' routes give. */
export const BOARD_REFUSALS = {
  ...RUN_REFUSALS,
  hidden: msg('The server’s operator has hidden this run.'),
  barred: msg('The server’s operator has barred this player from publishing.'),
  noToken: msg('The request needs the header "Authorization: Bearer TOKEN", with a token of 32 to 256 characters.'),
  replacedToken: msg('This key to the leaderboards has been replaced by a new one.'),
  badRequest: msg('The request cannot be read.'),
  tooLarge: msg('The file is larger than the limit of 1 MB.'),
  tooSlow: msg('The request took too long to arrive.'),
  noSuchRun: msg('There is no such run. It has been removed, or its link has a mistake in it.'),
  noSuchLevel: msg('There is no such level. It has been taken down, or its link has a mistake in it.'),
  unreadableLevel: msg('This is not a level that can be read.'),
  unproved: msg('The server could not play this level through.'),
  badTitle: msg('The title cannot be shown in the gallery. Give the level another.'),
  takenLevel: msg('This level is already in the game or in the gallery, as somebody else’s.'),
  hiddenLevel: msg('The server’s operator has hidden this level.'),
  tooManyLevels: msg('You have as many levels in the gallery as a player may. Take one down first.'),
  noSuchBoard: msg('There is no such board.'),
  noSuchRoute: msg('There is no such route.'),
  foreign: msg('The server takes requests only from the sites that its operator has named.'),
  busy: msg('There have been too many requests from your network. Try again in a minute.'),
  tooManyWaiting: msg('Too many of your runs are waiting to be verified. Try again in a minute.'),
  queueFull: msg('Too many runs are waiting to be verified. Try again in a few minutes.'),
  databaseFull: msg('The server’s leaderboards are full, and take no more runs until its operator makes room.'),
  unavailable: msg('The server cannot use its database at the moment.'),
};
export type BoardRefusal = keyof typeof BOARD_REFUSALS;

/** A server's refusal in the player's language. Its English `reason` may have more detail than the code's message. */
export function refusalText({ code, reason }: { code: string; reason: string }): string {
  const isTranslated = language.value.tag !== 'en' && Object.hasOwn(BOARD_REFUSALS, code);
  return isTranslated ? BOARD_REFUSALS[code as BoardRefusal]() : reason;
}

/** Failures that the game detects itself, when it gets no usable answer. */
export const BOARD_TROUBLES = {
  unreachable: msg('The server cannot be reached.'),
  badId: msg('The link is cut short or mistyped: a run’s id has twelve letters and digits.'),
  badLevelId: msg('The link is cut short or mistyped: a level’s id has twenty letters and digits.'),
  noServer: msg('This site has only the game’s files, and no server for leaderboards.'),
};
