// The yardstick for a frame: fifty lit rocks in stock Three.js, and nothing else.
import {
  AmbientLight,
  DirectionalLight,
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

renderer.setAnimationLoop((time) => {
  for (let at = 0; at < rocks.count; at++) {
    pose.position.set((hash(at, 1) - 0.5) * 112, (hash(at, 2) - 0.5) * 60, 0);
    pose.rotation.set(time / 1000, at, 0);
    pose.scale.setScalar(ROCK_RADII[at % 3]);
    pose.updateMatrix();
    rocks.setMatrixAt(at, pose.matrix);
  }
  rocks.instanceMatrix.needsUpdate = true;
  renderer.render(scene, camera);
});
