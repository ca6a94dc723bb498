import type { QualityControl } from '../quality-control';
import type { Services } from '../services';

/** Keeps the game in step with the page: its size, its focus, and the life of its WebGL context. */
export function followPage({ nav, runner, view }: Services, quality: QualityControl): void {
  const { canvas } = view;
  const fit = (): void =>
    view.resize({
      width: Math.max(1, canvas.clientWidth),
      height: Math.max(1, canvas.clientHeight),
      deviceRatio: window.devicePixelRatio,
      isTouch: matchMedia('(pointer: coarse)').matches,
    });
  // Moving to a screen of another density changes no size, so it needs a watch of its own.
  const watchDensity = (): void => {
    fit();
    matchMedia(`(resolution: ${window.devicePixelRatio}dppx)`).addEventListener('change', watchDensity, { once: true });
  };
  watchDensity();
  new ResizeObserver(fit).observe(canvas);

  const leave = (): void => {
    if (runner.session.clock === 'running') runner.pause();
  };
  window.addEventListener('blur', leave);
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) leave();
  });
  // The browser takes the Esc that ends fullscreen, and the player meant it to stop the game too.
  document.addEventListener('fullscreenchange', () => {
    if (!document.fullscreenElement) leave();
  });
  const lost = {
    name: 'message',
    title: 'Graphics interrupted',
    detail: 'The browser has reset the graphics. Your run is paused, and will be drawn again when they come back.',
  } as const;
  canvas.addEventListener('webglcontextlost', () => {
    quality.contextLost();
    runner.pause();
    if (!runner.session.demo) nav.open(lost);
  });
  canvas.addEventListener('webglcontextrestored', () => {
    void quality.warm().then(() => nav.close(lost));
  });
}
