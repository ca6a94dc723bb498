import { signal } from '@preact/signals';
import { Speaker } from './audio/speaker';
import type { DebugParts } from './debug/parts';
import { offerFeatures } from './features';
import { hasJoined } from './features/leaderboards/account';
import { followInvitations } from './features/online/entry-flow';
import { handleAction } from './features/play/commands';
import { followFieldLink } from './features/play/link-flow';
import { followEditing } from './features/player-levels/entry-flow';
import { AchievementWatch } from './features/records/achievement-watch';
import { FinishWatch } from './features/records/finish-watch';
import { followChallenges } from './features/replays/link-flow';
import { Autosaver } from './features/saves/autosaver';
import { followFiles } from './features/saves/file-flows';
import { followStorage, reportSaveEvent } from './features/saves/storage-flows';
import { SCREENS } from './features/screens';
import { Languages } from './features/settings/languages';
import { followLooks } from './features/settings/look-flows';
import { followSettings } from './features/settings/preferences';
import { followTricks } from './features/tricks/entry-flow';
import { Controls } from './input/controls';
import { isShortcut, isTyping } from './input/keyboard';
import { FONT_FAMILY } from './render/assets';
import { openContext } from './render/context';
import { PRESETS } from './render/materials/look';
import { View } from './render/view';
import { DEFAULT_LOOK, defaultSettings } from './saves/model/settings';
import { SaveService } from './saves/service';
import type { Timed } from './saves/storage/packer';
import { Persistence } from './saves/storage/persistence';
import { WorkerPacker } from './saves/storage/worker-packer';
import type { Link } from './schema/link';
import { Address } from './shell/browser/address';
import { BackButton } from './shell/browser/back-button';
import { fetchPart } from './shell/browser/missing-part';
import { followPage } from './shell/browser/page-flow';
import { Updates } from './shell/browser/updates';
import { WakeLock } from './shell/browser/wake-lock';
import { BROWSER_CLOCK } from './shell/clock';
import type { Devices } from './shell/drivers/driver';
import { Loop } from './shell/loop';
import { ScreenStack } from './shell/navigation';
import { Notices } from './shell/notices';
import { Probe } from './shell/probe';
import { QualityControl } from './shell/quality-control';
import { followRun } from './shell/run-flow';
import { Runner } from './shell/runner';
import type { Services } from './shell/services';
import { SessionFactory } from './shell/session-factory';
import { t } from './text';
import { TetherLesson } from './ui/hud/tether-lesson';
import { prefersReducedMotion } from './ui/leaving';
import { Loading } from './ui/loading';
import { Ui } from './ui/root';

/** The title's first frames come before the sounds are made. */
const SOUND_DELAY_MS = 300;

function element<T extends HTMLElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** The debug tools are fetched only when the URL or the backquote key asks for them. */
async function offerDebugTools(query: Link, parts: DebugParts): Promise<void> {
  let tools: Promise<() => void> | undefined;
  const load = (): Promise<() => void> => {
    tools ??= import('./debug').then(({ openDebugTools }) => openDebugTools(query, parts));
    return tools;
  };
  window.addEventListener('keydown', (event) => {
    if (event.code === 'Backquote' && !event.repeat && !isShortcut(event) && !isTyping(event.target))
      void load().then((togglePanel) => togglePanel());
  });
  if (['debug', 'profile', 'benchmark'].some((name) => query.has(name))) await load();
}

