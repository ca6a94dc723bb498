import { Color } from 'three';
import { giantLobes, scaledLobes } from '../../game/entities/lobes';
import type { RockKindName } from '../../game/entities/rock';
import { ROCK_KINDS } from '../../game/entities/rock';
import type { EventData, Impact } from '../../game/events';
import type { ReadonlyRun } from '../../game/readonly-run';
import { beyond } from '../../game/systems/places';
import type { Viewpoint } from '../../game/viewpoint';
import type { Motion, Point } from '../../math/wrap';
import { offset } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import { ENEMY_SCALE } from '../entities/enemies';
import { PICKUP_COLORS } from '../entities/pickups';
import { modelOf, shipScale } from '../entities/ships';
import { STATION_COLOR } from '../entities/structures';
import type { Effect, Effects, EventOf } from '../mode-layer';
import { ROCK_LOOKS } from '../rocks/rock-looks';
import { lobeId } from '../rocks/tumble';
import { drawnHeading } from '../scene/interpolation';
import { BLASTS, SPARK } from './blasts';
import type { EffectKit } from './kit';
import { LARGEST_BLAST } from './kit';
import { RAY_LOOKS } from './rays';

const METAL = new Color('#9aa0a8');
const WARP = new Color('#9c8cff');
const GREAT_RADIUS = 4;
const BOSS_RADIUS = 8;
/** A craft that is smaller than this goes with a pop, because they go by the dozen. */
const TINY_RADIUS = 1;
const FELT_WITHIN = 16;
const FELT_OF_OTHERS = 0.4;
const CHAIN_MILESTONE = 25;

function toUnit({ x, y }: Point): Point {
  const length = Math.hypot(x, y) || 1;
  return { x: x / length, y: y / length };
}

/** The way that a blow was going: as what struck was moving or, for a blast, away from it. */
function blowOf(run: ReadonlyRun, struck: Point, impact: Impact): Point {
  return toUnit(impact.vx || impact.vy ? { x: impact.vx, y: impact.vy } : offset(impact, struck, run.plane.size));
}

function chipsOf(kit: EffectKit, kind: RockKindName): Color {
  return ROCK_LOOKS[kind].tint.clone().multiply(kit.shading.color('rockColor')).multiplyScalar(0.7);
}

function craftDestroyed(kit: EffectKit, event: Point, size: number): void {
  kit.explosion(event, { size, look: BLASTS.craft });
  kit.particles.shatter(event, METAL, { count: 6 + size * 5, size: 0.2 + size * 0.04, speed: 6 + size * 1.5 });
}

/** How strongly a blast shakes the view, 0…1. In a large arena a distant chain would otherwise shake it for seconds. */
function feltAt(viewpoint: Viewpoint, at: Point): number {
  return viewpoint.run.mode.rules.hasLargeArena ? Math.min(1, FELT_WITHIN / (1 + viewpoint.distanceTo(at))) ** 2 : 1;
}

/** Shakes the view for a ship's event. A remote player's is felt only a little, and only from near by. */
function joltFor(kit: EffectKit, event: Point & { player: number }, viewpoint: Viewpoint, amount: number): void {
  kit.rig.shake.jolt(viewpoint.owns(event.player) ? amount : amount * FELT_OF_OTHERS * feltAt(viewpoint, event));
}

function whipCrack(kit: EffectKit, event: Motion & { player: number }, viewpoint: Viewpoint): void {
  const color = kit.shading.sideColor(event.player);
  kit.ring(event, color, { from: event.radius, to: event.radius * 2 + 5, life: 0.35 });
  kit.sparkle(event, color, 26, Math.atan2(event.vy, event.vx));
  kit.ripple(event, color, 9 + event.radius * 2);
  joltFor(kit, event, viewpoint, 0.25 + event.radius * 0.07);
}

function giantCracked(kit: EffectKit, event: EventOf<'rockSplit'>, blow: Point = { x: 0, y: 0 }): void {
  const { id, kind, radius, heading } = event;
  const look = BLASTS[ROCK_LOOKS[kind].blast];
  const [cos, sin] = [Math.cos(heading), Math.sin(heading)];
  for (const [nth, lobe] of scaledLobes(giantLobes(id), radius).entries()) {
    const [x, y] = [lobe.x * cos - lobe.y * sin, lobe.x * sin + lobe.y * cos];
    const spot = { x: event.x + x, y: event.y + y, vx: x * 2, vy: y * 2 };
    kit.rockDamage.crack({
      ...spot,
      id: lobeId(id, nth),
      kind,
      radius: lobe.radius,
      blow,
      heading,
      tumbles: false,
      born: kit.now,
    });
    kit.explosion({ ...spot, delay: nth * 0.06 }, { size: Math.min(4.5, lobe.radius * 0.8), look, blow });
    kit.particles.shatter(spot, chipsOf(kit, kind), { count: 22, size: 0.5, speed: 12 });
  }
  const gold = kit.shading.color('scoreColor');
  kit.ring(event, gold, { from: radius, to: radius * 4, life: 0.7 });
  kit.ripple(event, gold, radius * 6);
  kit.rig.shake.jolt(0.85);
}

