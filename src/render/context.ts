/** Returns null if the browser has no WebGL 2. The canvas is never multisampled, since that could not be undone for the post chain. */
export function openContext(canvas: HTMLCanvasElement): WebGL2RenderingContext | null {
  return canvas.getContext('webgl2', {
    alpha: false,
    antialias: false,
    stencil: false,
    powerPreference: 'high-performance',
  });
}
