import type { Color } from 'three';
import { isThrownByPlayer } from '../../game/entities';
import type { ReadonlyRock } from '../../game/entities/rock';
import { creditOf } from '../../game/systems/credit';
import { isHeld } from '../../game/tether/loads';
import { TICK_SECONDS } from '../../game/time';
import { clamp } from '../../math/scalar';
import type { EffectKit } from '../effects/kit';
import { CELLS } from '../materials/atlas';
import type { Frame } from '../scene/frame';
import { shadeBehind } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';
import { ROCK_LOOKS } from './rock-looks';

/** A wake is as long as so many seconds of the rock's flight, within these many of its radii. */
const SECONDS = { dust: 1, fire: 2.2, thrown: 0.4 };
const RADII = { shortest: 3, longest: 11 };
const JOINTS = 8;
/** Dust comes in strands. Fire is one body, with a hotter heart. */
const STRANDS = {
  dust: [
    { width: 1.5, length: 0.7, across: 0 },
    { width: 0.35, length: 1, across: 0.45 },
    { width: 0.3, length: 0.85, across: -0.5 },
  ],
  fire: [
    { width: 1.6, length: 1, across: 0 },
    { width: 0.8, length: 0.6, across: 0 },
  ],
  thrown: [{ width: 1.25, length: 1, across: 0 }],
};
/** A thrown rock's wake fades over its last ticks, as it becomes an ordinary rock again. */
const FADING_TICKS = 20;

interface Wake {
  style: keyof typeof STRANDS;
  color: Color;
  strength: number;
}

function drawWake(
  frame: Frame,
  { id, body, born }: ReadonlyRock,
  { x, y, style, color, strength }: Wake & { x: number; y: number },
): void {
  const { ribbons, sprites, time, shading } = frame;
  const { velocity, radius } = body;
  const speed = velocity.length() || 1;
  const backX = -velocity.x / speed;
  const backY = -velocity.y / speed;
  const flown = born === 0 ? Infinity : Math.max(0, time - born * TICK_SECONDS) * speed;
  const reach = Math.min(flown, clamp(speed * SECONDS[style], RADII.shortest * radius, RADII.longest * radius));
  for (const [nth, { width, length, across }] of STRANDS[style].entries()) {
    ribbons.tint(color, 0).through(x - backX * radius, y - backY * radius, -radius * 0.4, 0);
    for (let joint = 0; joint <= JOINTS; joint++) {
      const share = joint / JOINTS;
      const along = reach * length * share;
      const aside = radius * (across + share * 0.22 * Math.sin(along * 0.7 - time * 5 + id + nth * 2));
      const halfWidth = joint === JOINTS ? 0 : radius * width * (1 - share * 0.5);
      ribbons.tint(color, strength * shading.look.trail * (1 - share) ** 2);
      ribbons.through(x + backX * along - backY * aside, y + backY * along + backX * aside, -radius * 0.4, halfWidth);
    }
  }
  if (style !== 'dust')
    sprites
      .tint(color, 0.3 * strength)
      .add(CELLS.glow, x - backX * radius * 0.6, y - backY * radius * 0.6, radius * 1.9);
}

/** What a player has hurled trails that player's colour, which also says that it is harmless. */
function wakeOf({ run, rig, tier, shading, style: { hidesDecor } }: Frame, rock: ReadonlyRock): Wake | undefined {
  const { color, strength, burns } = ROCK_LOOKS[rock.kind].wake;
  if (isThrownByPlayer(rock)) {
    if (isHeld(run, rock)) return undefined;
    const power = (rock.fragment ? 0.5 : 1.5) * Math.min(1, rock.hurled / FADING_TICKS);
    return { style: 'thrown', color: shading.sideColor(creditOf(rock).player), strength: power };
  }
  if (burns) return { style: 'fire', color, strength };
  return rig.showsWholeField && tier.hasExtras && !hidesDecor ? { style: 'dust', color, strength } : undefined;
}

export function observeWakes(rocks: readonly ReadonlyRock[], kit: EffectKit): void {
  for (const rock of rocks) {
    const { burns, color } = ROCK_LOOKS[rock.kind].wake;
    if (burns && !isThrownByPlayer(rock)) kit.blaze(rock.body, color);
  }
}

/** Where the whole field is in view rocks are small, so each is also set off from the sky. */
export function drawWakes(frame: Frame, rocks: readonly ReadonlyRock[]): void {
  const { shading, viewport, alpha } = frame;
  if (shading.isVector) return;
  for (const rock of rocks) {
    const wake = rock.body.removed ? undefined : wakeOf(frame, rock);
    if (!wake) continue;
    const { radius } = rock.body;
    viewport.each(drawnX(rock, alpha), drawnY(rock, alpha), radius * RADII.longest, (x, y) => {
      if (wake.style === 'dust') shadeBehind(frame, wake.color, x, y, radius * 1.5 + 1.2);
      drawWake(frame, rock, { x, y, ...wake });
    });
  }
}
