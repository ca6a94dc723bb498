import { Color } from 'three';
import type { ReadonlyShip } from '../../game/entities/ship';
import type { EventData } from '../../game/events';
import { MAX_PLAYERS } from '../../game/players';
import type { ReadonlyRun } from '../../game/readonly-run';
import { lerp } from '../../math/scalar';
import type { CameraRig } from '../camera/rig';
import type { EffectKit } from '../effects/kit';
import { CELLS } from '../materials/atlas';
import { smoothstep } from '../materials/noise';
import type { Pose } from '../models/models';
import type { Frame } from '../scene/frame';
import { clearRound, drawKeyline, eachOwnImage, isHullInView } from '../scene/frame';
import { drawnShip, drawnShipAngle } from '../scene/interpolation';
import type { Exhausts } from './exhausts';
import { drawFittings, drawOrbiters } from './fittings';
import type { Staging } from './ship-staging';
import { PLAIN, ShipStaging } from './ship-staging';

/** A ship is drawn a little larger than it can be hit, so that a near miss looks nearer and is never a wrong hit. From further off it is larger still. */
export const shipScale = (rig: CameraRig): number => (rig.showsWholeField ? 1.55 : Math.min(1.65, 1.3 * rig.standBack));
/** A ship that is nearly lost must still be the easiest thing to find. */
const MAX_BURNT = 0.45;
/** Ticks for which a hull waits for its explosion. That never comes if the picture has skipped its tick. */
const MAX_WAIT = 50;
/** The nose arrow, in hull radii. `minShare` is its smallest size, as a share of the picture's shorter side. */
const NOSE = { ahead: 1.85, size: 0.42, minShare: 0.011 };
/** How far a ship's trail may reach, in units. */
const TRAIL_REACH = 30;
const KEYLINE_HAIRLINES = 3.2;
/** The ring round a ship at an edge, and the distances from the edge between which it fades in. All in hull radii. */
const CROSSING = { radius: 4, from: 3.2, to: 1.2 };
const BANK = 0.62;
const EASE = 0.16;
const JET = new Color('#cfe6ff');
/** A coasting ship leaves this much of a ribbon, at this speed. */
const COASTING = { power: 0.22, speed: 14 };

/** Models for the seats after the first, which flies the chosen hull. So ships differ in shape as well as colour. */
const PARTNER_MODELS = ['wingman', 'wasp', 'bulwark'];

export function modelOf(run: ReadonlyRun, ship: ReadonlyShip): string {
  return ship.player === 0 ? run.mode.rules.shipSpec(run, ship).hull : PARTNER_MODELS[ship.player - 1];
}

/** An arrowhead before the nose. It never gets smaller than a few pixels, and no fitting reaches it. */
function drawNose(frame: Frame, x: number, y: number, { scale, heading, accent }: Pose): void {
  const { rig, overlays, shading, lines } = frame;
  if (!rig.isOverhead || shading.isVector) return;
  const size = Math.max(scale * NOSE.size, (NOSE.minShare * lines) / frame.pixelsPerUnit({ x, y }));
  const out = scale * NOSE.ahead + size * 0.3;
  overlays
    .tint(accent, 1.7)
    .add(CELLS.chevron, x + Math.cos(heading) * out, y + Math.sin(heading) * out, size, size * 0.8, heading);
}

/** Astride an edge a ship is in halves, on opposite sides of the screen. A wide ring shows both, and where it will come in. */
function drawCrossing({ run, rig, sprites, style }: Frame, x: number, y: number, { scale, accent }: Pose): void {
  if (!rig.showsWholeField || run.mode.view.hasWalls || style.hidesCrossings) return;
  const { width, height } = run.arena;
  const toEdge = Math.min(Math.abs(Math.abs(x) - width / 2), Math.abs(Math.abs(y) - height / 2));
  const strength = smoothstep(CROSSING.from, CROSSING.to, toEdge / scale);
  if (strength > 0) sprites.tint(accent, strength * 0.7).add(CELLS.circle, x, y, scale * CROSSING.radius);
}

/** By player: the controls, eased so that banking and flames do not snap, and the staged moves. */
const atRest = (): { turn: number; thrust: number; staging: ShipStaging; awaitsWreck: boolean }[] =>
  Array.from({ length: MAX_PLAYERS }, () => ({ turn: 0, thrust: 0, staging: new ShipStaging(), awaitsWreck: false }));

export class Ships {
  private states = atRest();

  constructor(private readonly exhausts: Exhausts) {}

  clear(): void {
    this.states = atRest();
  }

  observe(run: ReadonlyRun, kit: EffectKit, events: readonly EventData[]): void {
    for (const ship of run.ships) {
      const state = this.states[ship.player];
      state.turn = lerp(state.turn, ship.turn, EASE);
      state.thrust = lerp(state.thrust, ship.thrust, EASE * 1.5);
      state.staging.observe(run, ship);
      // Online, a wreck may be shown only once it is confirmed. Until then the hull stays where it was hit.
      if (ship.status === 'flying') state.awaitsWreck = run.mode.view.confirmsWrecks === true;
      else if (events.some((event) => event.type === 'shipDestroyed' && event.player === ship.player))
        state.awaitsWreck = false;
      if (ship.status !== 'flying') continue;
      const coasting = COASTING.power * Math.min(1, ship.body.velocity.length() / COASTING.speed);
      this.exhausts.record(run.tick, ship, Math.max(coasting, state.thrust));
      kit.smoulder(ship.body, 1 - ship.health / ship.maxHealth);
    }
  }

