// The start of the second download: the renderer, with each mode's layer of the picture.

import { layerOf } from '../modes/layers';
import type { Pause } from '../render/assets';
import { SceneRenderer } from '../render/renderer';
import type { View } from '../render/view';

/** Gives the view its renderer. */
export async function buildScene(view: View, context: WebGL2RenderingContext, pause: Pause): Promise<SceneRenderer> {
  const renderer = new SceneRenderer(context, view);
  view.renderer = renderer;
  await renderer.build(layerOf, pause);
  return renderer;
}
