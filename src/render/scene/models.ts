import { type Color, Group } from 'three';
import { byFileName } from '../assets';
import type { Shading } from '../materials/shading';
import { Instances } from './batch';
import { buildModel, type Part } from './model-geometry';

const MODEL_FILES = import.meta.glob<Part[]>('../../../assets/models/*.json', { eager: true, import: 'default' });
const CAPACITY = 256;

export interface Pose {
  scale: number;
  heading: number;
  accent: Color;
  bank?: number;
  /** 0…1: lights the parts that signal. */
  charge?: number;
  flash?: number;
  /** Seconds since it broke apart. */
  broken?: number;
}

/** Everything that was built rather than found: one draw call for each model in view. */
export class Models {
  readonly object = new Group();
  readonly byName = new Map<string, Instances>();

  constructor(shading: Shading) {
    const material = shading.material('hull', 'hull');
    for (const [name, parts] of Object.entries(byFileName(MODEL_FILES))) {
      const instances = new Instances(buildModel(parts), material, ['place', 'pose', 'accent'], CAPACITY);
      this.byName.set(name, instances);
      this.object.add(instances.mesh);
    }
  }

  add(model: string, x: number, y: number, pose: Pose): void {
    const instances = this.byName.get(model);
    if (!instances) throw new Error(`There is no assets/byName/${model}.json.`);
    const { scale, heading, accent, bank = 0, charge = 0, flash = 0, broken = 0 } = pose;
    instances.data.set(
      [x, y, 0, scale, heading, bank, broken, flash, accent.r, accent.g, accent.b, charge],
      instances.next(),
    );
  }

  commit(): void {
    for (const instances of this.byName.values()) instances.commit();
  }
}
