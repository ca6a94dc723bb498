import { msg } from '.';

/** Why a run cannot be started. */
export const RUN_ERRORS = {
  maxPlayers: msg('{mode} is for {limit, plural, =1 {one player} one {at most # player} other {at most # players}}'),
  shipsInMatch: msg('players and bots must make 2 to 4 ships (found {ships})'),
  shipsInTeams: msg('teams need 4 ships, counting bots (found {ships})'),
  wrongStarts: msg('it must have {count, plural, =1 {one ship} other {# starts}} to start from (found {found})'),
  noGoal: msg('it has no goal: give it a target, a pod or an exit'),
  tooFewDocks: msg('it must have a dock for each pod (found {pods} pods and {docks} docks)'),
  twoRivers: msg('it may have only one river'),
  tooManyFields: msg('it may have at most {limit} suns, wells, currents, portals, turrets and patrols in all'),
  tooManyLinks: msg('it may have at most {limit} lines from switches to gates and lasers'),
  noProof: msg('The level has no proof to play.'),
  proofFails: msg('The proof does not clear the level.'),
  proofMistimed: msg('The proof states {stated} ticks, and clears the level in {actual}.'),
  proofTooLong: msg('A level with this many pieces must be cleared within {seconds} seconds.'),
  botsCannotFight: msg('Bots could not fight a round to its end here. Give the ships more room to reach each other.'),
  piledPieces: msg('it has more pieces in one place than there is room for'),
  outsideLevel: msg('pieces.{index} ({type}) is outside the level'),
  shipInside: msg('the ship starts inside pieces.{index} ({type})'),
};

/** Only a programmer can cause these, so they are not translated. */
export const MISUSES = {
  axisNotANumber: (axis: string, found: unknown): string => `The input: ${axis} must be a number (found ${found})`,
  foreignCheckpoint: 'The checkpoint is of another simulation',
};

/** What was changed in an edited save, so that it can be played. `field` is a path. */
export const REPAIRS = {
  arenaSize: msg('{field} is not a size that this mode is played at, and is set to one.'),
  noDock: msg('{field} is docked where there is no dock to leave, and is set to flying.'),
  noTether: msg('{field} is on a ship that cannot use a tether, and is let go.'),
  unbreakableRock: msg('{field} is one that this mode has no way to break, and is set to stone.'),
  unbreakableEnemy: msg('{field} is one that this mode has no way to break, and is left out.'),
  orphanedPart: msg('{field} is nothing that has parts, so this one falls away.'),
  notAPart: msg('{field} is set to 0: only a part has one.'),
  noWeakPoint: msg('{field} is a {value} with no weak point, and will grow one.'),
  repeatedId: msg('{field} is used twice, and is set to {value}.'),
  aboveMaxHealth: msg('{field} is above maxHealth, and is set to {value}.'),
  aboveRockHealth: msg('{field} is above a whole rock’s, and is set to {value}.'),
  otherMode: msg('{field} belongs to another mode, and is ignored.'),
  tuned: msg('{field} changes the rules, so the run is unranked.'),
};
