import { t } from '../../text';
import type { Screen } from '../navigation';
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
  let dialog: Screen | undefined;
  canvas.addEventListener('webglcontextlost', () => {
    quality.contextLost();
    runner.pause();
    const detail = t(
      'The browser has reset the graphics. Your run is paused, and will be drawn again when they come back.',
    );
    dialog ??= { name: 'message', title: t('Graphics interrupted'), detail };
    if (!runner.session.demo) nav.open(dialog);
  });
  canvas.addEventListener('webglcontextrestored', () => {
    void quality.warm().then(() => dialog && nav.close(dialog));
  });
}
