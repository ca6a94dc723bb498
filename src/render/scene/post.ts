import {
  BloomEffect,
  EffectComposer,
  EffectPass,
  RenderPass,
  ToneMappingEffect,
  ToneMappingMode,
  VignetteEffect,
} from 'postprocessing';
import { type Camera, HalfFloatType, type Scene, type WebGLRenderer } from 'three';
import type { Look } from '../materials/look';

/** HDR bloom, tone mapping and a vignette, over a multisampled picture. */
export class PostChain {
  private readonly composer: EffectComposer;
  private readonly bloom = new BloomEffect({ mipmapBlur: true, levels: 6, luminanceSmoothing: 0.35 });
  private readonly vignette = new VignetteEffect({ offset: 0.3 });

  constructor(renderer: WebGLRenderer, scene: Scene, camera: Camera) {
    this.composer = new EffectComposer(renderer, { frameBufferType: HalfFloatType });
    const pass = new EffectPass(
      camera,
      this.bloom,
      new ToneMappingEffect({ mode: ToneMappingMode.ACES_FILMIC }),
      this.vignette,
    );
    pass.dithering = true;
    this.composer.addPass(new RenderPass(scene, camera));
    this.composer.addPass(pass);
  }

  setLook(look: Look): void {
    this.bloom.intensity = look.bloomIntensity;
    this.bloom.luminanceMaterial.threshold = look.bloomThreshold;
    this.bloom.mipmapBlurPass.radius = look.bloomRadius;
    this.vignette.darkness = look.vignette;
  }

  /** The size is in CSS pixels. */
  fit(width: number, height: number, samples: number): void {
    if (this.composer.multisampling !== samples) this.composer.multisampling = samples;
    this.composer.setSize(width, height, false);
  }

  render(): void {
    this.composer.render(0);
  }
}
