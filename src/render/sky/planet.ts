import type { BufferGeometry, Mesh, ShaderMaterial, ShaderMaterialParameters, Texture } from 'three';
import { Color, Group, RingGeometry, SphereGeometry, Vector4 } from 'three';
import type { Shading } from '../materials/shading';
import { uncullable } from '../scene/batch';
import { ADDED_LIGHT } from '../scene/sprites';
import type { Sky } from './skies';
import type { SkyFrame } from './sky-baker';

export type PlanetLook = Omit<Sky['planet'], 'at'>;

/** Dim, and in the sky's own colours. With its size, that keeps it from being taken for a rock. */
export function moonOf({ thin, belt }: Sky): PlanetLook {
  return { lowland: thin, highland: belt.color, air: thin, night: '#000000', banded: 0.55, clouds: 0, ring: 0 };
}

/** A turning globe in the far sky, with its air and perhaps a ring. */
export class Planet {
  readonly object = new Group();
  /** x, y and radius in the far sky's space, and 1 for the one that passes behind. */
  readonly place = new Vector4();
  private readonly nature = new Vector4();
  private readonly colors = Array.from({ length: 4 }, () => new Color());

  private readonly ring: Mesh;

  constructor(shading: Shading, frame: SkyFrame, terrain: Texture, sides: number) {
    const uniforms = {
      ...frame,
      terrain: { value: terrain },
      planet: { value: this.place },
      nature: { value: this.nature },
      colors: { value: this.colors },
    };
    const material = (name: string, options: ShaderMaterialParameters): ShaderMaterial =>
      shading.material('sky/planet', `sky/${name}`, { uniforms, ...options });
    const glowing = (shape: BufferGeometry, name: string, order: number): Mesh =>
      uncullable(
        shape,
        material(name, { ...ADDED_LIGHT, depthTest: true, defines: { [name.toUpperCase()]: 1 } }),
        order,
      );
    const globe = uncullable(new SphereGeometry(1, sides, sides / 2), material('globe', { defines: { GLOBE: 1 } }), 1);
    this.ring = glowing(new RingGeometry(1.28, 2.17, sides), 'ring', 2.2);
    this.object.add(globe, this.ring, glowing(new RingGeometry(0.97, 1.15, sides), 'air', 2.1));
  }

  dress({ lowland, highland, air, night, banded, clouds, ring }: PlanetLook, seed: number): void {
    for (const [at, color] of [lowland, highland, air, night].entries()) this.colors[at].set(color);
    this.nature.set(seed, banded, ring, clouds);
    this.ring.visible = ring > 0;
  }
}
