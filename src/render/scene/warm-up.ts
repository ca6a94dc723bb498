import type { Pause } from '../assets';
import { compileInTurn } from './programs';
import type { Stage } from './stage';
import type { World } from './world';

/** Gets the GPU ready for the two ways of drawing, cheap and lit, so that nothing is compiled or uploaded in a fight. */
export class WarmUp {
  /** By whether it is the lit way. */
  private readonly progress = new Map<boolean, 'compiled' | 'drawn'>();
  private queue = Promise.resolve();

  constructor(
    private readonly stage: Stage,
    private readonly world: World,
    private readonly pause: Pause,
  ) {}

  isCompiled(isLit: boolean): boolean {
    return this.progress.has(isLit);
  }

  forget(): void {
    this.progress.clear();
  }

  compile(isLit: boolean): Promise<void> {
    const { stage, world, progress } = this;
    this.queue = this.queue.then(async () => {
      if (progress.has(isLit)) return;
      const samples = [...world.samples(isLit), ...stage.samples(isLit)];
      if (await compileInTurn(stage.renderer, samples, this.pause)) progress.set(isLit, 'compiled');
    });
    return this.queue;
  }

  /** Buffers are uploaded, and drivers finish a program, only at its first draw. The frame's own picture covers this one. */
  drawOnce(isLit: boolean): void {
    if (this.progress.get(isLit) !== 'compiled') return;
    const { render } = this.stage.renderer.info;
    const counted = { ...render };
    this.world.withAllShown(() => this.stage.render());
    Object.assign(render, { calls: counted.calls, triangles: counted.triangles });
    this.progress.set(isLit, 'drawn');
  }
}
