import type { Enemy, EnemyTraits } from '../entities/enemy';
import type { Run } from '../run';

export interface EnemyKind<Name extends string = string> extends EnemyTraits<Name> {
  /** A custom entrance. Without one, the enemy drifts in from an edge. */
  enter?(run: Run, kind: EnemyKind): void;
  /** Runs the enemy's AI for one tick, after its `age` has been counted up and its `cooldown` down. */
  steer(run: Run, enemy: Enemy): void;
}
