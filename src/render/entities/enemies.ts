import { Color } from 'three';
import type { ReadonlyEnemy } from '../../game/entities/enemy';
import { BOSS_DEATH, BOSS_ENTRANCE, isCraft, isOffStage } from '../../game/entities/enemy';
import type { ReadonlyRun } from '../../game/readonly-run';
import { isArmoured } from '../../game/systems/armour';
import { solidById } from '../../game/systems/lookup';
import { beyond } from '../../game/systems/places';
import { beamsOf, linesOf } from '../../game/systems/rays';
import type { Point } from '../../math/wrap';
import { offset } from '../../math/wrap';
import type { EffectKit } from '../effects/kit';
import { drawRay } from '../effects/rays';
import { drawLane } from '../guides/lanes';
import { CELLS } from '../materials/atlas';
import type { Pose } from '../models/models';
import type { Frame } from '../scene/frame';
import { clearRound, drawKeyline, isHullInView } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';
import type { Exhausts } from './exhausts';

const ARRIVAL_TICKS = 14;
const WEAK_POINT = new Color('#ffc04a');
const FROST = new Color('#8cd8ff');
const FLAME = new Color('#ff8430');
const WHITE = new Color(1, 1, 1);
/** Every enemy has a bright outline, paler than its colour, because pure red is dark to an eye that sees little red. */
const RIM = { paleness: 0.17, greenInRed: 0.06, luminance: 0.98, hairlines: 1.9 };
/** An enemy of less than this radius is easily lost. It has a black edge round its outline, and is drawn over rocks. */
const SMALL = 3;
const KEYLINE_HAIRLINES = RIM.hairlines + 3;
const MAX_BURNT = 0.75;
export const ENEMY_SCALE = 1.1;
/** A boss rises from this far below the plane as it comes in, and sinks and lists as it dies. */
const STAGING = { depth: 60, sinking: 5, list: 0.3 };
const BEAM_LAYERS = [
  [1.9, 0.6],
  [0.6, 3.4],
] as const;

function rimOf(accent: Color, rim: Color): Color {
  // A colour with more green in it than a red has, such as orange, is light already. More white would turn it to cream.
  const extraGreen = Math.max(0, accent.g - RIM.greenInRed);
  const { r, g, b } = rim.copy(accent).lerp(WHITE, Math.max(0, RIM.paleness - extraGreen));
  return rim.multiplyScalar(RIM.luminance / (0.2126 * r + 0.7152 * g + 0.0722 * b));
}

/** Draws an enemy's warning lines, or its beams. */
function drawLines(frame: Frame, enemy: ReadonlyEnemy, charge: number): void {
  const { run, alpha, shading, viewport, time, lights } = frame;
  const color = shading.color('hostileColor');
  const halfWidth = enemy.traits.signs?.halfWidth?.(enemy, enemy.body.radius) ?? 0;
  const lagX = drawnX(enemy, alpha) - enemy.body.position.x;
  const lagY = drawnY(enemy, alpha) - enemy.body.position.y;
  if (enemy.beam === 0)
    for (const line of linesOf(enemy))
      drawLane(frame, { ...line, x: line.x + lagX, y: line.y + lagY, halfWidth, charge });
  for (const beam of beamsOf(run, enemy)) {
    const strength = Math.min(1, enemy.beam / 8) * (0.92 + 0.08 * Math.sin(time * 40));
    const end = beyond(beam, beam.angle, beam.length);
    lights.shine(end.x, end.y, color, 2.5, 14);
    viewport.each(beam.x + lagX, beam.y + lagY, beam.length, (x, y) =>
      drawRay(frame, { ...beam, x, y }, { layers: BEAM_LAYERS, color, strength }),
    );
  }
}

function drawCable(frame: Frame, enemy: ReadonlyEnemy, { x, y }: Point): void {
  const other = solidById(frame.run, enemy.attachedTo);
  if (!other) return;
  const out = offset(enemy.body.position, other.body.position, frame.run.plane.size);
  frame.ribbons.tint(frame.shading.color('hostileColor'), 1.5).through(x, y, -0.1, 0);
  for (const share of [0.1, 0.9, 1])
    frame.ribbons.through(x + out.x * share, y + out.y * share, -0.1, share === 1 ? 0 : 0.2);
}

function markWeakPoint({ overlays: sprites, time }: Frame, x: number, y: number, size: number): void {
  sprites.tint(WEAK_POINT, 1.1);
  for (let corner = 0; corner < 4; corner++) {
    const angle = time * 0.8 + (corner * Math.PI) / 2;
    const out = size + 1.2 + 0.25 * Math.sin(time * 5);
    sprites.add(CELLS.chevron, x + Math.cos(angle) * out, y + Math.sin(angle) * out, 0.6, 0.7, angle + Math.PI);
  }
}

/** An enemy's engines idle at rest, and burn harder with speed. */
const powerOf = ({ body, dying }: ReadonlyEnemy): number =>
  dying > 0 ? 0 : Math.min(1, 0.25 + body.velocity.length() / 22);

