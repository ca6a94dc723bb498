import { Color } from 'three';
import type { Point } from '../../math/wrap';
import { LIGHT_COUNT, type Shading } from '../materials/shading';

const FLASHES = 5;
const HEIGHT = 2.5;

interface Flash extends Point {
  color: Color;
  reach: number;
  born: number;
  life: number;
}

/** Shares the shaders' fixed number of lights among explosions, which come first, and whatever else glows. */
export class Lights {
  private readonly flashes: Flash[] = Array.from({ length: FLASHES }, () => ({
    x: 0,
    y: 0,
    color: new Color(),
    reach: 1,
    born: 0,
    life: 0,
  }));
  private used = 0;

  constructor(private readonly shading: Shading) {}

  clear(): void {
    for (const flash of this.flashes) Object.assign(flash, { born: 0, life: 0 });
  }

  /** Takes the place of the flash that ends soonest. */
  flash(at: Point, color: Color, strength: number, reach: number, born: number, life: number): void {
    const flash = this.flashes.reduce((a, b) => (a.born + a.life <= b.born + b.life ? a : b));
    Object.assign(flash, { x: at.x, y: at.y, reach, born, life });
    flash.color.copy(color).multiplyScalar(strength);
  }

  beginFrame(time: number): void {
    this.used = 0;
    for (const color of this.shading.frame.lightColors.value) color.setScalar(0);
    for (const { x, y, color, reach, born, life } of this.flashes) {
      if (time < born + life) this.shine(x, y, color, Math.min(1, 1 - (time - born) / life) ** 2, reach);
    }
  }

  /** Lights this frame only, if a light is free. */
  shine(x: number, y: number, color: Color, strength: number, reach: number): void {
    if (this.used === LIGHT_COUNT) return;
    const { lightPlaces, lightColors } = this.shading.frame;
    lightPlaces.value[this.used].set(x, y, HEIGHT, 1 / (reach * reach));
    lightColors.value[this.used++].copy(color).multiplyScalar(strength);
  }
}
