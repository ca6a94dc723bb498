import { Color } from 'three';
import type { ReadonlyEntity } from '../../game/entities';
import { isCargo } from '../../game/entities';
import type { ReadonlyShip } from '../../game/entities/ship';
import { hookableById } from '../../game/systems/lookup';
import { beyond } from '../../game/systems/places';
import type { Swing } from '../../game/tether/line';
import { swingOf, throwStart, throwTarget } from '../../game/tether/line';
import { isAnchor } from '../../game/tether/loads';
import { THROW_RANGE } from '../../game/tether/marks';
import { clamp } from '../../math/scalar';
import type { Point } from '../../math/wrap';
import { offset } from '../../math/wrap';
import { CELLS } from '../materials/atlas';
import type { Frame, ThrowLine } from '../scene/frame';
import { eachOwnImage } from '../scene/frame';
import { drawnShip, drawnX, drawnY } from '../scene/interpolation';

/** The rope takes this many ticks to reach what it has hooked. */
const CASTING_TICKS = 4;
const ROPE_JOINTS = 16;
const PULSES = 3;
const ARC = { joints: 14, seconds: 0.55, max: 2.8 };
const DASH_GAP = 2.6;
/** How far ahead the line of a slung ship shows, in seconds of its flight. */
const SLING_SECONDS = 0.5;
const WHITE_HOT = new Color(1, 0.8, 0.45);

const placeOf = ({ alpha, viewpoint }: Frame, entity: ReadonlyEntity): Point =>
  entity.type === 'ship' ? drawnShip(viewpoint, entity, alpha) : { x: drawnX(entity, alpha), y: drawnY(entity, alpha) };

/** Four arrowheads that close in on a thing. */
function drawBrackets({ sprites, time }: Frame, { x, y }: Point, radius: number, turning: number): void {
  for (let corner = 0; corner < 4; corner++) {
    const angle = Math.PI / 4 + time * turning + (corner * Math.PI) / 2;
    const out = radius * 1.1 + 0.9 + 0.15 * Math.sin(time * 9);
    sprites.add(CELLS.chevron, x + Math.cos(angle) * out, y + Math.sin(angle) * out, 0.95, 1.15, angle);
  }
}

/** `before` is how far the line has come by this leg's start, and `total` is its whole length. */
function drawDashes(frame: Frame, from: Point, to: Point, color: Color, before: number, total: number): void {
  const { sprites, time, shading } = frame;
  const [angle, reach] = [Math.atan2(to.y - from.y, to.x - from.x), Math.hypot(to.x - from.x, to.y - from.y)];
  sprites
    .tint(color, 0.22 * shading.look.throwLine)
    .add(CELLS.line, (from.x + to.x) / 2, (from.y + to.y) / 2, reach / 2, 0.5, angle);
  for (let along = (time * 14 + DASH_GAP - (before % DASH_GAP)) % DASH_GAP; along < reach; along += DASH_GAP) {
    const gone = before + along;
    const strength =
      Math.min(1, gone / 2, (total - gone) / 3) * (1 - (0.5 * gone) / THROW_RANGE) * shading.look.throwLine;
    sprites
      .tint(color, 2.2 * strength)
      .add(CELLS.chevron, from.x + Math.cos(angle) * along, from.y + Math.sin(angle) * along, 0.85, 0.9, angle);
  }
}

function drawLine(frame: Frame, line: ThrowLine, color: Color): void {
  const { from, angle, reach } = line;
  const spots = frame.style.bendThrowLine?.(frame.run, line) ?? [from, beyond(from, angle, Math.max(0, reach))];
  for (let leg = 1, before = 0; leg < spots.length; leg++) {
    drawDashes(frame, spots[leg - 1], spots[leg], color, before, reach);
    before += Math.hypot(spots[leg].x - spots[leg - 1].x, spots[leg].y - spots[leg - 1].y);
  }
}

function drawThrowLine(frame: Frame, swing: Swing, ship: Point, color: Color): void {
  const { run, sprites, shading } = frame;
  const { velocity } = swing.ship.body;
  if (isAnchor(swing.load.body)) {
    const angle = Math.atan2(velocity.y, velocity.x);
    drawLine(
      frame,
      { from: ship, angle, reach: velocity.length() * SLING_SECONDS, radius: swing.ship.body.radius },
      color,
    );
    return;
  }
  const target = throwTarget(run, swing);
  const start = throwStart(swing, target);
  const way = { x: target.x - start.x, y: target.y - start.y };
  const aimTarget = hookableById(run, swing.ship.mark);
  const reach = aimTarget ? Math.hypot(way.x, way.y) - aimTarget.body.radius : THROW_RANGE;
  const lineColor = aimTarget && !frame.style.coloursBySide ? shading.color('scoreColor') : color;
  const from = { x: ship.x + start.x, y: ship.y + start.y };
  if (!frame.style.drawsThrowPath)
    drawLine(frame, { from, angle: Math.atan2(way.y, way.x), reach, radius: swing.load.body.radius }, lineColor);
  if (!aimTarget) return;
  const out = offset(placeOf(frame, swing.ship), placeOf(frame, aimTarget), run.plane.size);
  sprites.tint(lineColor, 2.2);
  drawBrackets(frame, { x: ship.x + out.x, y: ship.y + out.y }, aimTarget.body.radius, 2.5);
}

