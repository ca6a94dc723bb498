// Shows who owns what. Each ship and each live rock has its owner's colour and number.

import { Color } from 'three';
import { isThrownByPlayer } from '../../../game/entities';
import type { ReadonlyRock } from '../../../game/entities/rock';
import { ROCK_KINDS } from '../../../game/entities/rock';
import type { ReadonlyShip } from '../../../game/entities/ship';
import { flightOf } from '../../../game/modes/brawl/flights';
import { isGhost } from '../../../game/modes/brawl/ghosts';
import type { ReadonlyBrawlState } from '../../../game/modes/brawl/state';
import type { ReadonlyBrawlRun } from '../../../game/modes/brawl/tuning';
import { signsOf } from '../../../game/modes/brawl/view';
import { SHIP_HARM_SHARE } from '../../../game/systems/damage';
import { beyond } from '../../../game/systems/places';
import { TAU } from '../../../math/trig';
import type { Point } from '../../../math/wrap';
import { modelOf, shipScale } from '../../../render/entities/ships';
import { CELLS } from '../../../render/materials/atlas';
import { eachOwnImage, type Frame } from '../../../render/scene/frame';
import { drawnShip, drawnX, drawnY } from '../../../render/scene/interpolation';
import type { NumberSign } from './numbers';
import { drawNumber, NUMBER, numberAt, withoutOverlaps } from './numbers';

const WHITE = new Color('#ffffff');
const FLAME = new Color('#ff5a1c');
/** A ghost must never be taken for a ship that is still in the fight. */
const GHOST_LIGHT = { own: 0.3, other: 0.1 };
const CATCH_DASHES = 20;
const SPARE_HULL = { plates: 6, out: 2.9 };

function drawDashedRing(
  { sprites }: Frame,
  at: Point,
  radius: number,
  { dashes, turned, width }: { dashes: number; turned: number; width: number },
): void {
  for (let nth = 0; nth < dashes; nth++) {
    const angle = turned + (nth * TAU) / dashes;
    const { x, y } = beyond(at, angle, radius);
    sprites.add(CELLS.line, x, y, (radius * TAU * 0.36) / dashes, width, angle + Math.PI / 2);
  }
}

function drawGhost(frame: Frame, ship: ReadonlyShip, at: Point): void {
  const { run, models, shading, rig } = frame;
  const scale = ship.body.radius * shipScale(rig) * 0.8;
  const accent = shading
    .sideColor(ship.player)
    .clone()
    .multiplyScalar(GHOST_LIGHT[frame.viewpoint.owns(ship.player) ? 'own' : 'other']);
  models.add(modelOf(run, ship), at.x, at.y, { scale, heading: ship.angle, z: -1, accent, isGhost: true });
}

function drawShipSigns(frame: Frame, state: ReadonlyBrawlState, ship: ReadonlyShip, at: Point): void {
  const { run, viewpoint, sprites, shading, time } = frame;
  const { hasSpareHull, burn, flungBy, catching } = signsOf(run as ReadonlyBrawlRun, state, ship);
  const color = shading.sideColor(ship.player);
  sprites.tint(color, 0.45).add(CELLS.glow, at.x, at.y, 3.4);
  // A thin ring says that the shield is ready, which a rival needs to know as much as its owner does.
  if (ship.shield === 1) sprites.tint(color, 0.6).add(CELLS.circle, at.x, at.y, 2.6);
  if (hasSpareHull) {
    sprites.tint(WHITE, 1.3);
    drawDashedRing(frame, at, SPARE_HULL.out, { dashes: SPARE_HULL.plates, turned: time * 1.5, width: 0.5 });
  }
  if (burn > 0) sprites.tint(FLAME, burn * 2.2).add(CELLS.fire, at.x, at.y, 2 + burn * 1.6, undefined, time * 5);
  if (flungBy !== null) sprites.tint(shading.sideColor(flungBy), 1.6).add(CELLS.shock, at.x, at.y, 3.3);
  if (catching && viewpoint.owns(ship.player)) {
    sprites.tint(catching.isInReach ? WHITE : color, catching.isInReach ? 2.6 : 1.2);
    drawDashedRing(frame, at, catching.reach, {
      dashes: CATCH_DASHES,
      turned: 0,
      width: catching.isInReach ? 0.5 : 0.3,
    });
  }
}

