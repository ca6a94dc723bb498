// What a field that fails validation is told. `validate` puts the subject and the field's path in front:
// "The run: ships.0.grip.side must be 1 or -1".

export const REQUIREMENTS = {
  text: 'must be text',
  shorter: 'is too long',
  smaller: 'is too large',
  sign: 'must be 1 or -1',
  optionValue: 'must be a number, a word, true or false',
  choiceAsText: 'must give a choice as text',
  unitQuaternion: 'must have a z and a w whose squares add up to 1',
  exactly: (value: number): string => `must be ${value}`,
  either: (one: number, other: number): string => `must be ${one} or ${other}`,
  modeSection: (mode: string): string => `lacks its "${mode}" section`,
  shipForEachPlayer: 'must list one ship for each player that its mode allows, in order',
  seatForEachShip: 'must have one seat, and one count of wins, for each ship',
  playerInMatch: 'must name only players who have a ship',
  upgradeLevel: 'must not pass an upgrade’s top level',
  kindOfReport: 'is not a kind of report',
  routeOnMap: 'must have a route that follows its map and matches the sectors completed',
};

/** What is being validated. */
export const SUBJECTS = {
  run: 'The run',
  start: 'Cannot start the run',
  replayInputs: 'The replay’s inputs',
};
