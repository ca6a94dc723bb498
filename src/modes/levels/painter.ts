import { Color } from 'three';
import type { ReadonlyEntity } from '../../game/entities';
import type { Glow, GlowShape, Painter, PropPose } from '../../game/levels/pieces/painter';
import type { Point } from '../../math/wrap';
import { CELLS } from '../../render/materials/atlas';
import type { Frame } from '../../render/scene/frame';
import { drawnX, drawnY } from '../../render/scene/interpolation';

/** Tiles that overlap are set this far apart in height, or their tops would flicker through each other. */
const STAGGER = 0.03;
const UNDER = -2.6;

/** Draws a level's pieces with a frame's tools. */
export class FramePainter implements Painter {
  /** How brightly the piece that is being drawn flashes from a hit. */
  flash = 0;
  /** Parsing a colour is slow, and a level has few. */
  private readonly colors = new Map<string, Color>();

  constructor(private readonly frame: Frame) {}

  get time(): number {
    return Math.max(0, this.frame.time);
  }

  colorOf(name: string): Color {
    if (!this.colors.has(name)) this.colors.set(name, new Color(name));
    return this.colors.get(name) as Color;
  }

  placeOf(entity: ReadonlyEntity): Point {
    return { x: drawnX(entity, this.frame.alpha), y: drawnY(entity, this.frame.alpha) };
  }

  prop(model: string, { x, y }: Point, { scale, color, heading = 0, z, charge }: PropPose): void {
    this.frame.models.add(model, x, y, { scale, heading, z, charge, accent: this.colorOf(color), flash: this.flash });
  }

  row(model: string, from: Point, to: Point, pose: PropPose): void {
    const [x, y] = [to.x - from.x, to.y - from.y];
    const length = Math.hypot(x, y);
    // A model is 2 long. The first and the last end at the row's ends, and the rest share out the overlap.
    const scale = Math.min(pose.scale, length / 2);
    const count = Math.ceil(length / (2 * pose.scale) - 0.02);
    const { flash, frame } = this;
    const { z = 0, charge } = pose;
    const tile = { scale, z, charge, flash, heading: Math.atan2(y, x), accent: this.colorOf(pose.color) };
    for (let nth = 0; nth < count; nth++) {
      const share = (scale + (nth * (length - 2 * scale)) / Math.max(1, count - 1)) / length;
      tile.z = z + (nth % 2) * STAGGER;
      frame.models.add(model, from.x + x * share, from.y + y * share, tile);
    }
  }

  glow(shape: GlowShape, { x, y }: Point, { color, strength, size, width, angle, isUnder }: Glow): void {
    const { sprites, underlays, shading } = this.frame;
    // A vector display has lines and dots, and no haze.
    if (shading.isVector && (shape === 'glow' || shape === 'swirl' || shape === 'fire')) return;
    (isUnder ? underlays : sprites)
      .tint(this.colorOf(color), strength)
      .add(CELLS[shape], x, y, size, width, angle, isUnder ? UNDER : 0);
  }

  lamp({ x, y }: Point, color: string, strength: number, reach: number): void {
    this.frame.lights.shine(x, y, this.colorOf(color), strength, reach);
  }
}
