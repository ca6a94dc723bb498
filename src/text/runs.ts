/** Why a run cannot be started, stepped or rewound. */
export const RUN_ERRORS = {
  onePlayerOnly: (subject: string, mode: string): string => `${subject}: ${mode} is for one player`,
  tooManyPlayers: (subject: string, mode: string, most: number): string =>
    `${subject}: ${mode} is for at most ${most} players`,
  shipsInMatch: (found: number): string => `players and bots must make 2 to 4 ships (found ${found})`,
  shipsInTeams: (found: number): string => `teams need 4 ships, counting bots (found ${found})`,
  axisNotANumber: (axis: string, found: unknown): string => `The input: ${axis} must be a number (found ${found})`,
  foreignCheckpoint: 'The checkpoint is of another simulation',
};

/** What was changed in an edited save, so that it can be played. The field's path goes in front. */
export const REPAIRS = {
  arenaSize: 'is not a size that this mode is played at, and is set to one',
  noDock: 'is docked where there is no dock to leave, and is set to flying',
  noTether: 'is on a ship that cannot use a tether, and is let go',
  unbreakableRock: 'is one that this mode has no way to break, and is set to stone',
  unbreakableEnemy: 'is one that this mode has no way to break, and is left out',
  orphanedPart: 'is nothing that has parts, so this one falls away',
  notAPart: 'is set to 0: only a part has one',
  noWeakPoint: (kind: string): string => `is a ${kind} with no weak point, and will grow one`,
  repeatedId: (id: number): string => `is used twice, and is set to ${id}`,
  aboveMaxHealth: (health: number): string => `is above maxHealth, and is set to ${health}`,
  aboveRockHealth: (health: number): string => `is above a whole rock’s, and is set to ${health}`,
  otherMode: 'belongs to another mode, and is ignored',
};
