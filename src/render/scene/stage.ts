import { type Camera, type Scene, WebGLRenderer } from 'three';
import type { Look } from '../materials/look';
import type { Quality } from '../quality/tiers';
import { pixelRatioFor, TIERS, type TierName } from '../quality/tiers';
import { PostChain } from './post';

export interface RenderStats {
  drawCalls: number;
  triangles: number;
  geometries: number;
  textures: number;
  quality: TierName;
}

function isSoftware(context: WebGL2RenderingContext): boolean {
  let name = String(context.getParameter(context.RENDERER));
  // Firefox names the renderer outright, and warns about the extension that the others need.
  const unmasked = name.startsWith('WebKit') ? context.getExtension('WEBGL_debug_renderer_info') : null;
  if (unmasked) name = String(context.getParameter(unmasked.UNMASKED_RENDERER_WEBGL));
  return /swiftshader|llvmpipe|softpipe|software|basic render/i.test(name);
}

/** Smooth edges on the low tier are nearly free on a GPU, and cost half as much again as the frame without one. */
function affordsAntialiasing(): boolean {
  const trial =
    window.devicePixelRatio < 2 ? document.createElement('canvas').getContext('webgl2', { antialias: false }) : null;
  return trial !== null && !isSoftware(trial);
}

/** `MAX_SAMPLES` promises nothing for half floats, and asking for more than the format has leaves the picture black. */
function halfFloatSamples(context: WebGL2RenderingContext, wanted: number): number {
  const offered: Int32Array | null = context.getInternalformatParameter(
    context.RENDERBUFFER,
    context.RGBA16F,
    context.SAMPLES,
  );
  return Math.min(wanted, Math.max(0, ...(offered ?? [])));
}

/** Null if the browser has no WebGL 2. */
export function openContext(canvas: HTMLCanvasElement): WebGL2RenderingContext | null {
  return canvas.getContext('webgl2', {
    alpha: false,
    antialias: affordsAntialiasing(),
    stencil: false,
    powerPreference: 'high-performance',
  });
}

/** The canvas, its size and tier, and the two ways of getting a scene onto it. */
export class Stage {
  readonly renderer: WebGLRenderer;
  /** The post chain needs to draw into half floats, which a few devices cannot. */
  readonly canPost: boolean;
  quality: Quality = { tier: 'low', resolution: 1 };
  private readonly post: PostChain;

  constructor(
    readonly context: WebGL2RenderingContext,
    private readonly scene: Scene,
    private readonly camera: Camera,
  ) {
    this.renderer = new WebGLRenderer({ canvas: context.canvas, context });
    this.renderer.info.autoReset = false;
    const { extensions } = this.renderer;
    this.canPost = extensions.has('EXT_color_buffer_float') || extensions.has('EXT_color_buffer_half_float');
    this.post = new PostChain(this.renderer, scene, camera);
  }

  get isSoftware(): boolean {
    return isSoftware(this.context);
  }

  get isDirect(): boolean {
    return TIERS[this.quality.tier].samples === null || !this.canPost;
  }

  setLook(look: Look): void {
    this.post.setLook(look);
  }

  fit(width: number, height: number, deviceRatio: number): void {
    const tier = TIERS[this.quality.tier];
    this.renderer.setDrawingBufferSize(
      width,
      height,
      pixelRatioFor(tier, width, height, deviceRatio) * this.quality.resolution,
    );
    if (!this.isDirect) this.post.fit(width, height, halfFloatSamples(this.context, tier.samples ?? 0));
  }

  render(): void {
    if (this.isDirect) {
      this.renderer.clear();
      this.renderer.render(this.scene, this.camera);
    } else {
      this.post.render();
    }
  }

  stats(): RenderStats {
    const { render, memory } = this.renderer.info;
    return {
      drawCalls: render.calls,
      triangles: render.triangles,
      geometries: memory.geometries,
      textures: memory.textures,
      quality: this.quality.tier,
    };
  }
}
