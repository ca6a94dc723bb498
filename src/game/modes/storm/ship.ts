import type { Ship } from '../../entities/ship';
import type { ShipSpec } from '../../entities/ship-spec';
import { classicSpec } from '../../entities/ship-spec';
import { explode } from '../../systems/damage';
import { addShips, heal, launch } from '../../systems/lives';
import { ticks } from '../../time';
import { CLEARING } from './field';
import type { StormRun, StormTuning } from './tuning';

/** The life in use, and always one to spare. */
const LIVES = 2;
const BARRELS = 2;
const SHOT_LIMIT = 100;
const RAM_DAMAGE = 1;
const RETURN_BLAST = { radius: CLEARING, damage: 1, player: null, hurtsShips: false };

export function addStormShip(run: StormRun): void {
  addShips(run, { players: 1, lives: LIVES, health: run.tuning.stormHealth });
  run.ships[0].protection = ticks(run.tuning.respawnProtection);
}

export function stormSpec(tuning: Readonly<StormTuning>): ShipSpec {
  const spec = classicSpec(tuning);
  spec.topSpeed *= tuning.stormTopSpeedShare;
  spec.coastHalfLife *= tuning.stormCoastShare;
  spec.shieldSeconds = tuning.stormShieldSeconds;
  spec.shieldRecharge = tuning.stormShieldRecharge;
  spec.shotSpeed *= tuning.stormShotSpeedShare;
  spec.shotLife *= tuning.stormShotLifeShare;
  spec.holdGap *= tuning.stormShotGapShare;
  spec.tapGap = spec.holdGap;
  spec.barrels = BARRELS;
  spec.shotLimit = SHOT_LIMIT;
  spec.ramDamage = RAM_DAMAGE;
  spec.jumpRecharge = 0;
  return spec;
}

/** The hull mends, and a wrecked ship blasts its way back in where it fell. */
export function tendShip(run: StormRun, ship: Ship, wreckSeconds: number): void {
  const { position } = ship.body;
  if (ship.status === 'flying' && run.tick % ticks(run.tuning.stormMendingGap) === 0) heal(ship, 1);
  if (ship.status !== 'wrecked' || ship.since < ticks(wreckSeconds)) return;
  ship.health = ship.maxHealth;
  ship.shield = 1;
  launch(run, ship, { x: position.x, y: position.y });
  explode(run, position, RETURN_BLAST);
}
