const WIDTH = 256;
const HEIGHT = 144;
/** A hidden or stalled page draws no frame, and a save must not wait for one. */
const PATIENCE_MS = 1000;

function dataUrl(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve(reader.result as string);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
}

/** Takes thumbnails. The canvas holds its picture only until the end of the frame that drew it. */
export class Photographer {
  private waiting: ((picture: string | null) => void)[] = [];

  constructor(private readonly canvas: HTMLCanvasElement | OffscreenCanvas) {}

  get isWanted(): boolean {
    return this.waiting.length > 0;
  }

  /** A small JPEG of the next frame, or null if none comes. */
  request(): Promise<string | null> {
    return new Promise((resolve) => {
      this.waiting.push(resolve);
      setTimeout(resolve, PATIENCE_MS, null);
    });
  }

  cancel(): void {
    for (const resolve of this.waiting.splice(0)) resolve(null);
  }

  frameDrawn(): void {
    if (!this.isWanted) return;
    const waiting = this.waiting.splice(0);
    void this.shoot()
      .catch(() => null)
      .then((picture) => {
        for (const resolve of waiting) resolve(picture);
      });
  }

  /** The copy stays on the GPU and is read back later, so the frame does not wait for it. */
  private async shoot(): Promise<string> {
    const { width, height } = this.canvas;
    const scale = Math.min(width / WIDTH, height / HEIGHT);
    const crop = [(width - WIDTH * scale) / 2, (height - HEIGHT * scale) / 2, WIDTH * scale, HEIGHT * scale] as const;
    const small = new OffscreenCanvas(WIDTH, HEIGHT);
    const context = small.getContext('2d');
    if (context) context.imageSmoothingQuality = 'medium';
    context?.drawImage(this.canvas, ...crop, 0, 0, WIDTH, HEIGHT);
    return dataUrl(await small.convertToBlob({ type: 'image/jpeg', quality: 0.75 }));
  }
}
