import type { ReadonlyShip } from '../../game/entities/ship';
import type { ReadonlyRun } from '../../game/readonly-run';
import { TICK_SECONDS } from '../../game/time';
import { smoothstep } from '../materials/noise';

/** The length of each animation. None changes where the ship really is. */
const SECONDS = { arrive: 0.42, leave: 0.3, roll: 0.9 };
type Move = keyof typeof SECONDS;

export interface Staging {
  /** Offsets along the ship's nose, and up. */
  ahead: number;
  z: number;
  stretch: number;
  roll: number;
}

export const PLAIN: Staging = { ahead: 0, z: 0, stretch: 1, roll: 0 };

const MOVES: Record<Move, (spent: number) => Staging> = {
  arrive: (spent) => ({
    ...PLAIN,
    ahead: -22 * (1 - spent) ** 4,
    z: 5 * (1 - spent) ** 3,
    stretch: 1 + 5 * (1 - spent) ** 4,
  }),
  leave: (spent) => ({ ...PLAIN, ahead: 34 * spent ** 3 - Math.sin(spent * Math.PI), stretch: 1 + 9 * spent ** 2 }),
  roll: (spent) => ({ ...PLAIN, z: 2.2 * Math.sin(spent * Math.PI) ** 2, roll: 2 * Math.PI * smoothstep(0, 1, spent) }),
};

/** One ship's arrivals, its jumps away, and its roll over a cleared field. */
export class ShipStaging {
  /** Where the ship last flew, which is where it is seen to leave from. */
  readonly last = { x: 0, y: 0, angle: 0 };
  private wasFlying: boolean | undefined;
  private move: { name: Move; born: number } | undefined;

  observe(run: ReadonlyRun, ship: ReadonlyShip): void {
    const isFlying = ship.status === 'flying';
    const born = (run.tick - 1) * TICK_SECONDS;
    if (isFlying && (this.wasFlying === false || run.tick === 1)) this.move = { name: 'arrive', born };
    else if (this.wasFlying && ['jumping', 'docked'].includes(ship.status)) this.move = { name: 'leave', born };
    else if (isFlying && run.events.some(({ type }) => type === 'waveCleared')) this.move = { name: 'roll', born };
    if (isFlying) Object.assign(this.last, { x: ship.body.position.x, y: ship.body.position.y, angle: ship.angle });
    this.wasFlying = isFlying;
  }

  /** Returns undefined if the ship is not visible. */
  at(ship: ReadonlyShip, time: number): Staging | undefined {
    const { move } = this;
    const spent = move ? Math.max(0, time - move.born) / SECONDS[move.name] : 1;
    if (move && spent < 1 && (move.name === 'leave') !== (ship.status === 'flying')) return MOVES[move.name](spent);
    return ship.status === 'flying' ? PLAIN : undefined;
  }
}