  draw(frame: Frame): void {
    const { run, viewpoint, alpha, time } = frame;
    for (const ship of run.ships) {
      const { staging, awaitsWreck } = this.states[ship.player];
      const staged = staging.at(ship, time) ?? (awaitsWreck && ship.since < MAX_WAIT ? PLAIN : undefined);
      if (!staged) continue;
      const { radius } = run.mode.rules.shipSpec(run, ship);
      const angle = drawnShipAngle(viewpoint, ship, alpha);
      const drawn = drawnShip(viewpoint, ship, alpha);
      const place = ship.status === 'flying' ? { x: drawn.x, y: drawn.y, angle } : staging.last;
      const aheadX = Math.cos(place.angle) * staged.ahead;
      const aheadY = Math.sin(place.angle) * staged.ahead;
      eachOwnImage(frame, place, TRAIL_REACH, (x, y) => {
        const pose = this.poseOf(frame, ship, staged, {
          scale: radius * shipScale(frame.rig),
          heading: place.angle,
          hairline: frame.hairlineAt(x, y),
        });
        this.drawShip(frame, ship, x + aheadX, y + aheadY, pose);
      });
    }
  }

  private poseOf(
    frame: Frame,
    ship: ReadonlyShip,
    { z, stretch, roll }: Staging,
    placed: Pick<Pose, 'scale' | 'heading' | 'hairline'>,
  ): Pose {
    const { turn, thrust } = this.states[ship.player];
    const damage = MAX_BURNT * (1 - ship.health / ship.maxHealth);
    return {
      ...placed,
      role: frame.run.ships.length > 1 ? 'colouredShip' : 'ship',
      isOverRocks: frame.rig.keepsCraftInFront,
      z,
      stretch,
      damage,
      accent: frame.shading.sideColor(ship.player),
      bank: roll - turn * BANK,
      charge: Math.max(0, thrust),
    };
  }

  private drawShip(frame: Frame, ship: ReadonlyShip, x: number, y: number, pose: Pose): void {
    const { sprites, shading, time } = frame;
    const { turn, thrust } = this.states[ship.player];
    const { scale, heading, accent, charge: power = 0, hairline = 0 } = pose;
    const model = modelOf(frame.run, ship);
    const color = ship.player === 0 && !frame.style.coloursBySide ? shading.color('engineColor') : accent;
    const cos = Math.cos(heading) * scale;
    const sin = Math.sin(heading) * scale;
    const jet = (along: number, across: number, direction: number, length: number): void => {
      const angle = heading + direction;
      const rootX = x + cos * along - sin * across;
      const rootY = y + sin * along + cos * across;
      sprites.add(
        CELLS.plume,
        rootX + Math.cos(angle) * length,
        rootY + Math.sin(angle) * length,
        length,
        scale * 0.12,
        angle + Math.PI,
      );
    };
    this.exhausts.draw(frame, { id: ship.id, model, color, power }, x, y, pose);
    if (ship.status === 'flying') drawCrossing(frame, x, y, pose);
    if (!isHullInView(frame, x, y, scale)) return;
    frame.models.add(model, x, y, pose);
    drawKeyline(frame, model, hairline * KEYLINE_HAIRLINES);
    drawFittings(frame, x, y, pose);
    if (ship.status === 'flying') drawOrbiters(frame, { x, y }, pose);
    clearRound(frame, accent, x, y, scale * 3.3);
    if (ship.status === 'flying') drawNose(frame, x, y, pose);
    if (power > 0.1 && Math.abs(x - frame.viewport.x) < frame.viewport.period.width / 2)
      frame.lights.shine(x - cos * 2.8, y - sin * 2.8, color, power * 1.6, 11);

    sprites.tint(JET, 0.9 * shading.look.surfaceLight);
    if (thrust < -0.1) for (const side of [-0.45, 0.45]) jet(0.3, side, 0, -thrust * scale * 0.7);
    if (Math.abs(turn) > 0.2)
      jet(1, -Math.sign(turn) * 0.14, (-Math.sign(turn) * Math.PI) / 2, Math.abs(turn) * scale * 0.35);

    if (ship.shielding) {
      sprites.tint(accent, 1.2 + 0.2 * Math.sin(time * 20)).add(CELLS.bubble, x, y, ship.body.radius * 1.12);
    } else if (ship.protection > 0 && ship.status === 'flying') {
      const fading = Math.min(1, ship.protection / 30);
      sprites.tint(accent, fading * (0.3 + 0.1 * Math.sin(time * 12))).add(CELLS.bubble, x, y, scale * 2.1);
    }
  }
}
