import type { Camera, Mesh, Scene, Texture, WebGLRenderTarget } from 'three';
import { WebGLRenderer } from 'three';
import type { Look } from '../materials/look';
import type { Shading } from '../materials/shading';
import type { Buffers, TierName } from '../quality/tiers';
import { TIERS } from '../quality/tiers';
import { screenQuad } from './batch';
import { MemoryMeter } from './memory-meter';
import { brightFormat, PostChain } from './post';
import type { Samples } from './programs';
import { makeSceneTarget } from './scene-target';

export interface RenderStats {
  drawCalls: number;
  triangles: number;
  geometries: number;
  textures: number;
  /** Memory in textures and render targets. The canvas and the meshes are not counted. */
  gpuBytes: number;
  quality: TierName;
}

export function rendererName(context: WebGL2RenderingContext): string {
  const name = String(context.getParameter(context.RENDERER));
  // Firefox names the renderer outright, and warns about the extension that the others need.
  const unmasked = name.startsWith('WebKit') ? context.getExtension('WEBGL_debug_renderer_info') : null;
  return unmasked ? String(context.getParameter(unmasked.UNMASKED_RENDERER_WEBGL)) : name;
}

/** The canvas, and the ways of getting a scene onto it: straight, through a multisampled copy, or through the post chain. */
export class Stage {
  readonly renderer: WebGLRenderer;
  readonly isSoftware: boolean;
  private readonly memory: MemoryMeter;
  private readonly post: PostChain | undefined;
  private readonly copied: { value: Texture | null } = { value: null };
  private readonly copy: Mesh;
  private buffers: Buffers | undefined;
  private target: WebGLRenderTarget | undefined;

  constructor(
    readonly context: WebGL2RenderingContext,
    private readonly scene: Scene,
    private readonly camera: Camera,
    private readonly shading: Shading,
  ) {
    this.isSoftware = /swiftshader|llvmpipe|softpipe|software|basic render/i.test(rendererName(context));
    this.memory = new MemoryMeter(context);
    this.renderer = new WebGLRenderer({ canvas: context.canvas, context });
    this.renderer.info.autoReset = false;
    this.renderer.autoClear = false;
    this.renderer.shadowMap.enabled = true;
    const pixels = brightFormat(this.renderer);
    this.post = pixels && new PostChain(this.renderer, pixels);
    const options = { uniforms: { picture: this.copied }, depthTest: false };
    this.copy = screenQuad(shading.material('screen', 'copy', options));
  }

  /** Whether a tier has the standard materials and the post chain on this device. */
  isLit(tier: TierName): boolean {
    return TIERS[tier].isLit && this.post !== undefined;
  }

  samples(isLit: boolean): Samples[] {
    return isLit ? (this.post?.samples ?? []) : [{ meshes: [this.copy] }];
  }

  setLook(look: Look): void {
    this.post?.setLook(look);
  }

  /** Returns whether anything has changed. The old buffers go before the new ones come, so the two never add up. */
  fit(buffers: Buffers): boolean {
    const { renderer, post } = this;
    if (JSON.stringify(buffers) === JSON.stringify(this.buffers)) return false;
    this.free();
    this.buffers = buffers;
    renderer.setDrawingBufferSize(buffers.width, buffers.height, buffers.ratio);
    if (buffers.isLit && post) {
      this.target = makeSceneTarget(renderer, post.pixels, buffers.samples);
      post.fit(this.target);
    } else if (buffers.samples > 0) {
      this.target = makeSceneTarget(renderer, { internalFormat: 'RGBA8' }, buffers.samples);
      this.copied.value = this.target.texture;
    }
    return true;
  }

  free(): void {
    this.target?.dispose();
    this.post?.free();
    this.target = undefined;
    this.buffers = undefined;
  }

  render(): void {
    const { renderer, target, camera } = this;
    this.shading.upload(renderer);
    if (target) renderer.setRenderTarget(target);
    renderer.clear();
    renderer.render(this.scene, camera);
    if (!target) return;
    renderer.setRenderTarget(null);
    if (this.buffers?.isLit) this.post?.render(target);
    else renderer.render(this.copy, camera);
  }

  stats(): Omit<RenderStats, 'quality'> {
    const { render, memory } = this.renderer.info;
    return {
      drawCalls: render.calls,
      triangles: render.triangles,
      geometries: memory.geometries,
      textures: memory.textures,
      gpuBytes: this.memory.bytes,
    };
  }
}
