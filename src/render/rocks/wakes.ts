import type { ReadonlyRock } from '../../game/entities/rock';
import type { ReadonlyRun } from '../../game/readonly-run';
import { TICK_SECONDS } from '../../game/time';
import type { EffectKit } from '../effects/kit';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { setOff } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';
import { ROCK_LOOKS } from './rock-looks';

/** A wake is as long as this much of the rock's flight, within these many of its radii. */
const WAKE = { seconds: 1, shortest: 3, longest: 11 };
const JOINTS = 8;
const STRANDS = [
  { width: 1.5, length: 0.7, across: 0 },
  { width: 0.35, length: 1, across: 0.45 },
  { width: 0.3, length: 0.85, across: -0.5 },
];

function drawWake(frame: Frame, { id, kind, body, born }: ReadonlyRock, x: number, y: number): void {
  const { ribbons, sprites, time, shading } = frame;
  const { velocity, radius } = body;
  const { color, strength, burns } = ROCK_LOOKS[kind].wake;
  const speed = velocity.length() || 1;
  const [backX, backY] = [-velocity.x / speed, -velocity.y / speed];
  const grown = born === 0 ? 1 : Math.min(1, Math.max(0, time - born * TICK_SECONDS));
  const reach =
    grown * Math.min(WAKE.longest * radius, Math.max(WAKE.shortest * radius, speed * WAKE.seconds * (burns ? 2.2 : 1)));
  for (const [nth, { width, length, across }] of STRANDS.entries()) {
    ribbons.tint(color, 0).through(x - backX * radius, y - backY * radius, -radius, 0);
    for (let joint = 0; joint <= JOINTS; joint++) {
      const share = joint / JOINTS;
      const along = reach * length * share;
      const aside = radius * (across + share * 0.22 * Math.sin(along * 0.7 - time * 5 + id + nth * 2));
      ribbons
        .tint(color, strength * shading.look.trail * grown * (1 - share) ** (burns ? 3 : 2))
        .through(
          x + backX * along - backY * aside,
          y + backY * along + backX * aside,
          -radius,
          joint === JOINTS ? 0 : radius * width * (1 - share * 0.4),
        );
    }
  }
  if (burns)
    sprites.tint(color, 0.3 * grown).add(CELLS.glow, x - backX * radius * 0.6, y - backY * radius * 0.6, radius * 1.9);
}

/** Takes in one tick: what burns sheds fire and sparks. */
export function observeWakes(run: ReadonlyRun, kit: EffectKit): void {
  if (!run.mode.openSpace) return;
  for (const { kind, body } of run.rocks) if (ROCK_LOOKS[kind].wake.burns) kit.blaze(body, ROCK_LOOKS[kind].wake.color);
}

/** Where the whole field is in view rocks are small, so each is set off from the sky, and a wake shows where it is going. */
export function drawWakes(frame: Frame): void {
  const { run, rig, tier, shading, viewport, alpha } = frame;
  if (!(rig.fixed || run.mode.openSpace) || shading.isVector) return;
  for (const rock of run.rocks) {
    const { radius } = rock.body;
    const { wake } = ROCK_LOOKS[rock.kind];
    if (!tier.hasHaze && !wake.burns) continue;
    viewport.each(drawnX(rock, alpha), drawnY(rock, alpha), radius * WAKE.longest, (x, y) => {
      if (tier.hasHaze) setOff(frame, wake.color, x, y, radius * 1.5 + 1.2);
      drawWake(frame, rock, x, y);
    });
  }
}