/** A slack rope trails behind the swing and ripples. A taut one is straight, thin and white-hot, and it shivers. */
function drawRope(frame: Frame, { grip, load }: Swing, ship: Point, out: Point, color: Color): void {
  const { ribbons, sprites, time, alpha, shading } = frame;
  const { strain, side, age } = grip;
  const apart = Math.hypot(out.x, out.y) || 1;
  const nx = out.x / apart;
  const ny = out.y / apart;
  const span = (apart - load.body.radius * 0.75) * Math.min(1, (age - 1 + alpha) / CASTING_TICKS);
  const lash = Math.exp(-age * 0.09);
  const spotAt = (share: number): Point => {
    const wave = Math.sin(share * 11 - time * 30) * 0.9 * lash + Math.sin(share * 23 + time * 70) * 0.07 * strain;
    const aside = Math.sin(share * Math.PI) * (side * span * 0.13 * (1 - strain) ** 2 + wave);
    return { x: ship.x + nx * span * share - ny * aside, y: ship.y + ny * span * share + nx * aside };
  };
  const hot = color.clone().lerp(WHITE_HOT, strain ** 3 * 0.8);
  for (const [tint, strength, halfWidth] of [
    [color, 0.35 + strain * 0.3, 0.7],
    [hot, 2 + strain * 1.6, 0.2 - strain * 0.05],
  ] as const) {
    ribbons.tint(tint, strength * shading.look.rope).through(ship.x, ship.y, -0.1, 0);
    for (let joint = 1; joint <= ROPE_JOINTS; joint++) {
      const { x, y } = spotAt(joint / ROPE_JOINTS);
      ribbons.through(x, y, -0.1, joint === ROPE_JOINTS ? 0 : halfWidth);
    }
  }
  sprites.tint(hot, 2.4 * shading.look.rope);
  for (let pulse = 0; pulse < PULSES; pulse++) {
    const { x, y } = spotAt((time * 2.2 + pulse / PULSES) % 1);
    sprites.add(CELLS.spark, x, y, 0.36);
  }
  const end = spotAt(1);
  sprites.add(CELLS.flare, end.x, end.y, 0.8 + strain * 0.6);
  frame.lights.shine(end.x - nx, end.y - ny, color, 0.7 + strain * 0.5, 5);
}

function drawArc(
  { ribbons, shading }: Frame,
  { ship: { body }, load }: Swing,
  ship: Point,
  out: Point,
  color: Color,
): void {
  const apart = Math.hypot(out.x, out.y) || 1;
  const { velocity, radius } = load.body;
  const rate = (out.x * (velocity.y - body.velocity.y) - out.y * (velocity.x - body.velocity.x)) / (apart * apart);
  const swept = clamp(rate * ARC.seconds, -ARC.max, ARC.max);
  for (let joint = 0; joint <= ARC.joints; joint++) {
    const share = joint / ARC.joints;
    const angle = Math.atan2(out.y, out.x) - swept * share;
    const halfWidth = joint % ARC.joints === 0 ? 0 : radius * (1.1 - share * 0.7);
    ribbons
      .tint(color, 0.42 * Math.abs(swept) * (1 - share) ** 1.5 * shading.look.trail)
      .through(ship.x + Math.cos(angle) * apart, ship.y + Math.sin(angle) * apart, -0.3, halfWidth);
  }
}

function drawTether(frame: Frame, ship: ReadonlyShip, at: Point): void {
  const { run, sprites, shading } = frame;
  const color = shading.sideColor(ship.player);
  const swing = swingOf(run, ship);
  const other = swing?.load ?? hookableById(run, ship.mark);
  if (!other) return;
  const out = offset(placeOf(frame, ship), placeOf(frame, other), run.plane.size);
  const there = { x: at.x + out.x, y: at.y + out.y };
  if (!swing) {
    if (frame.style.coloursBySide && !frame.viewpoint.owns(ship.player)) return;
    sprites.tint(color, 1.7);
    drawBrackets(frame, there, other.body.radius, 0);
    return;
  }
  drawRope(frame, swing, at, out, color);
  if (isCargo(other)) return;
  drawThrowLine(frame, swing, at, color);
  if (isAnchor(other.body)) return;
  drawArc(frame, swing, at, out, color);
  sprites.tint(color, 0.16).add(CELLS.bubble, there.x, there.y, other.body.radius * 1.3 + 0.2);
}

export function drawTethers(frame: Frame): void {
  for (const ship of frame.run.ships)
    if (ship.grip || ship.mark !== 0)
      eachOwnImage(frame, placeOf(frame, ship), THROW_RANGE, (x, y) => drawTether(frame, ship, { x, y }));
}
