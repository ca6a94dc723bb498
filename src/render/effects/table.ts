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
import { BLASTS, NUMBERS, SPARK } from './data';
import type { EffectKit } from './kit';
import { RAY_LOOKS } from './rays';
import type { Showing } from './show';
import { blastSize, METAL, show, showChips } from './show';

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

/** How strongly a blast shakes the view, 0…1. In a large arena a distant chain would otherwise shake it for seconds. */
function feltAt(viewpoint: Viewpoint, at: Point): number {
  return viewpoint.run.mode.rules.hasLargeArena ? Math.min(1, FELT_WITHIN / (1 + viewpoint.distanceTo(at))) ** 2 : 1;
}

/** A ship's event, in its colour. A remote player's is felt only a little, and only from near by. */
function ofShip(kit: EffectKit, event: Point & { player: number }, viewpoint: Viewpoint): Showing & { felt: number } {
  const felt = viewpoint.owns(event.player) ? 1 : FELT_OF_OTHERS * feltAt(viewpoint, event);
  return { color: kit.shading.sideColor(event.player), felt };
}

const inGold = (kit: EffectKit): Showing => ({ color: kit.shading.color('scoreColor') });

function whipCrack(kit: EffectKit, event: Motion & { player: number }, viewpoint: Viewpoint): void {
  show(kit, NUMBERS.thrown, event, { ...ofShip(kit, event, viewpoint), angle: Math.atan2(event.vy, event.vx) });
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
  show(kit, NUMBERS.giantCracked, event, inGold(kit));
}

