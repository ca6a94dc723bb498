import * as v from 'valibot';
import { whole } from '../schema/fields';

/** The most that any mode may seat, and that a save or a replay can hold. Each mode gives its own limit, `maxPlayers`. */
export const MAX_PLAYERS = 4;

/** A player is the number of a seat, from 0. It is also the place of that player's ship in `run.ships`, and input in a tick. */
export const playerField = whole(0, MAX_PLAYERS - 1);
/** Null stands for nobody: an enemy, or chance. */
export const playerOrNobodyField = v.nullable(playerField);
export const playerCountField = whole(1, MAX_PLAYERS);