export const EFFECTS: Effects = {
  shotFired(kit, event) {
    kit.muzzleFlash(event, kit.shading.sideColor(event.player), event.angle);
  },
  hooked(kit, event, viewpoint) {
    const color = kit.shading.sideColor(event.player);
    kit.ring(event, color, { from: event.radius * 2.4 + 1, to: event.radius, life: 0.25 });
    kit.sparkle(event, color, 12);
    joltFor(kit, event, viewpoint, 0.15);
  },
  rayFired(kit, event, viewpoint) {
    const { kick } = RAY_LOOKS[event.kind];
    kit.rays.add(viewpoint.run, event, kit.now);
    if (!kick) return;
    const color = kit.shading.sideColor(event.player);
    for (let along = 3; along < event.length; along += 5) kit.sparkle(beyond(event, event.angle, along), color, 2);
    joltFor(kit, event, viewpoint, kick);
  },
  plateTorn(kit, event, viewpoint) {
    kit.sparkle(event, SPARK, 40);
    kit.particles.shatter(event, METAL, { count: 12, size: 0.25, speed: 8 });
    joltFor(kit, event, viewpoint, 0.4);
  },
  convulsed(kit, event) {
    craftDestroyed(kit, event, Math.min(LARGEST_BLAST, event.radius));
    kit.rig.shake.jolt(0.4);
  },
  bossPhase(kit, event) {
    const color = kit.shading.color('hostileColor');
    kit.ring(event, color, { from: event.radius, to: event.radius * 3.5, life: 0.9 });
    kit.ripple(event, color, event.radius * 6);
    kit.afterblasts(event, 4);
    kit.rig.shake.jolt(0.7);
  },
  thrown: whipCrack,
  slung: whipCrack,
  chained(kit, event) {
    if (event.count % CHAIN_MILESTONE === 0) kit.ripple(event, kit.shading.color('scoreColor'), 22);
  },
  grazed(kit, event) {
    kit.sparkle(event, kit.shading.color('scoreColor'), 16);
    kit.ring(event, kit.shading.color('scoreColor'), { from: 0.5, to: 3.5, life: 0.3 });
  },
  rockSplit(kit, event, viewpoint) {
    const { kind, radius, impact } = event;
    const blow = impact && blowOf(viewpoint.run, event, impact);
    if (ROCK_KINDS[kind].giant) {
      giantCracked(kit, event, blow);
      return;
    }
    const thrown = { ...event, vx: event.vx * 0.5 + (blow?.x ?? 0) * 6, vy: event.vy * 0.5 + (blow?.y ?? 0) * 6 };
    const { model } = ROCK_LOOKS[kind];
    if (model) kit.wreck(model, event, SPARK, event.heading + event.id);
    else kit.rockDamage.crack({ ...event, blow: blow ?? { x: 0, y: 0 }, tumbles: true, born: kit.now });
    kit.explosion(event, { size: radius * 0.7 + 0.7, look: BLASTS[ROCK_LOOKS[kind].blast], blow });
    kit.particles.shatter(thrown, chipsOf(kit, kind), {
      count: 6 + radius * 6,
      size: 0.17 + radius * 0.05,
      speed: 5 + radius * 1.5,
    });
    kit.rig.shake.jolt((0.12 + event.size * 0.11) * feltAt(viewpoint, event));
  },
  enemyDestroyed(kit, event, viewpoint) {
    const { run } = viewpoint;
    const { radius } = event;
    const color = kit.shading.color('hostileColor');
    if (radius < TINY_RADIUS) {
      kit.explosion(event, { size: 1.1, look: { ...BLASTS.craft, color, smoke: 0.3, streamers: 0, sparks: 0.6 } });
      return;
    }
    // In a large arena many enemies die at once, and the fight has to be seen through them.
    craftDestroyed(kit, event, Math.min(LARGEST_BLAST, radius * 0.8 + (run.mode.rules.hasLargeArena ? 0.6 : 1.1)));
    kit.ring(event, color, { from: 1, to: radius * (run.mode.rules.hasLargeArena ? 3.5 : 5), life: 0.5 });
    kit.wreck(event.kind, { ...event, radius: radius * ENEMY_SCALE }, color, event.angle);
    kit.rig.shake.jolt((0.3 + radius * 0.1) * feltAt(viewpoint, event));
    if (radius < GREAT_RADIUS) return;
    kit.afterblasts(event, radius < BOSS_RADIUS ? 5 : 12);
    if (radius < BOSS_RADIUS) return;
    kit.rig.shake.jolt(1);
    kit.ripple(event, color, 70);
    kit.rig.shake.pushIn(0.15);
  },
  shipDestroyed(kit, event, viewpoint) {
    const { run } = viewpoint;
    const color = kit.shading.sideColor(event.player);
    craftDestroyed(kit, event, 3.2);
    kit.afterblasts(event, 3);
    kit.ring(event, color, { from: 1, to: 20, life: 1 });
    kit.ripple(event, color, 46);
    kit.wreck(
      modelOf(run, run.ships[event.player]),
      { ...event, radius: event.radius * shipScale(kit.rig) },
      color,
      event.angle,
    );
    joltFor(kit, event, viewpoint, 1);
    if (viewpoint.owns(event.player)) kit.rig.shake.pushIn(0.3);
  },
  wardDestroyed(kit, event) {
    craftDestroyed(kit, event, 5);
    kit.afterblasts(event, 7);
    kit.wreck(event.kind, event, STATION_COLOR);
    kit.rig.shake.jolt(1);
  },
  collected(kit, event) {
    kit.sparkle(event, PICKUP_COLORS[event.kind], 5);
    if (event.kind !== 'coin') kit.ring(event, PICKUP_COLORS[event.kind], { from: 1, to: 5, life: 0.4 });
  },
  repaired(kit, event) {
    kit.ring(event, PICKUP_COLORS.patch, { from: 7, to: 1.5, life: 0.6 });
    kit.sparkle(event, PICKUP_COLORS.patch, 24);
  },
  shipHurt(kit, event, viewpoint) {
    craftDestroyed(kit, event, 0.9);
    joltFor(kit, event, viewpoint, 0.65);
  },
  shieldStruck(kit, event, viewpoint) {
    const color = kit.shading.sideColor(event.player);
    kit.ring(event, color, { from: 2, to: 4.5, life: 0.3 });
    kit.sparkle(event, color, 14);
    joltFor(kit, event, viewpoint, 0.25);
  },
  dented(kit, event, { run }) {
    const { id, harmed, impact } = event;
    const rock = run.rocks.find((each) => each.id === id);
    const radius = (rock ?? run.enemies.find((each) => each.id === id))?.body.radius ?? 0;
    const side = impact ? toUnit(offset(event, impact, run.plane.size)) : { x: 0, y: 0 };
    const spot = { x: event.x + side.x * radius, y: event.y + side.y * radius };
    kit.sparkle(spot, harmed ? SPARK : METAL, 12, impact && Math.atan2(side.y, side.x));
    if (harmed) kit.hitFlashes.add(id, kit.now);
    if (!rock) return;
    kit.rockDamage.scar(id, side, {
      born: kit.now,
      tumbling: kit.shading.look.rockTumble,
      heading: drawnHeading(rock, 1),
    });
    if (harmed && rock.body.lobes) {
      kit.explosion(spot, { size: 2.4, look: BLASTS.iron, blow: side });
      kit.rig.shake.jolt(0.45);
    }
    kit.particles.shatter({ ...spot, vx: side.x * 6, vy: side.y * 6 }, chipsOf(kit, rock.kind), {
      count: 5,
      size: 0.22,
      speed: 4,
    });
  },
  blast(kit, event, viewpoint) {
    kit.explosion(event, { size: Math.min(4, event.radius * 0.18), look: BLASTS.volatile });
    kit.ring(event, SPARK, { from: 1, to: event.radius, life: 0.5 });
    kit.ripple(event, SPARK, event.radius * 1.2);
    kit.rig.shake.jolt(Math.min(0.8, event.radius * 0.04) * feltAt(viewpoint, event));
  },
  shipSpawned(kit, event) {
    const color = kit.shading.sideColor(event.player);
    kit.warp(event, color, true);
    kit.ring(event, color, { from: 16, to: 2, life: 0.7 });
  },
  warped(kit, event) {
    kit.warp(event, WARP, event.arriving);
  },
  scored(kit, event, { run }) {
    kit.popUps.add(event, kit.now, run.plane.size);
  },
};

