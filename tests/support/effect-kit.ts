import { Texture } from 'three';
import { CameraRig } from '../../src/render/camera/rig';
import { EffectKit } from '../../src/render/effects/kit';
import { Particles } from '../../src/render/effects/particles';
import { PRESETS } from '../../src/render/materials/look';
import { Shading } from '../../src/render/materials/shading';
import { Lights } from '../../src/render/scene/lights';

/** The real effects, with nothing to draw them. */
export function effectKit() {
  const [shading, rig] = [new Shading(PRESETS.sunlit), new CameraRig()];
  const [particles, lights] = [new Particles(shading, new Texture()), new Lights(shading, rig.viewport)];
  return { shading, particles, lights, kit: new EffectKit(shading, particles, lights, rig) };
}
