import { TAU } from '../../math/trig';
import { inLine } from '../entities/lobes';
import { release } from '../systems/spawn';
import { ticks } from '../time';
import { FIGHTER } from './fighter';
import type { EnemyKind } from './kind';
import { MITE } from './mite';
import { hasRoom, reload, sightPrey, standOff, turnTo } from './moves';

const CRUISING = { range: 20, circling: 0.7, speed: 5, grip: 0.8 };
const TURN = 0.5;
/** What a carrier launches from each flank, by turns. */
const BROODS = [
  { kind: MITE, count: 3 },
  { kind: FIGHTER, count: 1 },
];
const LAUNCH = { splay: 0.4, speed: 16 };
const MAX_ENEMIES = 26;
const RELOAD = 3.2;

/** Has no guns, and launches mites and fighters for as long as it is left alone. */
export const CARRIER: EnemyKind<'carrier'> = {
  name: 'carrier',
  radius: 4.8,
  lobes: inLine([-0.55, 0.05, 0.65], 0.68),
  mass: 160,
  health: 24,
  points: 1200,
  build: 'solid',
  warning: ticks(1.1),
  range: 34,
  scrap: [2, 1],
  steer(run, carrier) {
    turnTo(carrier, standOff(carrier, sightPrey(run, carrier), CRUISING), TURN);
    if (carrier.cooldown > 0) return;
    const { kind, count } = BROODS[carrier.attacks % BROODS.length];
    for (const side of hasRoom(run, MAX_ENEMIES) ? [-1, 1] : [])
      for (let nth = 0; nth < count; nth++)
        release(run, carrier, {
          kind,
          angle: carrier.angle + side * (TAU / 4 + nth * LAUNCH.splay),
          speed: LAUNCH.speed,
        });
    reload(carrier, RELOAD);
  },
};