/** A wave of gold runs out from each ship over the empty field, and the view draws back to show it. */
function celebrate(kit: EffectKit, run: ReadonlyRun): void {
  const color = kit.shading.color('scoreColor');
  for (const { body } of run.ships) {
    kit.ripple(body.position, color, 75);
    for (const delay of [0, 0.15])
      kit.ring({ x: body.position.x, y: body.position.y, delay }, color, { from: 2, to: 16, life: 0.8 });
    kit.sparkle(body.position, color, 40);
  }
  kit.rig.shake.pushIn(-0.2);
}

function isNearView({ viewport }: CameraRig, viewpoint: Viewpoint, at: Point): boolean {
  const reach = Math.max(60, Math.hypot(viewport.halfWidth, viewport.halfHeight) + 15);
  return !viewpoint.run.mode.rules.hasLargeArena || viewpoint.distanceTo(at) < reach;
}

export function showEffect(kit: EffectKit, viewpoint: Viewpoint, event: EventData, ofMode: Effects = {}): void {
  if (event.type === 'waveCleared') celebrate(kit, viewpoint.run);
  if (!('x' in event) || !isNearView(kit.rig, viewpoint, event)) return;
  ((ofMode[event.type] ?? EFFECTS[event.type]) as Effect<typeof event.type>)(kit, event, viewpoint);
}
