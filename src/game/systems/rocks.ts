import { clamp } from '../../math/scalar';
import { atan2, sin, TAU } from '../../math/trig';
import type { Point } from '../../math/wrap';
import type { Rock } from '../entities';
import { LARGE, ROCK_KINDS, ROCK_RADII, type RockKindName } from '../entities/rock';
import type { Run } from '../run';
import { bearing, beyond, entrySpot, polar } from './places';
import { addRock } from './spawn';

/** A large rock drifts in from the edge, clear of every ship. */
export function driftIn(run: Run, kind: RockKindName): Rock {
  const { rockMinSpeed } = run.tuning;
  const spot = entrySpot(run, ROCK_RADII[LARGE]);
  // Never along the edge itself, where it would stay cut in two.
  const heading = (Math.floor(run.random.range(0, 4)) + run.random.range(0.2, 0.8)) * (TAU / 4);
  return addRock(run, kind, LARGE, spot, polar(heading, run.random.range(rockMinSpeed, rockMinSpeed * 1.7)));
}

/** A rock comes in from the edge, straight at a spot. */
export function hurlAt(run: Run, kind: RockKindName, size: number, target: Point, speed: number): Rock {
  const spot = entrySpot(run, ROCK_RADII[size]);
  return addRock(run, kind, size, spot, polar(bearing(run, spot, target), speed));
}

/** The pieces start side by side, never inside each other, and fan out faster than the rock they came from. */
export function scatterPieces(run: Run, rock: Rock): void {
  const pieces = ROCK_KINDS[rock.kind].pieces[rock.size - 1] ?? 0;
  if (pieces === 0) return;
  const size = Math.max(0, rock.size - ROCK_KINDS[rock.kind].shrink);
  const { position, velocity } = rock.body;
  const { rockMinSpeed, rockMaxSpeed } = run.tuning;
  const sideways = atan2(velocity.y, velocity.x) + TAU / 4;
  const ring = (ROCK_RADII[size] * 1.02) / sin(Math.PI / pieces);
  for (let piece = 0; piece < pieces; piece++) {
    const outward = sideways + (piece * TAU) / pieces;
    const kick = polar(outward + run.random.spread(0.5), run.random.range(4, 10));
    const heading = atan2(velocity.y + kick.y, velocity.x + kick.x);
    const speed = clamp(velocity.length() * run.random.range(1.1, 1.5) + 1, rockMinSpeed, rockMaxSpeed);
    addRock(run, rock.kind, size, beyond(position, outward, ring), polar(heading, speed)).fragment = true;
  }
}
