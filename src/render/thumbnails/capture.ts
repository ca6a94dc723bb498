import { transfer, wrap } from 'comlink';
import type { encode } from './worker';

const WIDTH = 256;
const HEIGHT = 144;
/** A hidden or stalled page draws no frame, and a save must not wait for one. */
const TIMEOUT_MS = 1500;

/** Takes thumbnails. The canvas holds its picture only until the end of the frame that drew it. */
export class ThumbnailCapture {
  private readonly encode = wrap<typeof encode>(
    new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' }),
  );
  private readonly waiting: ((picture: string | null) => void)[] = [];

  constructor(private readonly canvas: HTMLCanvasElement | OffscreenCanvas) {}

  get isWanted(): boolean {
    return this.waiting.length > 0;
  }

  /** A small JPEG of the next frame, or null if none comes. */
  request(): Promise<string | null> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      setTimeout(resolve, TIMEOUT_MS, null);
    });
  }

  cancel(): void {
    for (const resolve of this.waiting.splice(0)) resolve(null);
  }

  /** Call this straight after a frame has been drawn. */
  take(): void {
    const picture = this.shoot().catch(() => null);
    for (const resolve of this.waiting.splice(0)) void picture.then(resolve);
  }

  private async shoot(): Promise<string> {
    const { width, height } = this.canvas;
    const scale = Math.min(width / WIDTH, height / HEIGHT);
    const crop = [(width - WIDTH * scale) / 2, (height - HEIGHT * scale) / 2, WIDTH * scale, HEIGHT * scale] as const;
    const picture = await createImageBitmap(this.canvas, ...crop, {
      resizeWidth: WIDTH,
      resizeHeight: HEIGHT,
      resizeQuality: 'medium',
    });
    return this.encode(transfer(picture, [picture]));
  }
}
