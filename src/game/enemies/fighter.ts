import { atan2, length, wrapAngle } from '../../math/trig';
import { offset } from '../../math/wrap';
import type { Enemy } from '../entities/enemy';
import type { Run } from '../run';
import { beyond } from '../systems/places';
import { ticks } from '../time';
import { firePlasma } from '../weapons/plasma';
import type { EnemyKind } from './kind';
import { attachedEnemy, cruise, lockAim, reload, sideOf, sightPrey, turnTo } from './moves';

const FLYING = { speed: 16, grip: 2.4 };
const TURN = 1.7;
/** A fighter veers off within `BREAK_OFF` of its prey, and attacks only with its nose within `CONE` radians. */
const BREAK_OFF = 15;
const CONE = 0.5;
/** A wingman makes up this share of the way to its place in a second, and flies no faster than this. */
const STATION = { rate: 2.2, fastest: 27, grip: 4 };
const DART = { kind: 'dart', speed: 23, seconds: 1.4 } as const;
const RELOAD = 2.2;
/** Wingmen who lose their leader hold their fire for this long. */
const CONFUSION = ticks(1.6);

function keepStation(run: Run, fighter: Enemy, { body, angle }: Enemy): void {
  const place = beyond(body.position, angle + fighter.mount, fighter.out * body.radius);
  const gap = offset(fighter.body.position, place, run.plane.size);
  const [x, y] = [body.velocity.x + gap.x * STATION.rate, body.velocity.y + gap.y * STATION.rate];
  cruise(fighter, atan2(y, x), { speed: Math.min(STATION.fastest, length(x, y)), grip: STATION.grip });
  turnTo(fighter, angle, 2 * TURN);
}

/** Flies in a V behind a leader, and strafes. */
export const FIGHTER: EnemyKind<'fighter'> = {
  name: 'fighter',
  radius: 1.25,
  mass: 1.8,
  health: 2,
  points: 150,
  build: 'solid',
  warning: ticks(0.5),
  crashDamage: 9,
  signs: { reach: 8 },
  steer(run, fighter) {
    const [prey, leader] = [sightPrey(run, fighter), attachedEnemy(run, fighter)];
    if (leader) keepStation(run, fighter, leader);
    else {
      turnTo(fighter, prey.bearing + (prey.distance < BREAK_OFF ? sideOf(fighter) * 1.6 : 0), TURN);
      cruise(fighter, fighter.angle, FLYING);
    }
    if (!leader && fighter.attachedTo !== 0) {
      fighter.attachedTo = 0;
      fighter.lines = 0;
      fighter.cooldown = FIGHTER.warning + CONFUSION;
    }
    if (fighter.cooldown === FIGHTER.warning + 1 && Math.abs(wrapAngle(prey.bearing - fighter.angle)) > CONE)
      fighter.cooldown++;
    lockAim(run, fighter);
    if (fighter.cooldown > 0) return;
    firePlasma(run, fighter, { ...DART, angle: fighter.aim });
    reload(fighter, RELOAD);
  },
};
