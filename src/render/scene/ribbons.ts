import type { Color, Mesh } from 'three';
import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';
import type { Shading } from '../materials/shading';
import { uncullable } from './batch';
import { DRAW_ORDER, LIGHT_SHEET } from './sprites';

const CAPACITY = 3000;
/** Place, course and tint, as in `shaders/glows/ribbon.vert`. */
const STRIDE = 11;

/** Bands of light that face the camera, laid out afresh each frame. All are one strip, pinched shut between them. */
export class Ribbons {
  readonly mesh: Mesh;
  private readonly buffer = new InterleavedBuffer(new Float32Array(CAPACITY * 2 * STRIDE), STRIDE).setUsage(
    DynamicDrawUsage,
  );
  private readonly values = new Float32Array(STRIDE);
  private count = 0;

  constructor(shading: Shading) {
    const index = new Uint16Array(CAPACITY * 6).map((_, at) => Math.floor(at / 6) * 2 + [0, 1, 2, 2, 1, 3][at % 6]);
    const geometry = new BufferGeometry()
      .setIndex(new BufferAttribute(index.subarray(0, -6), 1))
      .setAttribute('position', new InterleavedBufferAttribute(this.buffer, 3, 0))
      .setAttribute('course', new InterleavedBufferAttribute(this.buffer, 4, 3))
      .setAttribute('tint', new InterleavedBufferAttribute(this.buffer, 4, 7));

    this.mesh = uncullable(geometry, shading.material('glows/ribbon', 'glows/ribbon', LIGHT_SHEET), DRAW_ORDER.ribbons);
  }

  tint(color: Color, strength: number): this {
    this.values[7] = color.r * strength;
    this.values[8] = color.g * strength;
    this.values[9] = color.b * strength;
    return this;
  }

  /** A ribbon starts and ends with a width of 0. */
  through(x: number, y: number, z: number, halfWidth: number): void {
    if (this.count === CAPACITY) return;
    const { values, buffer } = this;
    values[3] = x - values[0];
    values[4] = y - values[1];
    values[0] = x;
    values[1] = y;
    values[2] = z;
    values[5] = halfWidth;
    const { array } = buffer;
    const left = this.count * 2 * STRIDE;
    for (let at = 0; at < STRIDE; at++) {
      array[left + at] = values[at];
      array[left + STRIDE + at] = values[at];
    }
    array[left + 6] = -1;
    array[left + STRIDE + 6] = 1;
    this.count++;
  }

  commit(): void {
    const { mesh, buffer, count } = this;
    mesh.visible = count > 1;
    mesh.geometry.setDrawRange(0, Math.max(0, count - 1) * 6);
    buffer.clearUpdateRanges();
    buffer.addUpdateRange(0, count * 2 * STRIDE);
    buffer.needsUpdate = count > 0;
    this.count = 0;
  }
}
