import type { IUniform, Mesh, ShaderMaterial } from 'three';
import { RingGeometry, Vector4 } from 'three';
import type { Shading } from '../materials/shading';
import { uncullable } from '../scene/batch';
import type { Frame } from '../scene/frame';
import { LIGHT_SHEET } from '../scene/sprites';

const GRID_CELL = '2.6';

export function gridMaterial(
  shading: Shading,
  vertex: string,
  uniforms: Record<string, IUniform> = {},
): ShaderMaterial {
  return shading.material(`glows/${vertex}`, 'glows/grid', { ...LIGHT_SHEET, uniforms, defines: { GRID_CELL } });
}

/** The plane of play, faintly, round the ship: it shows a tipped view what is level with the ship, and how fast it goes. */
export class Floor {
  readonly mesh: Mesh;
  private readonly pool = new Vector4();

  constructor(shading: Shading) {
    this.mesh = uncullable(
      new RingGeometry(0, 1, 20, 5),
      gridMaterial(shading, 'floor', { pool: { value: this.pool } }),
      3,
    );
  }

  draw({ rig, shading, tier }: Frame): void {
    const { radius = 0, brightness = 0 } = rig.kind.floor ?? {};
    this.pool.set(rig.subject.x, rig.subject.y, radius, brightness * shading.look.floorGrid);
    this.mesh.visible = this.pool.w > 0 && (rig.kind.hasHorizon || tier.hasExtras);
  }
}
