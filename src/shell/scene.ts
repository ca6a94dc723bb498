// The start of the second download: the renderer, with each mode's layer of the picture.

import { layerOf } from '../modes/layers';
import type { Pause } from '../render/assets';
import { SceneRenderer } from '../render/renderer';
import { openContext } from '../render/scene/stage';
import type { View } from '../render/view';

/** Gives the view its renderer. Returns undefined if the browser has no WebGL 2. */
export async function buildScene(view: View, fontFamily: string, pause: Pause): Promise<SceneRenderer | undefined> {
  const context = openContext(view.canvas);
  if (!context) return undefined;
  const renderer = new SceneRenderer(context, view);
  view.renderer = renderer;
  await renderer.build(layerOf, fontFamily, pause);
  return renderer;
}
