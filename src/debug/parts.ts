import type { Loop } from '../shell/loop';
import type { Services } from '../shell/services';

export interface DebugParts extends Services {
  loop: Loop;
}
