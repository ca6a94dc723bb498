import { Color } from 'three';
import { polar } from '../../../game/systems/places';
import { hash } from '../../../math/random';
import { TAU } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { CELLS } from '../../../render/materials/atlas';
import type { Frame } from '../../../render/scene/frame';

const FIRE = new Color('#ff6418');
const FIRE_EDGE = new Color('#ffb070');
const JOINTS = 96;
/** Each spark rises from the edge for `seconds`, and then starts again somewhere else. */
const SPARKS = { count: 90, seconds: 1.6, drift: 7, rise: 9 };

const isInArena = ({ run: { arena } }: Frame, { x, y }: Point): boolean =>
  Math.abs(x) < arena.width / 2 && Math.abs(y) < arena.height / 2;

/** For a look that is all lines. */
function drawOutline(frame: Frame, radius: number): void {
  const { ribbons } = frame;
  // The ribbon opens just before its start, so that its two ends meet square.
  ribbons.tint(FIRE_EDGE, 2.4).through(radius, -0.01, 0, 0);
  for (let joint = 0; joint <= JOINTS; joint++) {
    const spot = polar((joint * TAU) / JOINTS, radius);
    ribbons.through(spot.x, spot.y, 0, isInArena(frame, spot) ? 0.4 : 0);
  }
  ribbons.through(radius, 0, 0, 0);
}

function drawSparks(frame: Frame, radius: number): void {
  const { sprites, time } = frame;
  for (let nth = 0; nth < Math.min(SPARKS.count, radius * 3); nth++) {
    const lives = time / SPARKS.seconds + hash(nth, 1);
    const [life, age] = [nth + SPARKS.count * Math.floor(lives), lives % 1];
    const spot = polar(
      hash(life, 2) * TAU + ((hash(life, 3) - 0.5) * age * 6) / radius,
      radius + age * SPARKS.drift * hash(life, 4),
    );
    if (isInArena(frame, spot))
      sprites
        .tint(age < 0.4 ? FIRE_EDGE : FIRE, 3 * (1 - age))
        .add(CELLS.spark, spot.x, spot.y, 0.2 + 0.2 * hash(life, 5), undefined, 0, age * SPARKS.rise);
  }
}

export function drawRing(frame: Frame, radius: number): void {
  if (frame.shading.isVector) drawOutline(frame, radius);
  else frame.fire.show(radius, frame.run.arena);
  if (frame.tier.hasExtras && !frame.shading.isVector) drawSparks(frame, radius);
}
