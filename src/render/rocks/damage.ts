import { Quaternion, Vector3 } from 'three';
import type { RockKindName } from '../../game/entities/rock';
import type { Motion, Point } from '../../math/wrap';
import { Tumbles } from './tumble';

export const FRACTURE_SECONDS = 1.5;
const MAX_FRACTURES = 32;
const MAX_SCARS = 64;

export interface Fracture extends Motion {
  id: number;
  kind: RockKindName;
  /** The direction of the impact; zero for a rock that burst by itself. */
  blow: Point;
  /** The body's heading when it broke, and whether it was tumbling. The lobe of a giant does not tumble. */
  heading: number;
  tumbles: boolean;
  born: number;
}

/** What has happened to rocks lately, which the rules do not keep: where each was last hit, and which are breaking. */
export class RockDamage {
  /** Giants' lobes come first, or the chain that follows would crowd them out. The rest are newest first. */
  fractures: Fracture[] = [];
  readonly scars = new Map<number, { spot: Vector3; born: number }>();
  readonly tumbles = new Tumbles();

  clear(): void {
    this.fractures = [];
    this.scars.clear();
  }

  crack(fracture: Fracture): void {
    const going = [fracture, ...this.fractures.filter(({ born }) => fracture.born - born < FRACTURE_SECONDS)];
    this.fractures = going.sort((a, b) => Number(a.tumbles) - Number(b.tumbles)).slice(0, MAX_FRACTURES);
  }

  /** `side` points from the rock's middle to the hit. The scar sits a little above the plane, where it can be seen. */
  scar(
    id: number,
    side: Point,
    { born, tumbling, heading }: { born: number; tumbling: number; heading: number },
  ): void {
    const turned = new Float32Array(4);
    this.tumbles.write({ id, time: born * tumbling, heading }, turned, 0);
    const spot = new Vector3(side.x, side.y, 0.75)
      .normalize()
      .applyQuaternion(new Quaternion().fromArray(turned).conjugate());
    this.scars.delete(id);
    this.scars.set(id, { spot, born });
    if (this.scars.size > MAX_SCARS) this.scars.delete([...this.scars.keys()][0]);
  }
}
