import type { SceneRenderer } from '../render/renderer';
import type { Loop } from '../shell/loop';
import type { QualityControl } from '../shell/quality-control';
import type { Services } from '../shell/services';

export interface DebugParts extends Services {
  loop: Loop;
  quality: QualityControl;
}

/** The tools open only once the scene is built. An edited shader replaces the renderer, so it is never kept. */
export const rendererOf = ({ view }: Pick<DebugParts, 'view'>): SceneRenderer => view.renderer as SceneRenderer;

export function complain({ nav, runner }: DebugParts, title: string, error: unknown): void {
  runner.pause();
  nav.open({ name: 'message', title, detail: (error as Error).message });
}
