import type { ViteHotContext } from 'vite/types/hot.js';
import { SHADER_SOURCES } from '../render/materials/shading';
import type { View } from '../render/view';
import type { QualityControl } from '../shell/quality-control';
import { buildScene } from '../shell/scene';
import { rendererOf } from './parts';

/** Under `npm run dev`: builds the picture anew when a shader's file is saved. The run is not touched. */
export function reloadShadersOnChange(
  hot: ViteHotContext,
  { view, context, quality }: { view: View; context: WebGL2RenderingContext; quality: QualityControl },
): void {
  let rebuilt = Promise.resolve();
  hot.on('asteroids:shader', ({ file, source }: { file: string; source: string }) => {
    SHADER_SOURCES[`../../../shaders/${file}`] = source;
    rebuilt = rebuilt
      .then(async () => {
        const old = rendererOf({ view });
        old.stage.free();
        old.stage.renderer.resetState();
        old.stage.renderer.dispose();
        await buildScene(view, context, () => Promise.resolve());
        await quality.warm();
      })
      .catch(console.error);
  });
}