/** Each catch of a rally adds a ring, and whitens the glow. */
function drawLiveRock(
  frame: Frame,
  rock: ReadonlyRock,
  { at, owner, returns }: { at: Point; owner: number; returns: number },
): void {
  const { sprites, shading, lights } = frame;
  const { radius } = rock.body;
  const color = shading.sideColor(owner);
  lights.shine(at.x, at.y, color, 1.6 + returns * 0.4, 9);
  sprites.tint(color, 0.9 + returns * 0.35).add(CELLS.glow, at.x, at.y, radius * 2.3);
  sprites.tint(color, 2.2).add(CELLS.circle, at.x, at.y, radius * 1.15 + 0.2);
  for (let ring = 1; ring <= Math.min(3, returns); ring++)
    sprites.tint(WHITE, 1.4).add(CELLS.circle, at.x, at.y, radius * 1.15 + 0.2 + ring * 0.5);
  // Without a dark ground the number would be lost in the glow.
  sprites.tint(color, 0, 0.85).add(CELLS.shade, at.x, at.y, Math.max(radius, NUMBER.size) * 1.15);
}

/** Draws the radius within which a volatile rock's blast is deadly. */
function drawBlastReach(frame: Frame, rock: ReadonlyRock): void {
  const { sprites, viewport, alpha, time } = frame;
  const { radius } = rock.body;
  const reach = ROCK_KINDS[rock.kind].blast * radius * SHIP_HARM_SHARE;
  viewport.each(drawnX(rock, alpha), drawnY(rock, alpha), reach, (x, y) => {
    sprites.tint(FLAME, 0.7 + 0.25 * Math.sin(time * 5 + rock.id)).add(CELLS.glow, x, y, radius * 2.2);
    sprites.tint(FLAME, 0.45);
    drawDashedRing(frame, { x, y }, reach, { dashes: 14, turned: time * 0.3, width: 0.2 });
  });
}

export function drawSigns(frame: Frame, state: ReadonlyBrawlState): void {
  const { run, viewpoint, viewport, alpha } = frame;
  const [ofShips, ofRocks]: NumberSign[][] = [[], []];
  for (const rock of run.rocks) {
    if (ROCK_KINDS[rock.kind].blast > 0) drawBlastReach(frame, rock);
    if (!isThrownByPlayer(rock) || rock.body.removed) continue;
    const live = { owner: rock.creditedTo ?? 0, returns: flightOf(state, rock.id)?.returns ?? 0 };
    viewport.each(drawnX(rock, alpha), drawnY(rock, alpha), rock.body.radius * 2, (x, y) => {
      drawLiveRock(frame, rock, { ...live, at: { x, y } });
      ofRocks.push(numberAt(frame, live.owner, { x, y }, 1.8));
    });
  }
  for (const ship of run.ships) {
    const place = drawnShip(viewpoint, ship, alpha);
    if (isGhost(ship))
      eachOwnImage(frame, place, 2, (x, y) => {
        drawGhost(frame, ship, { x, y });
        ofShips.push(numberAt(frame, ship.player, { x, y }, 0.35, 1.6));
      });
    else if (ship.status === 'flying')
      eachOwnImage(frame, place, 4, (x, y) => {
        drawShipSigns(frame, state, ship, { x, y });
        ofShips.push(numberAt(frame, ship.player, { x, y }, 1.1, 2.6));
      });
  }
  for (const sign of withoutOverlaps(ofShips, ofRocks)) drawNumber(frame, sign);
}
