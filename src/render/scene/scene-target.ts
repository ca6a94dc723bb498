import type { RenderTargetOptions, WebGLRenderer } from 'three';
import { WebGLRenderTarget } from 'three';

/** `MAX_SAMPLES` promises nothing for floats, and asking for more than a format has leaves the picture black. */
function samplesOffered(gl: WebGL2RenderingContext, format: GLenum, wanted: number): number {
  const offered: Int32Array | null = gl.getInternalformatParameter(gl.RENDERBUFFER, format, gl.SAMPLES);
  return Math.min(wanted, Math.max(0, ...(offered ?? [])));
}

/** Three gives a multisampled target a second depth buffer to resolve into, even when told not to resolve it. */
function dropResolvedDepth(renderer: WebGLRenderer, target: WebGLRenderTarget): void {
  const gl = renderer.getContext();
  const own = renderer.properties.get(target) as Record<string, WebGLFramebuffer | WebGLRenderbuffer | undefined>;
  if (!own.__webglMultisampledFramebuffer || !own.__webglFramebuffer || !own.__webglDepthbuffer) return;
  renderer.state.bindFramebuffer(gl.FRAMEBUFFER, own.__webglFramebuffer);
  gl.framebufferRenderbuffer(gl.FRAMEBUFFER, gl.DEPTH_ATTACHMENT, gl.RENDERBUFFER, null);
  renderer.state.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.deleteRenderbuffer(own.__webglDepthbuffer);
}

export type PixelFormat = Pick<RenderTargetOptions, 'format' | 'type'> & {
  internalFormat: 'RGBA8' | 'RGBA16F' | 'R11F_G11F_B10F';
};

export function makeSceneTarget(renderer: WebGLRenderer, pixels: PixelFormat, samples: number): WebGLRenderTarget {
  const gl = renderer.getContext() as WebGL2RenderingContext;
  const target = new WebGLRenderTarget(gl.canvas.width, gl.canvas.height, {
    ...pixels,
    samples: samplesOffered(gl, gl[pixels.internalFormat], samples),
    resolveDepthBuffer: false,
    storeMultisampledDepthBuffer: false,
  });
  renderer.initRenderTarget(target);
  dropResolvedDepth(renderer, target);
  return target;
}
