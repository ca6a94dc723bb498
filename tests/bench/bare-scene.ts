// The yardsticks for a frame: fifty lit rocks in stock Three.js, and nothing else; or, with #bloom, those with one
// shadow and bloom, multisampled as the high tier is.

import { BloomEffect, EffectComposer, EffectPass, RenderPass } from 'postprocessing';
import {
  AmbientLight,
  DirectionalLight,
  HalfFloatType,
  IcosahedronGeometry,
  InstancedMesh,
  MeshStandardMaterial,
  Object3D,
  PerspectiveCamera,
  Scene,
  WebGLRenderer,
} from 'three';
import { ROCK_RADII } from '../../src/game/entities/rock';
import { hash } from '../../src/math/random';
import { TIERS } from '../../src/render/quality/tiers';

const renderer = new WebGLRenderer();
renderer.setSize(innerWidth, innerHeight);
document.body.style.cssText = 'margin: 0; overflow: hidden';
document.body.append(renderer.domElement);
const camera = new PerspectiveCamera(24, innerWidth / innerHeight, 2, 2000);
camera.position.z = 156;
const rocks = new InstancedMesh(
  new IcosahedronGeometry(1, 2),
  new MeshStandardMaterial({ color: '#a39b94', flatShading: true }),
  50,
);
const sun = new DirectionalLight('#ffffff', 3);
sun.position.set(-1, 1, 1);
const scene = new Scene().add(rocks, sun, new AmbientLight('#5468a0'));
const pose = new Object3D();

function withShadowAndBloom() {
  renderer.shadowMap.enabled = true;
  Object.assign(rocks, { castShadow: true, receiveShadow: true });
  sun.position.setLength(150);
  sun.castShadow = true;
  sun.shadow.mapSize.setScalar(TIERS.high.shadowSize);
  Object.assign(sun.shadow.camera, { left: -70, right: 70, top: 70, bottom: -70 });
  const composer = new EffectComposer(renderer, { frameBufferType: HalfFloatType, multisampling: TIERS.high.samples });
  composer.addPass(new RenderPass(scene, camera));
  composer.addPass(new EffectPass(camera, new BloomEffect({ mipmapBlur: true, levels: 6 })));
  return composer;
}

const painter = location.hash === '#bloom' ? withShadowAndBloom() : renderer;

renderer.setAnimationLoop((time) => {
  for (let at = 0; at < rocks.count; at++) {
    pose.position.set((hash(at, 1) - 0.5) * 112, (hash(at, 2) - 0.5) * 60, 0);
    pose.rotation.set(time / 1000, at, 0);
    pose.scale.setScalar(ROCK_RADII[at % 3]);
    pose.updateMatrix();
    rocks.setMatrixAt(at, pose.matrix);
  }
  rocks.instanceMatrix.needsUpdate = true;
  if (painter === renderer) renderer.render(scene, camera);
  else painter.render();
});
