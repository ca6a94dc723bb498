import type { SceneRenderer } from '../render/renderer';
import type { Loop } from '../shell/loop';
import type { Services } from '../shell/services';

export interface DebugParts extends Services {
  loop: Loop;
  renderer: SceneRenderer;
}
