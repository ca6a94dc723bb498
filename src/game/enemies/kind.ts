import type { Enemy, EnemyTraits } from '../entities/enemy';
import type { Run } from '../run';

export interface EnemyKind<Name extends string = string> extends EnemyTraits<Name> {
  /** For one with an entrance of its own. The others drift in from an edge. */
  enter?(run: Run, kind: EnemyKind): void;
  /** One tick of its mind. Its `age` has been counted up, and its `cooldown` down. */
  steer(run: Run, enemy: Enemy): void;
}
