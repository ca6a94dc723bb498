import type { View } from '../render/view';
import type { App } from './app';

/** Keeps the game in step with the page: its size, its focus, and the life of its WebGL context. */
export function followPage(app: App, view: View, canvas: HTMLCanvasElement): void {
  const fit = (): void => view.resize(canvas.clientWidth, canvas.clientHeight, window.devicePixelRatio);
  // Moving to a screen of another density changes no size, so it needs a watch of its own.
  const watchDensity = (): void => {
    fit();
    matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`).addEventListener('change', watchDensity, { once: true });
  };
  watchDensity();
  new ResizeObserver(fit).observe(canvas);

  const leave = (): void => {
    if (app.session.clock === 'running') app.pause();
  };
  window.addEventListener('blur', leave);
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) leave();
  });
  canvas.addEventListener('webglcontextlost', () => {
    app.pause();
    app.changed();
  });
  canvas.addEventListener('webglcontextrestored', () => {
    view.warm(view.stage.tier);
    app.changed();
  });
}
