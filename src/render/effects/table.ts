import { Color } from 'three';
import type { GameEvent } from '../../game/events';
import type { ReadonlyRun } from '../../game/readonly-run';
import type { Point } from '../../math/wrap';
import { distance } from '../../math/wrap';
import type { CameraRig } from '../camera/rig';
import { PICKUP_COLORS } from '../entities/pickups';
import { ROCK_LOOKS } from '../entities/rock-looks';
import { modelOf } from '../entities/ships';
import { STATION_COLOR } from '../entities/structures';
import type { EffectKit } from './kit';
import { SPARK } from './kit';

const FIRE = new Color('#ff7a2e');
const METAL = new Color('#9aa6b8');
const WARP = new Color('#9c8cff');
const BOSS_RADIUS = 4;

export type EventOf<Type> = Extract<GameEvent, { type: Type }>;
export type Effect<Type> = (kit: EffectKit, event: EventOf<Type>, run: ReadonlyRun) => void;

/** What is seen for each event that happens somewhere. */
export const EFFECTS: { [Type in Extract<GameEvent, Point>['type']]: Effect<Type> } = {
  shotFired(kit, event) {
    kit.muzzleFlash(event, kit.shading.sideColor(event.player), event.angle);
  },
  rockSplit(kit, event) {
    const { blast, tint } = ROCK_LOOKS[event.kind];
    kit.explosion(event, event.radius * 0.85 + 1, blast, tint.clone().multiply(kit.shading.color('rockColor')));
    kit.shake(0.12 + event.size * 0.11);
  },
  enemyDestroyed(kit, event) {
    const color = kit.shading.color('hostileColor');
    kit.explosion(event, event.radius + 1.2, color, METAL);
    if (event.radius > BOSS_RADIUS) kit.ring(event, SPARK, { from: 2, to: 60, life: 1.8 });
    kit.wreck(event.kind, event, color);
    kit.shake(0.3 + event.radius * 0.1);
  },
  shipDestroyed(kit, event, run) {
    const color = kit.shading.sideColor(event.player);
    kit.explosion(event, 4.2, FIRE, METAL);
    kit.ring(event, color, { from: 1, to: 24, life: 1.1 });
    kit.wreck(modelOf(run, run.ships[event.player]), event, color, event.angle);
    kit.shake(1);
  },
  stationDestroyed(kit, event) {
    kit.explosion(event, 6, FIRE, METAL);
    kit.wreck('station', event, STATION_COLOR);
    kit.shake(1);
  },
  collected(kit, event) {
    kit.sparkle(event, PICKUP_COLORS[event.kind], 5);
    if (event.kind !== 'coin') kit.ring(event, PICKUP_COLORS[event.kind], { from: 1, to: 5, life: 0.4 });
  },
  repaired(kit, event) {
    kit.ring(event, PICKUP_COLORS.patch, { from: 7, to: 1.5, life: 0.6 });
    kit.sparkle(event, PICKUP_COLORS.patch, 24);
  },
  shipHurt(kit, event) {
    kit.explosion(event, 1.3, FIRE, METAL);
    kit.shake(0.65);
  },
  shieldStruck(kit, event) {
    const color = kit.shading.sideColor(event.player);
    kit.ring(event, color, { from: 2, to: 4.5, life: 0.3 });
    kit.sparkle(event, color, 14);
    kit.shake(0.25);
  },
  dented(kit, event) {
    if (event.harmed) kit.hitFlash(event.id);
    kit.sparkle(event, event.harmed ? SPARK : METAL, 7);
  },
  blast(kit, event) {
    kit.explosion(event, Math.min(4.5, event.radius * 0.18), FIRE);
    kit.ring(event, SPARK, { from: 1, to: event.radius, life: 0.5 });
    kit.shake(Math.min(0.8, event.radius * 0.04));
  },
  shipSpawned(kit, event) {
    const color = kit.shading.sideColor(event.player);
    kit.warp(event, color, true);
    kit.ring(event, color, { from: 16, to: 2, life: 0.7 });
  },
  warped(kit, event) {
    kit.warp(event, WARP, event.arriving);
  },
  scored(kit, event) {
    kit.popUp(event, `+${event.points}`, event.points >= 200 ? 1.5 : 1.1);
  },
};

function isNearView({ viewport }: CameraRig, run: ReadonlyRun, at: Point): boolean {
  const reach = Math.max(90, Math.hypot(viewport.halfWidth, viewport.halfHeight) + 15);
  return distance(viewport, at, run.plane.size) < reach;
}

export function showEffect(kit: EffectKit, run: ReadonlyRun, event: GameEvent): void {
  if (!('x' in event) || !isNearView(kit.rig, run, event)) return;
  (EFFECTS[event.type] as Effect<typeof event.type>)(kit, event, run);
}
