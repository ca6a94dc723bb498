import { msg } from '.';

/**
 * Why a value fails validation. `field` is a path such as "ships.0.grip.side", or the name of the whole value. The
 * first group is keyed by valibot's types of issue, so a schema needs no message of its own for those.
 */
export const REQUIREMENTS = {
  string: msg('{field} must be text'),
  number: msg('{field} must be a number'),
  integer: msg('{field} must be a whole number'),
  boolean: msg('{field} must be true or false'),
  object: msg('{field} must be an object'),
  min_value: msg('{field} must be at least {limit}'),
  max_value: msg('{field} must be at most {limit}'),
  max_length: msg('{field} is too long'),
  non_empty: msg('{field} must not be empty'),

  missing: msg('{field} is missing'),
  expected: msg('{field} must be {expected}'),
  oneOf: msg('{field} must be one of {options}'),
  list: msg('{field} must be a list'),
  maxEntries: msg('{field} must hold at most {limit, plural, one {{limit} entry} other {{limit} entries}}'),
  minEntries: msg('{field} must hold at least {limit, plural, one {{limit} entry} other {{limit} entries}}'),
  maxBytes: msg('{field} must hold at most {limit, plural, one {{limit} byte} other {{limit} bytes}}'),
  maxCharacters: msg('{field} must be at most {limit, plural, one {# character} other {# characters}}'),
  tooLarge: msg('{field} is too large'),
  base64: msg('{field} must be base64'),
  oneLine: msg('{field} must be one line, with no control characters'),
  date: msg('{field} must be a date such as 2026-12-31T18:30:00Z'),
  runId: msg('{field} must be 1 to 64 small letters, digits or dashes'),
  token: msg('{field} must be 32 to 256 letters, digits or signs'),
  picture: msg('{field} must be a JPEG or PNG data URL, or null'),
  keyCode: msg('{field} must be a key’s code, such as KeyW, ArrowUp or Space'),
  knownField: msg('{field} is not a field that this version of the game knows'),
  levelId: msg('{field} must be a level’s id: 20 small letters and digits'),
  playableLevel: msg('{field} must have a level that can be played, with that level’s id'),
  playableArena: msg('{field} must have an arena that can be played'),
  possibleTime: msg('{field} has a score that no time could give'),
  language: msg('{field} must be auto, or a language’s tag such as pt-BR'),
  knownSetting: msg('{field} is not a setting'),
  bindOnce: msg('{field} must not bind {key} to both {one} and {other}'),
  optionValue: msg('{field} must be a number, a word, true or false'),
  choiceAsText: msg('{field} must give a choice as text'),
  unitQuaternion: msg('{field} must have a z and a w whose squares add up to 1'),
  modeSection: msg('{field} lacks its "{mode}" section'),
  shipForEachPlayer: msg('{field} must list one ship for each player that its mode allows, in order'),
  seatForEachShip: msg('{field} must have one seat, and one count of wins, for each ship'),
  playerInMatch: msg('{field} must name only players who have a ship'),
  upgradeLevel: msg('{field} must not pass an upgrade’s top level'),
  kindOfReport: msg('{field} is not a kind of report'),
  routeOnMap: msg('{field} must have a route that follows its map and matches the sectors completed'),
};

/** What is being validated, and the frames that add it and the faulty value to a requirement. */
export const CONTEXTS = {
  run: msg('The run'),
  start: msg('Cannot start the run'),
  data: msg('The data'),
  level: msg('The level'),
  replayInputs: msg('The replay’s inputs'),
  custom: msg('{field} {message}'),
  within: msg('{subject}: {problem}'),
  found: msg('{problem} (found {found})'),
};
