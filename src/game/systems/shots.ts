import { clamp } from '../../math/scalar';
import { atan2, wrapAngle } from '../../math/trig';
import type { Shot } from '../entities/shot';
import type { Run } from '../run';
import { TICK_SECONDS } from '../time';
import { openTargets } from './armour';
import { bearing, beyond, nearest, polar } from './places';

const HOMING_RANGE = 16;

function home(run: Run, shot: Shot): void {
  const { position, velocity } = shot.body;
  const heading = atan2(velocity.y, velocity.x);
  const ahead = { to: beyond(position, heading, HOMING_RANGE / 2), within: HOMING_RANGE };
  const target = nearest(run, openTargets(run), ahead) ?? nearest(run, run.rocks, ahead);
  if (!target) return;
  const limit = shot.homing * TICK_SECONDS;
  const turn = clamp(wrapAngle(bearing(run, position, target.body.position) - heading), -limit, limit);
  const { x, y } = polar(heading + turn, velocity.length());
  velocity.set(x, y, 0);
}

export function ageShots(run: Run): void {
  for (const shot of run.shots) {
    if (shot.life <= 1) run.plane.remove(shot.body);
    else shot.life--;
    if (shot.homing > 0) home(run, shot);
  }
}

export function removeHostileShots(run: Run): void {
  for (const shot of run.shots) if (shot.player === null) run.plane.remove(shot.body);
}
