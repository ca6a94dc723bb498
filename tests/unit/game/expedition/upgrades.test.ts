import { describe, expect, test } from 'vitest';
import { install } from '../../../../src/game/modes/expedition/outfit';
import { UPGRADE_NAMES } from '../../../../src/game/modes/expedition/upgrades';
import { drop } from '../../../../src/game/systems/pickups';
import { crash, kills, quiet, shoot } from '../../../support/expedition';
import { hold, ofType, rock, speedOf } from '../../../support/game';

describe('each upgrade changes how the ship plays', () => {
  const afterShotAt =
    (spots, kind = 'meteor') =>
    (run) => {
      for (const [x, y] of spots) rock(run, 0, x, y, 0, 0, kind);
      shoot(run, 60);
      return kills(run);
    };
  const coin = (x) => (run) => {
    drop(run, { kind: 'coin', at: { x, y: 0 } });
    run.pickups[0].body.velocity.setZero();
    hold(run, 60);
    return run.mode.state.coins;
  };
  // An experiment, and its result without and with the upgrade.
  const experiments = {
    damage: [(run) => [rock(run, 2, 15, 0, 0, 0, 'iron'), shoot(run)][0].health, 5, 4.5],
    rapid: [(run) => ofType(hold(run, 168, { fire: true }), 'shotFired').length, 16, 19],
    spread: [
      afterShotAt([
        [30, 2],
        [30, -2],
      ]),
      1,
      2,
    ],
    pierce: [
      afterShotAt([
        [10, 0],
        [20, 0],
      ]),
      1,
      2,
    ],
    homing: [afterShotAt([[30, 5]]), 0, 1],
    flak: [(run) => [rock(run, 0, 20, 0), rock(run, 2, 20, 4.8, 0, 0, 'iron'), shoot(run)][1].health, 6, 5.5],
    tailGun: [afterShotAt([[-15, 0]]), 0, 1],
    coils: [afterShotAt([[52, 0]]), 0, 1],
    plating: [(run) => run.ships[0].maxHealth, 100, 125],
    armour: [crash, 84, 86],
    capacitor: [(run) => hold(run, 185, { shield: true }) && run.ships[0].shielding, false, true],
    ram: [(run) => crash(run, { shield: true }) && kills(run), 0, 1],
    nanites: [(run) => Object.assign(run.ships[0], { health: 50 }) && hold(run, 480) && run.ships[0].health, 50, 52],
    thrusters: [(run) => hold(run, 60, { thrust: 1 }) && Math.round(speedOf(run.ships[0])), 24, 30],
    magnet: [coin(14), 0, 2],
    refinery: [coin(5), 2, 3],
  };

  test.each(UPGRADE_NAMES)('%s', (name) => {
    const [experiment, without, fitted] = experiments[name];
    const run = quiet();
    install(run, run.mode.state, name);
    expect([experiment(quiet()), experiment(run)]).toEqual([without, fitted]);
  });
});
