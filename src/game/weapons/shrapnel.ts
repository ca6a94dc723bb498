import { atan2 } from '../../math/trig';
import type { Rock } from '../entities/rock';
import type { Impact } from '../events';
import type { Run } from '../run';
import { createShot, newBodyStart } from '../systems/bodies';
import { wasThrown } from '../systems/chains';
import { creditOf } from '../systems/credit';
import { beyond, polar } from '../systems/places';
import { ticks } from '../time';

export const SHARD: string = 'shard';
/** Shards by the rock's size, for the rock that was thrown and for a rock that is struck. */
const COUNTS = { thrown: [5, 9, 16], struck: [0, 2, 5] };
const FAN = 0.8;
const SPEED = { min: 32, max: 50 };
const LIFE = ticks(0.42);
const RADIUS = 0.4;
const DAMAGE = 2;

/** Breaks a rock into shards, which fan out in the direction of the impact. */
export function shatter(run: Run, rock: Rock, impact?: Impact): void {
  const { body, size, chain } = rock;
  const count = COUNTS[wasThrown(run, rock) ? 'thrown' : 'struck'][size];
  const going =
    impact && (impact.vx || impact.vy) ? atan2(impact.vy, impact.vx) : atan2(body.velocity.y, body.velocity.x);
  const state = {
    kind: SHARD,
    player: creditOf(rock).player,
    life: LIFE,
    damage: DAMAGE,
    pierce: 0,
    homing: 0,
    blast: 0,
    lastHit: 0,
    chain,
  };
  for (let at = 0; at < count; at++) {
    const angle = going + FAN * ((2 * (at + run.random.next())) / count - 1);
    const velocity = polar(angle, run.random.range(SPEED.min, SPEED.max));
    createShot(
      run,
      newBodyStart(run, { at: beyond(body.position, angle, body.radius), velocity, radius: RADIUS }),
      state,
    );
  }
}
