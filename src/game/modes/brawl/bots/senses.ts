import { hash } from '../../../../math/random';
import { atan2, length, wrapAngle } from '../../../../math/trig';
import type { Point } from '../../../../math/wrap';
import { offset } from '../../../../math/wrap';
import type { ReadonlyEntity } from '../../../entities';
import type { ReadonlyShip } from '../../../entities/ship';
import { MAX_PLAYERS } from '../../../players';
import { TICK_SECONDS } from '../../../time';
import type { ReadonlyBrawlState } from '../state';
import { areRivals } from '../state';
import type { ReadonlyBrawlRun } from '../tuning';
import type { Skill } from './skills';

/** A person makes up for about half of their delay by expecting things to go on as they are. */
const LAG_SHARE = 0.5;

export interface Sighting<T> extends Point {
  entity: T;
  distance: number;
}

/** One bot's view of one tick: only what is on the screen, with opponents as they were a moment ago. */
export class Senses {
  readonly rivals: Sighting<ReadonlyShip>[];

  constructor(
    readonly run: ReadonlyBrawlRun,
    readonly state: ReadonlyBrawlState,
    readonly ship: ReadonlyShip,
    readonly skill: Readonly<Skill>,
  ) {
    this.rivals = run.ships
      .filter(({ status, player }) => status === 'flying' && areRivals(state, player, ship.player))
      .map((rival) => this.sight(rival, skill.reaction * TICK_SECONDS * LAG_SHARE))
      .sort((a, b) => a.distance - b.distance);
  }

  sight<T extends ReadonlyEntity>(entity: T, secondsAgo = 0): Sighting<T> {
    const { position, velocity } = entity.body;
    const now = offset(this.ship.body.position, position, this.run.plane.size);
    const [x, y] = [now.x - velocity.x * secondsAgo, now.y - velocity.y * secondsAgo];
    return { entity, x, y, distance: length(x, y) || 1 };
  }

  /** A number in 0…1 that is fixed for this bot and this occasion, so a bot needs no memory. */
  roll(occasion: number, salt: number): number {
    return hash((this.run.seed % 0x10000) * 0x8003 + occasion * MAX_PLAYERS + this.ship.player, salt);
  }

  /** A `roll` that changes once every `ticks`. Each bot's changes come at different ticks. */
  periodicRoll(ticks: number, salt: number): number {
    return this.roll(Math.floor((this.run.tick + this.roll(this.state.round, salt) * ticks) / ticks), salt);
  }

  /** Ticks by which a press is off on one occasion. Small errors are the commoner. */
  mistiming(occasion: number, salt: number): number {
    return (this.roll(occasion, salt) - this.roll(occasion, salt + 100)) * this.skill.mistiming * 1.5;
  }

  /** The angle through which the bot would have to turn to face a spot. */
  turnTo({ x, y }: Point): number {
    return wrapAngle(atan2(y, x) - this.ship.angle);
  }
}
