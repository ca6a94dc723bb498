import { App } from './app/app';
import { Keeper } from './app/keeper';
import { Loop } from './app/loop';
import { followPage } from './app/page';
import { applySettings } from './app/preferences';
import { Probe } from './app/probe';
import { watchStorage } from './app/storage-watch';
import { Transfers } from './app/transfers';
import { Controls } from './input/controls';
import { PRESETS } from './render/look';
import { TIER_NAMES } from './render/quality';
import { openContext } from './render/stage';
import { View } from './render/view';
import { Persistence } from './saves/persistence';
import { SaveService } from './saves/service';
import { defaultSettings, type Settings } from './saves/settings';
import { Loading } from './ui/loading';
import { Notices } from './ui/notices';
import { FONT_FAMILY, Ui } from './ui/root';

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

async function start(loading: Loading, context: WebGL2RenderingContext): Promise<void> {
  const canvas = context.canvas as HTMLCanvasElement;
  const query = new URLSearchParams(location.search);
  const probe = new Probe();
  const app = new App(() => canvas.clientWidth / Math.max(1, canvas.clientHeight));
  const notices = new Notices(() => app.changed());
  const defaults = defaultSettings(matchMedia('(prefers-reduced-motion: reduce)').matches);
  const saves = new SaveService({ defaults, timed: (work) => probe.time('save', work) });
  saves.store.listen((event) => notices.report(event));
  const persistence = new Persistence();
  const controls = new Controls({
    isPlaying: () => app.isPlaying,
    pressed: (action) => (action === 'pause' ? app.pause() : app.wake()),
  });
  await Promise.allSettled([
    saves.open(),
    persistence.check(),
    controls.keyboard.labels.askBrowser(),
    document.fonts.load(`700 1em ${FONT_FAMILY}`),
  ]);
  await loading.progress(0.4);

  const view = new View(context, PRESETS.sunlit, FONT_FAMILY);
  view.setTier(TIER_NAMES.find((name) => name === query.get('quality')) ?? (view.stage.isSoftware ? 'low' : 'high'));
  await loading.progress(0.7);
  view.warm(view.stage.tier);
  followPage(app, view, canvas);
  let applied: Settings | undefined;
  const configure = (): void => {
    applySettings(saves.profile.settings, applied, { controls, view });
    applied = saves.profile.settings;
  };
  configure();
  saves.store.listen(configure);

  const keeper = new Keeper(saves, view, probe);
  const transfers = new Transfers(app, saves);
  const ui = new Ui(element('ui'), { app, controls, saves, keeper, transfers, persistence, notices });
  const loop = new Loop({ app, controls, view, probe, updateUi: () => ui.update() });
  app.observe(loop);
  app.observe(keeper);
  watchStorage(app, keeper, saves, persistence);
  transfers.listenForDrops();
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
