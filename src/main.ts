import { Speaker } from './audio/speaker';
import type { DebugParts } from './debug/parts';
import { accountOf } from './features/leaderboards/account';
import { goOnline } from './features/online/go-online';
import type { ReplayService } from './features/replays/service';
import { Autosaver } from './features/saves/autosaver';
import { FileTransfers } from './features/saves/file-transfers';
import { watchStorage } from './features/saves/storage-watch';
import { followSettings } from './features/settings/preferences';
import { Controls } from './input/controls';
import { isShortcut, isTyping } from './input/keyboard';
import { layerOf } from './modes/layers';
import { PRESETS } from './render/materials/look';
import { openContext } from './render/scene/stage';
import { View } from './render/view';
import { defaultSettings } from './saves/model/settings';
import { SaveService } from './saves/service';
import type { Timed } from './saves/storage/packer';
import { Persistence } from './saves/storage/persistence';
import { WorkerPacker } from './saves/storage/worker-packer';
import type { Link } from './schema/link';
import { App } from './shell/app';
import { Address } from './shell/browser/address';
import { BackButton } from './shell/browser/back-button';
import { followLinks } from './shell/browser/link';
import { fetchPart } from './shell/browser/missing-part';
import { followPage } from './shell/browser/page';
import { Updates } from './shell/browser/updates';
import { WakeLock } from './shell/browser/wake-lock';
import { BROWSER_CLOCK } from './shell/clock';
import { handleAction } from './shell/commands';
import { Loop } from './shell/loop';
import { OnDemand } from './shell/on-demand';
import { Probe } from './shell/probe';
import { QualityControl } from './shell/quality-control';
import { FONT_FAMILY, Ui } from './shell/root';
import type { Services } from './ui/context';
import { TetherLesson } from './ui/hud/tether-lesson';
import { Loading } from './ui/loading';
import { Notices } from './ui/notices';

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** They are fetched only when the URL or the backquote key asks for them. */
async function offerDebugTools(query: Link, menus: Promise<unknown>, parts: DebugParts): Promise<void> {
  let tools: Promise<() => void> | undefined;
  const load = (): Promise<() => void> => {
    // A program that has the handle may open any screen at once.
    tools ??= Promise.all([import('./debug'), menus]).then(([{ openDebugTools }]) => openDebugTools(query, parts));
    return tools;
  };
  window.addEventListener('keydown', (event) => {
    if (event.code === 'Backquote' && !event.repeat && !isShortcut(event) && !isTyping(event.target))
      void load().then((togglePanel) => togglePanel());
  });
  if (query.has('debug') || query.has('profile')) await load();
}

async function start(loading: Loading, context: WebGL2RenderingContext): Promise<void> {
  const canvas = context.canvas as HTMLCanvasElement;
  const address = new Address();
  const query = address.link;
  const probe = new Probe();
  const clock = BROWSER_CLOCK;
  const aspect = (): number => canvas.clientWidth / Math.max(1, canvas.clientHeight);
  const app: App = new App({
    aspect,
    clock,
    // The controls are made later, because they need the app and the camera.
    devices: {
      takeOver: (viewpoint) => controls.takeOver(viewpoint),
      sample: (viewpoint) => controls.sample(viewpoint),
    },
    probe,
  });
  const notices = new Notices(() => app.changed());
  const defaults = defaultSettings(matchMedia('(prefers-reduced-motion: reduce)').matches);
  const timed: Timed = (work) => probe.time('save', work);
  const saves = new SaveService({ defaults, timed, packer: new WorkerPacker(timed) });
  saves.listen((event) => notices.report(event));
  const persistence = new Persistence();

  await Promise.allSettled([
    saves.open(),
    persistence.check(),

    document.fonts.load(`700 1em ${FONT_FAMILY}`),
  ]);

  const view = new View(context, PRESETS.sunlit, layerOf);
  const { rig } = view;
  const quality = new QualityControl(view, query.word('quality'));
  const speaker = new Speaker(() => ({ x: rig.viewport.x, y: rig.viewport.y, yaw: rig.yaw }));
  const used = (): void => {
    speaker.wake();
    app.changed();
  };
  const controls = new Controls(
    {
      isPlaying: () => app.isPlaying,
      pressed: (action) => handleAction(action, app, saves, (signal) => services.online.value?.service.signal(signal)),
      used,
      lost: () => app.pause(),
    },
    canvas,
    rig,
  );
  void controls.keyboard.labels.askBrowser().then(() => app.changed());
  const updates = new Updates(() => {
    transfers.preload();
    app.changed();
  });
  const autosaver = new Autosaver(saves, view.thumbnails, clock, probe);
  const replays: Services['replays'] = new OnDemand(async () =>
    (await fetchPart(import('./features/replays'))).openReplays(services, { view, speaker, probe }),
  );
  const replayService = async (): Promise<ReplayService> => (await replays.load()).replayService;
  const transfers = new FileTransfers(app, saves, replayService);
  const services: Services = {
    replays,
    online: new OnDemand(async () =>
      (await fetchPart(import('./features/online'))).openOnlineUi(services, {
        address,
        aspect,
        clock,
        view,
        speaker,
        probe,
        isSceneReady: () => loading.isFinished,
      }),
    ),
    menus: new OnDemand(async () => (await fetchPart(import('./shell/screens/deferred'))).DEFERRED_UI),
    app,
    controls,
    saves,
    autosaver,
    transfers,
    persistence,
    notices,
    updates,
    tetherLesson: new TetherLesson(saves),
    camera: rig,
    sound: (cue) => speaker.cue(cue),
  };
  const ui = new Ui(element('ui'), services);
  const backButton = new BackButton(app, address);
  const wakeLock = new WakeLock();
  const updateUi = (): void => {
    services.online.value?.frame();
    ui.update();
    backButton.follow();
    wakeLock.want(app.isWatched);
  };
  const loop = new Loop({ app, clock, controls, view, speaker, quality, probe, updateUi });

  followSettings(saves, { controls, view, speaker, quality, pace: app.pace });
  followPage(app, view, quality, canvas);

  app.observe(loop);
  app.observe(autosaver);
  // Until the replays' code has come, or if it cannot, a run's log is still in its saves.
  app.observe({ began: ({ demo }) => demo || replays.load().catch(() => {}) });
  watchStorage(app, autosaver, saves, persistence);
  transfers.listenForDrops();
  transfers.reportInterrupted();
  followLinks(
    app,
    address,
    async (link) => (await replays.load()).openLink(link),
    (invitation) => goOnline(services, invitation),
  );
  loop.frame(0);
  loop.start(loading.failed);
  loading.stepAside();
  await view.build(FONT_FAMILY, () => loading.advance());
  await quality.warm();
  loop.frame(0);
  loading.finish();
  notices.startCounting();
  void updates.register();
  // Runs may be waiting to be sent.
  if (accountOf(saves.profile)?.listedAs !== undefined) replays.load().catch(() => {});
  // A failure is told when one of those screens is opened.
  const menus = services.menus.load().catch(() => {});
  await offerDebugTools(query, menus, {
    app,
    view,
    loop,
    probe,
    speaker,
    replays: replayService,
    online: async () => (await services.online.load()).service,
    openedOnline: () => services.online.value?.service,
    lookName: () => saves.profile.settings.graphics.look,
  });
}

const loading = new Loading(element('loading'));
const context = openContext(element('stage'));
if (context)
  start(loading, context).catch((error: Error) =>
    loading.fail('The game could not start', [error.message, 'Reload the page to try again.']),
  );
else loading.failForWebGl();
