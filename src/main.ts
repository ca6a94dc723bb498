import { App } from './app/app';
import { Loop } from './app/loop';
import { followPage } from './app/page';
import { Probe } from './app/probe';
import { Controls } from './input/controls';
import { PRESETS } from './render/look';
import { TIER_NAMES } from './render/quality';
import { openContext } from './render/stage';
import { View } from './render/view';
import { HighScores } from './saves/high-scores';
import { Loading } from './ui/loading';
import { FONT_FAMILY, Ui } from './ui/root';

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

async function start(loading: Loading, context: WebGL2RenderingContext): Promise<void> {
  const canvas = context.canvas as HTMLCanvasElement;
  const query = new URLSearchParams(location.search);
  const scores = new HighScores();
  const app = new App(() => canvas.clientWidth / Math.max(1, canvas.clientHeight));
  const controls = new Controls({
    isPlaying: () => app.isPlaying,
    pressed: (action) => action === 'pause' && app.pause(),
  });
  await Promise.allSettled([
    scores.load(),
    controls.keyboard.labels.askBrowser(),
    document.fonts.load(`700 1em ${FONT_FAMILY}`),
  ]);
  await loading.progress(0.4);

  const view = new View(context, PRESETS.sunlit, FONT_FAMILY);
  view.setTier(TIER_NAMES.find((name) => name === query.get('quality')) ?? (view.stage.isSoftware ? 'low' : 'high'));
  await loading.progress(0.7);
  view.warm(view.stage.tier);
  followPage(app, view, canvas);

  const ui = new Ui(element('ui'), { app, controls, scores });
  const loop = new Loop({ app, controls, view, probe: new Probe(), updateUi: () => ui.update() });
  app.observe(loop);
  app.observe({ ticked: ({ run, ranked }) => void (ranked && scores.record(run.mode.id, run.score)) });
  loop.frame(0);
  loop.start();
  loading.finish();
  if (query.has('debug'))
    Object.assign(window, { asteroids: (await import('./debug/handle')).createHandle(app, view, loop) });
}

const loading = new Loading(element('loading'));
const context = openContext(element('stage'));
if (context)
  start(loading, context).catch((error: Error) =>
    loading.fail('The game could not start', [error.message, 'Reload the page to try again.']),
  );
else loading.failForWebGl();