export const EFFECTS: Effects = {
  shotFired(kit, event) {
    kit.muzzleFlash(event, kit.shading.sideColor(event.player), event.angle);
  },
  hooked: (kit, event, viewpoint) => show(kit, NUMBERS.hooked, event, ofShip(kit, event, viewpoint)),
  rayFired(kit, event, viewpoint) {
    const { kick } = RAY_LOOKS[event.kind];
    kit.rays.add(viewpoint.run, event, kit.now);
    if (!kick) return;
    const { color, felt } = ofShip(kit, event, viewpoint);
    for (let along = 3; along < event.length; along += 5) kit.sparkle(beyond(event, event.angle, along), color, 2);
    kit.rig.shake.jolt(kick * felt);
  },
  plateTorn(kit, event, viewpoint) {
    show(kit, NUMBERS.plateTorn, event, { ...ofShip(kit, event, viewpoint), color: SPARK });
    showChips(kit, NUMBERS.plateTorn, event, METAL);
  },
  convulsed: (kit, event) => show(kit, NUMBERS.convulsed, event, { color: SPARK }),
  bossPhase: (kit, event) => show(kit, NUMBERS.bossPhase, event, { color: kit.shading.color('hostileColor') }),
  thrown: whipCrack,
  slung: whipCrack,
  chained(kit, event) {
    if (event.count % CHAIN_MILESTONE === 0) show(kit, NUMBERS.chained, event, inGold(kit));
  },
  grazed: (kit, event) => show(kit, NUMBERS.grazed, event, inGold(kit)),
  rockSplit(kit, event, viewpoint) {
    const { kind, radius, impact } = event;
    const blow = impact && blowOf(viewpoint.run, event, impact);
    if (ROCK_KINDS[kind].giant) {
      giantCracked(kit, event, blow);
      return;
    }
    const thrown = { ...event, vx: event.vx * 0.5 + (blow?.x ?? 0) * 6, vy: event.vy * 0.5 + (blow?.y ?? 0) * 6 };
    const { model } = ROCK_LOOKS[kind];
    const { shake = 0, shakePerSize = 0 } = NUMBERS.rockSplit;
    if (model) kit.wreck(model, event, SPARK, event.heading + event.id);
    else kit.rockDamage.crack({ ...event, blow: blow ?? { x: 0, y: 0 }, tumbles: true, born: kit.now });
    kit.explosion(event, { size: blastSize(NUMBERS.rockSplit, radius), look: BLASTS[ROCK_LOOKS[kind].blast], blow });
    showChips(kit, NUMBERS.rockSplit, thrown, chipsOf(kit, kind), radius);
    kit.rig.shake.jolt((shake + event.size * shakePerSize) * feltAt(viewpoint, event));
  },
  enemyDestroyed(kit, event, viewpoint) {
    const { radius } = event;
    const color = kit.shading.color('hostileColor');
    if (radius < TINY_RADIUS) {
      kit.explosion(event, { size: 1.1, look: { ...BLASTS.craft, color, smoke: 0.3, streamers: 0, sparks: 0.6 } });
      return;
    }
    // In a large arena many enemies die at once, and the fight has to be seen through them.
    const numbers = viewpoint.run.mode.rules.hasLargeArena ? NUMBERS.enemyDestroyedInCrowd : NUMBERS.enemyDestroyed;
    show(kit, numbers, event, { color, felt: feltAt(viewpoint, event) });
    kit.wreck(event.kind, { ...event, radius: radius * ENEMY_SCALE }, color, event.angle);
    if (radius >= GREAT_RADIUS && radius < BOSS_RADIUS) kit.afterblasts(event, 5);
    if (radius < BOSS_RADIUS) return;
    show(kit, NUMBERS.bossDestroyed, event, { color });
    kit.rig.shake.pushIn(NUMBERS.bossDestroyed.pushIn ?? 0);
  },
  shipDestroyed(kit, event, viewpoint) {
    const { run } = viewpoint;
    const showing = ofShip(kit, event, viewpoint);
    const hull = { ...event, radius: event.radius * shipScale(kit.rig) };
    show(kit, NUMBERS.shipDestroyed, event, showing);
    kit.wreck(modelOf(run, run.ships[event.player]), hull, showing.color, event.angle);
    if (viewpoint.owns(event.player)) kit.rig.shake.pushIn(NUMBERS.shipDestroyed.pushIn ?? 0);
  },
  wardDestroyed(kit, event) {
    show(kit, NUMBERS.wardDestroyed, event, { color: STATION_COLOR });
    kit.wreck(event.kind, event, STATION_COLOR);
  },
  collected(kit, event) {
    const color = PICKUP_COLORS[event.kind];
    if (event.kind === 'coin') kit.sparkle(event, color, NUMBERS.collected.sparks ?? 0);
    else show(kit, NUMBERS.collected, event, { color });
  },
  repaired: (kit, event) => show(kit, NUMBERS.repaired, event, { color: PICKUP_COLORS.patch }),
  shipHurt: (kit, event, viewpoint) => show(kit, NUMBERS.shipHurt, event, ofShip(kit, event, viewpoint)),
  shieldStruck: (kit, event, viewpoint) => show(kit, NUMBERS.shieldStruck, event, ofShip(kit, event, viewpoint)),
  dented(kit, event, { run }) {
    const { id, harmed, impact } = event;
    const rock = run.rocks.find((each) => each.id === id);
    const radius = (rock ?? run.enemies.find((each) => each.id === id))?.body.radius ?? 0;
    const side = impact ? toUnit(offset(event, impact, run.plane.size)) : { x: 0, y: 0 };
    const spot = { x: event.x + side.x * radius, y: event.y + side.y * radius };
    show(kit, NUMBERS.dented, spot, { color: harmed ? SPARK : METAL, angle: impact && Math.atan2(side.y, side.x) });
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
    showChips(kit, NUMBERS.dented, { ...spot, vx: side.x * 6, vy: side.y * 6 }, chipsOf(kit, rock.kind));
  },
  blast(kit, event, viewpoint) {
    kit.explosion(event, { size: Math.min(4, event.radius * 0.18), look: BLASTS.volatile });
    show(kit, NUMBERS.blast, event, { color: SPARK });
    kit.rig.shake.jolt(Math.min(0.8, event.radius * 0.04) * feltAt(viewpoint, event));
  },
  shipSpawned(kit, event) {
    const color = kit.shading.sideColor(event.player);
    kit.warp(event, color, true);
    show(kit, NUMBERS.shipSpawned, event, { color });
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
  const { ringFrom, ringTo, ringSeconds, pushIn = 0 } = NUMBERS.waveCleared;
  for (const { body } of run.ships) {
    const { x, y } = body.position;
    show(kit, NUMBERS.waveCleared, { x, y }, inGold(kit));
    show(kit, { ringFrom, ringTo, ringSeconds }, { x, y, delay: 0.15 }, inGold(kit));
  }
  kit.rig.shake.pushIn(pushIn);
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