export function observeEnemies(run: ReadonlyRun, kit: EffectKit, exhausts: Exhausts): void {
  for (const enemy of run.enemies) {
    if (isCraft(enemy)) exhausts.record(run.tick, enemy, powerOf(enemy));
    kit.smoulder(enemy.body, 1 - enemy.health / enemy.maxHealth);
    if (enemy.burning > 0 && !enemy.traits.isBoss) kit.blaze(enemy.body, FLAME);
    if (!enemy.traits.isBoss || enemy.age !== BOSS_ENTRANCE) continue;
    kit.ripple(enemy.body.position, kit.shading.color('hostileColor'), 70);
    kit.rig.shake.jolt(0.8);
  }
}

function stagingOf(
  { traits, age, dying, id }: ReadonlyEnemy,
  { alpha, time }: Frame,
): Pick<Pose, 'z' | 'bank' | 'pitch'> {
  const sway = Math.sin(time * 1.7 + id);
  if (!traits.isBoss)
    return { z: traits.build === 'part' ? 0.5 : 0, bank: sway * (traits.build === 'fragile' ? 0.2 : 0.06) };
  const below = Math.max(0, 1 - (age + alpha) / BOSS_ENTRANCE) ** 2;
  const beaten = dying > 0 ? 1 - (dying - alpha) / BOSS_DEATH : 0;
  return {
    z: -STAGING.depth * below - STAGING.sinking * beaten ** 2,
    pitch: below * 0.6,
    bank: sway * 0.02 + STAGING.list * beaten,
  };
}

export function drawEnemies(frame: Frame, exhausts: Exhausts): void {
  const { run, alpha, time, viewport, models, sprites, shading, hitFlashes } = frame;
  if (run.enemies.length === 0) return;
  const hostile = shading.color('hostileColor');
  const rim = hostile.clone();
  for (const enemy of run.enemies) {
    const { warning, build, armour, signs, isBoss, isPlate } = enemy.traits;
    const isActive = !isOffStage(enemy);
    const accent = enemy.chilled > 0 && !isBoss ? FROST : hostile;
    const charge = enemy.beam > 0 ? 1 : Math.max(0, 1 - enemy.cooldown / warning);
    const size = enemy.body.radius * (isBoss ? 1 : Math.min(1, (enemy.age + 1) / ARRIVAL_TICKS));
    const armoured = isArmoured(run, enemy);
    // Under steady fire a large hull would be white for good.
    const flash = hitFlashes.flash(enemy.id, time) / Math.max(1, size * size * 0.6);
    const damage = MAX_BURNT * (1 - enemy.health / enemy.maxHealth);
    const isWeakPoint = enemy.parent !== 0 && (build === 'part' ? !isPlate : warning > 1);
    if (enemy.lines > 0) drawLines(frame, enemy, charge);
    viewport.each(drawnX(enemy, alpha), drawnY(enemy, alpha), size * 2.5 + 8, (x, y, scale) => {
      if (signs?.pulls && isActive)
        sprites.tint(accent, 0.08).add(CELLS.swirl, x, y, size * scale * 3.4, size * scale * 3.4, time * 1.4);
      const hairline = frame.hairlineAt(x, y);
      const pose: Pose = {
        hairline,
        role: isBoss ? 'prop' : 'threat',
        isOverRocks: size < SMALL && build !== 'part' && !isBoss && frame.rig.keepsCraftInFront,
        scale: size * scale * ENEMY_SCALE,
        heading: enemy.angle,
        accent,
        charge,
        flash,
        damage,
        ...stagingOf(enemy, frame),
      };
      if (isHullInView(frame, x, y, pose.scale)) {
        models.add(enemy.kind, x, y, pose);
        models.outline(
          enemy.kind,
          rimOf(accent, rim).multiplyScalar(shading.look.enemyOutlineGlow),
          hairline * RIM.hairlines,
        );
        if (size < SMALL) drawKeyline(frame, enemy.kind, hairline * KEYLINE_HAIRLINES);
      }
      exhausts.draw(frame, { id: enemy.id, model: enemy.kind, color: accent, power: powerOf(enemy) }, x, y, pose);
      if (signs?.hasCable) drawCable(frame, enemy, { x, y });
      if (!isBoss) clearRound(frame, accent, x, y, (size * 1.9 + 1.8) * scale);
      if (!isActive) return;
      // A ring closes in on an enemy that is about to fire.
      if (charge > 0 && enemy.beam === 0)
        sprites
          .tint(accent, charge * charge * (isBoss ? 0.5 : 1.5))
          .add(CELLS.circle, x, y, (size * (isBoss ? 1.5 : 1) + 0.4 + 2 * (1 - charge)) * scale);
      if (armoured && armour !== 'always')
        sprites.tint(accent, isBoss ? 0.05 : 0.1).add(CELLS.bubble, x, y, size * scale * 1.45);
      if (isWeakPoint || (armour && !armoured)) markWeakPoint(frame, x, y, size * scale * (isBoss ? 0.35 : 1));
    });
  }
}
