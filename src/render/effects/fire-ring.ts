import { BufferAttribute, BufferGeometry, type Mesh, type Texture, Vector4 } from 'three';
import { TAU } from '../../math/trig';
import type { Size } from '../../math/wrap';
import type { Shading } from '../materials/shading';
import { uncullable } from '../scene/batch';
import { DRAW_ORDER, LIGHT_SHEET } from '../scene/sprites';

const JOINTS = 96;
/** The pairs of edges that `shaders/glows/fire.vert` joins: the sheet's, and the curtain's. */
const BANDS = [
  [-2, -1],
  [0, 1],
];

function bands(): BufferGeometry {
  const corners = BANDS.flatMap(([from, to]) =>
    Array.from({ length: JOINTS }, (_, joint) =>
      [from, to, from, from, to, to].map((edge, nth) => {
        const angle = ((joint + [0, 0, 1, 1, 0, 1][nth]) * TAU) / JOINTS;
        return [Math.cos(angle), Math.sin(angle), edge];
      }),
    ),
  );
  return new BufferGeometry().setAttribute('position', new BufferAttribute(new Float32Array(corners.flat(3)), 3));
}

/** Fire that fills an arena outside a circle about its middle. It shows only in a frame in which `show` is called. */
export class FireRing {
  readonly mesh: Mesh;
  private readonly ring = new Vector4();
  private isWanted = false;

  constructor(shading: Shading, clouds: Texture) {
    const uniforms = { ring: { value: this.ring }, clouds: { value: clouds } };
    this.mesh = uncullable(
      bands(),
      shading.material('glows/fire', 'glows/fire', { ...LIGHT_SHEET, uniforms }),
      DRAW_ORDER.fire,
    );
  }

  show(radius: number, { width, height }: Size): void {
    this.ring.set(radius, width / 2, height / 2, Math.hypot(width, height) / 2 + 2);
    this.isWanted = true;
  }

  commit(): void {
    this.mesh.visible = this.isWanted;
    this.isWanted = false;
  }
}
