import * as v from 'valibot';
import { MODES, modeOf } from '../game/modes';
import type { SeatTally } from '../game/modes/definition';
import { MAX_PLAYERS } from '../game/players';
import type { ReadonlyRun } from '../game/readonly-run';
import { listOf, whole } from '../schema/fields';

/** By seat: its tally when its present player or bot took it over, or null if they began in it. */
export type Takeovers = (SeatTally | null)[];

const tally = v.object({ round: whole(1), wins: whole(), kills: whole(), throws: whole(), catches: whole() });
export const takeoversSchema = listOf(v.nullable(tally), MAX_PLAYERS);

/** The rules count by seat, whoever is in it. This notes each change of hands, so that the results can count by player. */
export class TakeoverWatch {
  private readonly wasBot: unknown[];
  readonly takeovers: Takeovers;

  constructor(
    private readonly run: ReadonlyRun,
    earlier: Takeovers = [],
  ) {
    this.wasBot = run.ships.map(({ player }) => run.mode.rules.isBot?.(player));
    this.takeovers = run.ships.map(({ player }) => earlier[player] ?? null);
  }

  /** Call after each tick. */
  follow(): void {
    const { run, wasBot } = this;
    for (let player = 0; player < wasBot.length; player++) {
      const isBot = run.mode.rules.isBot?.(player);
      if (isBot !== wasBot[player])
        this.takeovers[player] = MODES[modeOf(run)].seatTally?.(run.mode.state, player) ?? null;
      wasBot[player] = isBot;
    }
  }
}
