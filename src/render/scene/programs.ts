import type { Object3D, WebGLRenderer } from 'three';
import { Camera, Scene, WebGLRenderTarget } from 'three';
import type { Pause } from '../assets';

const POLL_MS = 8;

/** Meshes to compile programs from, and what they will be drawn under, as far as that changes their shaders. */
export interface Samples {
  meshes: readonly Object3D[];
  lighting?: Scene;
  isOnScreen?: boolean;
}

/** What Three's programs have beyond their declared type. */
interface Program {
  program: WebGLProgram;
  isReady(): boolean;
  getUniforms(): unknown;
}

const nextTask = (delay = 0): Promise<void> => new Promise((resolve) => setTimeout(resolve, delay));

/**
 * Compiles programs without holding up the page. Where the browser compiles in parallel, each is first touched once it
 * says that it is ready. Elsewhere that touch waits for the driver, so each gets a task of its own.
 * Three's `compileAsync` does only the first half. This gives up, and says so, if the context is lost.
 */
export async function compileInTurn(renderer: WebGLRenderer, sets: readonly Samples[], pause: Pause): Promise<boolean> {
  // Three makes `info` anew with each context.
  const { info } = renderer;
  const isLost = (): boolean => renderer.getContext().isContextLost() || renderer.info !== info;
  const programs = (): Program[] => (info.programs ?? []) as unknown as Program[];
  const known = new Set(programs());
  const [camera, unlit, offScreen] = [new Camera(), new Scene(), new WebGLRenderTarget(1, 1, { depthBuffer: false })];
  for (const { meshes, lighting = unlit, isOnScreen } of sets)
    for (const mesh of meshes) {
      if (isLost()) return false;
      renderer.setRenderTarget(isOnScreen ? null : offScreen);
      renderer.compile(mesh, camera, lighting);
      renderer.setRenderTarget(null);
      await pause();
    }
  offScreen.dispose();
  const isParallel = renderer.extensions.has('KHR_parallel_shader_compile');
  for (const program of programs().filter((each) => !known.has(each))) {
    await (isParallel ? pause() : nextTask());
    while (!isLost() && !program.isReady()) await nextTask(POLL_MS);
    if (isLost()) return false;
    program.getUniforms();
    renderer.state.useProgram(program.program);
  }
  return !isLost();
}
