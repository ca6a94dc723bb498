import { BloomEffect, EffectPass, ToneMappingEffect, ToneMappingMode, VignetteEffect } from 'postprocessing';
import type { Material, WebGLRenderer, WebGLRenderTarget } from 'three';
import { Camera, HalfFloatType, Mesh, RGBAFormat, RGBFormat, UnsignedInt101111Type } from 'three';
import type { Look } from '../materials/look';
import type { Samples } from './programs';
import type { PixelFormat } from './scene-target';

/** Four bytes a pixel, where half floats take eight. Nothing in the picture is negative, or reads the alpha. */
const PACKED: PixelFormat = { internalFormat: 'R11F_G11F_B10F', format: RGBFormat, type: UnsignedInt101111Type };
const HALF: PixelFormat = { internalFormat: 'RGBA16F', format: RGBAFormat, type: HalfFloatType };

/** Bloom is a blur, so it starts from a smaller picture. */
const BLOOM_SCALE = 0.5;

/** What the library's passes have beyond their declared types. */
interface BloomParts {
  luminancePass: { renderTarget: WebGLRenderTarget; screen: Mesh };
  mipmapBlurPass: Record<'downsamplingMipmaps' | 'upsamplingMipmaps', WebGLRenderTarget[]> &
    Record<'downsamplingMaterial' | 'upsamplingMaterial', Material>;
}

/** A format for light that is brighter than white. A few devices can draw into none. */
export function brightFormat({ extensions }: WebGLRenderer): PixelFormat | undefined {
  if (extensions.has('EXT_color_buffer_float')) return PACKED;
  return extensions.has('EXT_color_buffer_half_float') ? HALF : undefined;
}

export class PostChain {
  private readonly bloom = new BloomEffect({ mipmapBlur: true, levels: 5, luminanceSmoothing: 0.35 });
  private readonly vignette = new VignetteEffect({ offset: 0.3 });
  private readonly pass: EffectPass;

  constructor(
    private readonly renderer: WebGLRenderer,
    readonly pixels: PixelFormat,
  ) {
    const toneMapping = new ToneMappingEffect({ mode: ToneMappingMode.ACES_FILMIC });
    this.pass = new EffectPass(new Camera(), this.bloom, toneMapping, this.vignette);
    this.pass.dithering = true;
    this.pass.renderToScreen = true;
    this.pass.initialize(renderer, false, HalfFloatType);
    this.bloom.luminancePass.resolution.scale = BLOOM_SCALE;
    // The blur's own steps stay half floats: a packed float rounds down, and ten passes of that would dim it.
    Object.assign((this.bloom as unknown as BloomParts).luminancePass.renderTarget.texture, pixels);
  }

  get samples(): Samples[] {
    const { luminancePass, mipmapBlurPass } = this.bloom as unknown as BloomParts;
    const quad = (material: Material): Mesh => new Mesh(luminancePass.screen.geometry, material);
    const steps = [
      this.bloom.luminanceMaterial,
      mipmapBlurPass.downsamplingMaterial,
      mipmapBlurPass.upsamplingMaterial,
    ];
    return [{ meshes: steps.map(quad) }, { meshes: [quad(this.pass.fullscreenMaterial)], isOnScreen: true }];
  }

  setLook(look: Look): void {
    this.bloom.intensity = look.bloomIntensity;
    this.bloom.luminanceMaterial.threshold = look.bloomThreshold;
    this.bloom.mipmapBlurPass.radius = look.bloomRadius;
    this.vignette.darkness = look.vignette;
  }

  fit({ width, height }: WebGLRenderTarget): void {
    this.pass.setSize(width, height);
    this.bloom.mipmapBlurPass.setSize(width * BLOOM_SCALE, height * BLOOM_SCALE);
  }

  /** Frees the render targets until the next draw. The compiled programs stay. */
  free(): void {
    for (const target of this.targets) target.dispose();
  }

  render(picture: WebGLRenderTarget): void {
    this.pass.render(this.renderer, picture, null, 0);
  }

  private get targets(): WebGLRenderTarget[] {
    const { luminancePass, mipmapBlurPass } = this.bloom as unknown as BloomParts;
    return [luminancePass.renderTarget, ...mipmapBlurPass.downsamplingMipmaps, ...mipmapBlurPass.upsamplingMipmaps];
  }
}
