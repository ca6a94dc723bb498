import { type Color, Group } from 'three';
import { Instances } from './batch';
import { buildModel, type Part } from './models';
import type { Shading } from './shading';

const MODEL_FILES = import.meta.glob<Part[]>('../../assets/models/*.json', { eager: true, import: 'default' });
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
export class Hulls {
  readonly object = new Group();
  readonly models = new Map<string, Instances>();

  constructor(shading: Shading) {
    const material = shading.material('hull', 'hull');
    for (const [path, parts] of Object.entries(MODEL_FILES)) {
      const instances = new Instances(buildModel(parts), material, ['place', 'pose', 'accent'], CAPACITY);
      this.models.set(path.replace(/^.*\/|\.json$/g, ''), instances);
      this.object.add(instances.mesh);
    }
  }

  add(model: string, x: number, y: number, pose: Pose): void {
    const instances = this.models.get(model);
    if (!instances) throw new Error(`There is no assets/models/${model}.json.`);
    const { scale, heading, accent, bank = 0, charge = 0, flash = 0, broken = 0 } = pose;
    instances.data.set(
      [x, y, 0, scale, heading, bank, broken, flash, accent.r, accent.g, accent.b, charge],
      instances.next(),
    );
  }

  commit(): void {
    for (const instances of this.models.values()) instances.commit();
  }
}
