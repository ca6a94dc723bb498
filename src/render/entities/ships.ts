import { Color } from 'three';
import type { ReadonlyShip } from '../../game/entities/ship';
import type { ReadonlyRun } from '../../game/readonly-run';
import { TICK_SECONDS } from '../../game/time';
import { lerp } from '../../math/scalar';
import type { Particles } from '../effects/particles';
import { CELLS } from '../materials/atlas';
import type { Shading } from '../materials/shading';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';

const BANK = 0.62;
const EASE = 0.2;
const JET = new Color('#cfe6ff');
/** Where the nozzles are, in hit radii: behind the middle, and to each side. */
const TAIL = 1.05;
const NOZZLE = 0.3;

/** The second player's ship has its own model, so that the two differ in shape as well as colour. */
export function modelOf(run: ReadonlyRun, ship: ReadonlyShip): string {
  return ship.player === 0 ? run.mode.spec(run, ship).hull : 'wingman';
}

/** The players' ships: hull, engines, jets and shield. */
export class Ships {
  /** By player: the controls, eased, so that banking and flames do not snap. */
  private readonly eased = [0, 1].map(() => ({ turn: 0, thrust: 0 }));

  observe(run: ReadonlyRun, particles: Particles, shading: Shading): void {
    for (const ship of run.ships) {
      const eased = this.eased[ship.player];
      eased.turn = lerp(eased.turn, ship.turn, EASE);
      eased.thrust = lerp(eased.thrust, ship.thrust, EASE * 1.5);
      if (ship.status === 'flying') this.leaveTrail(ship, particles, shading);
    }
  }

  draw(frame: Frame): void {
    const { run, alpha, viewport } = frame;
    for (const ship of run.ships) {
      if (ship.status !== 'flying') continue;
      const { turnRate, radius } = run.mode.spec(run, ship);
      const heading = ship.angle - ship.turn * turnRate * TICK_SECONDS * (1 - alpha);
      viewport.each(drawnX(ship, alpha), drawnY(ship, alpha), radius * 5, (x, y, scale) => {
        this.drawShip(frame, ship, x, y, heading, radius * scale);
      });
    }
  }

  private leaveTrail(ship: ReadonlyShip, particles: Particles, shading: Shading): void {
    const { position, velocity } = ship.body;
    const color = shading.color('engineColor');
    const tail = { x: position.x - Math.cos(ship.angle) * 1.5, y: position.y - Math.sin(ship.angle) * 1.5 };
    const strength = Math.min(1, velocity.length() / 14) * shading.look.trail;
    if (strength > 0.1) {
      const fan: [number, number] = [Math.atan2(velocity.y, velocity.x), 0];
      const blur = velocity.length() * TICK_SECONDS * 1.6;
      particles.emit(tail, {
        cell: CELLS.glow,
        color,
        strength: strength * 0.3,
        life: 0.9,
        size: [0.5, 0.25],
        speed: 1,
        fan,
        blur,
      });
    }
    if (ship.thrust <= 0) return;
    particles.emit(
      { ...tail, vx: velocity.x, vy: velocity.y },
      {
        cell: CELLS.spark,
        color,
        strength: 2,
        count: 1.3 * ship.thrust,
        life: 0.45,
        size: [0.2, 0.06],
        speed: 30,
        fan: [ship.angle + Math.PI, 0.2],
        blur: 0.02,
      },
    );
  }

  private drawShip(frame: Frame, ship: ReadonlyShip, x: number, y: number, heading: number, size: number): void {
    const { sprites, shading, time } = frame;
    const { turn, thrust } = this.eased[ship.player];
    const accent = shading.sideColor(ship.player);
    const engine = shading.color('engineColor');
    const cos = Math.cos(heading) * size;
    const sin = Math.sin(heading) * size;
    const flame = (along: number, across: number, direction: number, length: number, width: number): void => {
      const angle = heading + direction;
      const rootX = x + cos * along - sin * across;
      const rootY = y + sin * along + cos * across;
      sprites.add(
        CELLS.plume,
        rootX + Math.cos(angle) * length,
        rootY + Math.sin(angle) * length,
        length,
        width,
        angle + Math.PI,
      );
    };
    frame.models.add(modelOf(frame.run, ship), x, y, {
      scale: size,
      heading,
      accent,
      bank: -turn * BANK,
      charge: Math.max(0, thrust),
    });
    sprites.tint(accent, 0.07).add(CELLS.glow, x, y, size * 4);

    const burn = Math.max(0, thrust) * (1 + 0.14 * Math.sin(time * 83) + 0.08 * Math.sin(time * 131));
    sprites.tint(engine, 1.2 + burn * 2);
    for (const side of [-NOZZLE, NOZZLE])
      flame(-TAIL, side, Math.PI, size * (0.35 + burn * 1.7), size * (0.22 + burn * 0.2));
    sprites.tint(engine, 0.15 + burn * 0.7).add(CELLS.glow, x - cos * 1.5, y - sin * 1.5, size * (1.2 + burn));
    if (burn > 0.1) frame.lights.shine(x - cos * 2.5, y - sin * 2.5, engine, burn * 2.5, 10);

    sprites.tint(JET, 1.2);
    if (thrust < -0.1) for (const side of [-0.7, 0.7]) flame(0.1, side, 0, -thrust * size * 0.7, size * 0.18);
    if (Math.abs(turn) > 0.2) {
      const side = Math.sign(turn);
      flame(0.85, -side * 0.16, (-side * Math.PI) / 2, Math.abs(turn) * size * 0.45, size * 0.15);
    }

    if (ship.shielding) {
      sprites.tint(accent, 1.6 + 0.3 * Math.sin(time * 20)).add(CELLS.bubble, x, y, ship.body.radius * 1.12);
    } else if (ship.protection > 0) {
      const fading = Math.min(1, ship.protection / 30);
      sprites.tint(accent, fading * (0.55 + 0.25 * Math.sin(time * 12))).add(CELLS.bubble, x, y, size * 2.2);
    }
  }
}