async function start(
  loading: Loading,
  address: Address,
  languages: Languages,
  context: WebGL2RenderingContext,
): Promise<void> {
  const canvas = context.canvas as HTMLCanvasElement;
  const query = address.opened;
  const [clock, probe, notices, nav] = [BROWSER_CLOCK, new Probe(), new Notices(), new ScreenStack()];
  const windowAspect = (): number => canvas.clientWidth / Math.max(1, canvas.clientHeight);
  const defaults = defaultSettings(prefersReducedMotion());
  const timed: Timed = (work) => probe.time('save', work);
  const saves = new SaveService({ defaults, timed, packer: new WorkerPacker(timed) });
  const inLanguage: Promise<void> = Promise.allSettled([saves.open()]).then(() => languages.follow(saves, notices));
  // What storage has to say as it opens waits for the language, which is stored there.
  saves.listen((event) => void inLanguage.then(() => reportSaveEvent(notices, event)));
  const persistence = new Persistence();
  const opened = Promise.allSettled([inLanguage, persistence.check(), document.fonts.load(`700 1em ${FONT_FAMILY}`)]);

  const view = new View(canvas, PRESETS[DEFAULT_LOOK]);
  const { rig } = view;
  const quality = new QualityControl(view, query.word('quality'));
  const speaker = new Speaker(() => ({ x: rig.viewport.x, y: rig.viewport.y, yaw: rig.yaw }));
  const sessions = new SessionFactory(clock, windowAspect);
  // The controls are made later, because their keys would work the game before it is ready.
  const devices: Devices = { takeOver: (on) => controls.takeOver(on), sample: (on) => controls.sample(on) };
  const runner = new Runner({ nav, sessions, devices, probe });
  await opened;

  const controls = new Controls(
    {
      isPlaying: () => runner.isPlaying,
      pressed: (action) => handleAction(services, action),
      used: () => speaker.wake(),
      lost: () => runner.pause(),
    },
    canvas,
    rig,
  );
  const features = offerFeatures(() => services);
  const services: Services = {
    ...{ nav, runner, sessions, saves, persistence, controls, view, speaker, notices, address, clock, probe },
    languages,
    ...features,
    updates: new Updates(),
    autosaver: new Autosaver(saves, view.thumbnails, clock, probe),
    tetherLesson: new TetherLesson(saves),
    pulse: signal(0),
    windowAspect,
  };
  followRun(nav, runner);
  const ui = new Ui(element('ui'), services, {
    screens: SCREENS,
    overlays: () =>
      Object.values(features).map(({ value }) => (value && 'Overlay' in value ? value.Overlay : undefined)),
  });
  const loop = new Loop({ ...services, quality, updateUi: () => ui.update() });
  const watches = [new AchievementWatch(services), new FinishWatch(services.saves)];
  for (const observer of [services.tetherLesson, ...watches, loop, services.autosaver]) runner.observe(observer);
  runner.observe({
    // Until this code has come, or if it cannot, a run's log is still in its saves.
    began: ({ demo }) => demo || [services.replays, services.leaderboards].map((feature) => feature.prefetch()),
  });
  runner.observe(new BackButton(services));
  runner.observe(new WakeLock(services));
  followSettings(services, quality);
  followLooks(services);
  followPage(services, quality);
  followStorage(services);
  followFiles(services);
  followFieldLink(services);
  followChallenges(services);
  followInvitations(services);
  followTricks(services);
  followEditing(services);
  loop.frame(0);
  loop.start(loading.failed);
  loading.stepAside();

  const { buildScene } = await fetchPart(import('./shell/scene'));
  await buildScene(view, context, () => loading.advance());
  runner.restartDemo();
  // The first message with a value loads the browser's locale data, which must not happen as play begins.
  t('Wave {number}', { number: 1 });
  await quality.warm();
  loop.frame(0);
  loading.finish();
  notices.startCounting();
  setTimeout(() => speaker.prepare(), SOUND_DELAY_MS);
  void services.updates.register();
  // Runs may be waiting to be sent.
  if (hasJoined(saves.profile)) services.leaderboards.prefetch();
  if (import.meta.hot)
    (await import('./debug/hot-shaders')).reloadShadersOnChange(import.meta.hot, { view, context, quality });
  await offerDebugTools(query, { ...services, loop, quality });
}

const [loading, address] = [new Loading(element('loading')), new Address()];
const languages = new Languages(address.opened.word('lang'));
const context = openContext(element('stage'));
if (context)
  start(loading, address, languages, context).catch((error: Error) => {
    address.restore();
    loading.fail(t('The game could not start'), [error.message, t('Reload the page to try again.')]);
  });
else void languages.show().then(() => loading.failForWebGl());
