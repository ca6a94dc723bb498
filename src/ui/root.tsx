import { options, render } from 'preact';
import type { Screen } from '../shell/navigation';
import type { Services } from '../shell/services';
import { focusFirst } from './focus';
import { ServicesContext } from './hooks';
import { Banners } from './hud/banners';
import { ChainCount } from './hud/chain-counter';
import { drawRadar } from './hud/radar';
import { SeeThrough } from './hud/see-through';
import { fadeOutScreen } from './leaving';
import { keepTextLive } from './live-text';
import { listenForMenuKeys } from './menu-keys';
import { pressPadButton } from './menu-pad';
import type { PageProps } from './page';
import { Page } from './page';
import { PointerShield } from './pointer-shield';
import { PressGuard } from './press-guard';

/** In flight the readouts and the radar are updated once in so many ticks, together, so that the page is painted once. */
const HUD_TICKS = 4;
/** An online game can stand still with no menu open, and its HUD must still say why. */
const MAX_PULSE_GAP_MS = 100;

/** Puts the menus and the HUD in the page, and looks after the focus and stray presses as screens change. */
export class Ui {
  /** The control that had the focus when another screen opened on top, to go back to. */
  private readonly leftAt = new WeakMap<Screen, Element | null>();
  private readonly guard = new PressGuard();
  private readonly shield = new PointerShield();
  private readonly seeThrough: SeeThrough;
  private pendingRender: (() => void) | undefined;
  private lastPulse = { turn: 0, at: 0 };
  private shown: Screen | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly services: Services,
    page: Omit<PageProps, 'feed'>,
  ) {
    const { runner, controls, speaker } = services;
    const feed = { banners: new Banners(), chain: new ChainCount() };
    this.seeThrough = new SeeThrough(root);
    for (const observer of Object.values(feed)) runner.observe(observer);
    keepTextLive();
    // Preact's renders go through `flush`, so that a frame can finish them and its profile counts them.
    options.debounceRendering = (renderAll): void => {
      this.pendingRender = renderAll;
      queueMicrotask(() => this.flush());
    };
    listenForMenuKeys(services, this.guard);
    controls.pads.onPress = (button, inPlay): void => {
      // Several presses can come in one poll, and each must meet the screen that the last one left.
      this.flush();
      if (inPlay) this.guard.note(button, performance.now());
      else pressPadButton(services, this.guard, button);
    };
    for (const type of ['focusin', 'input']) root.addEventListener(type, () => speaker.cue('menuMove'));
    root.addEventListener('click', ({ target }) => (target as Element).closest('button') && speaker.cue('menuPress'), {
      capture: true,
    });
    this.pendingRender = (): void =>
      render(
        <ServicesContext.Provider value={services}>
          <Page {...page} feed={feed} />
        </ServicesContext.Provider>,
        root,
      );
  }

  /** Called in each frame. */
  update(): void {
    const { runner, pulse, clock } = this.services;
    const turn = Math.floor(runner.driver.viewpoint.run.tick / HUD_TICKS);
    const at = clock.now();
    const isDue = !runner.isMoving || turn !== this.lastPulse.turn || at - this.lastPulse.at > MAX_PULSE_GAP_MS;
    if (isDue) {
      this.lastPulse = { turn, at };
      pulse.value++;
    }
    this.flush();
    if (isDue && runner.isPlaying) this.followField();
  }

  private flush(): void {
    const { pendingRender, shown } = this;
    if (!pendingRender) return;
    const { nav, runner } = this.services;
    const { top } = nav;
    if (shown && top !== shown) {
      this.leftAt.set(shown, document.activeElement);
      // A screen with a picture of its own goes with that picture.
      if (!('driver' in shown)) fadeOutScreen(this.root);
      // To remove what has the focus makes the browser work out the styles in the middle of the redrawing.
      else (document.activeElement as HTMLElement | null)?.blur();
    }
    this.pendingRender = undefined;
    this.shown = top;
    pendingRender();
    if (top && (top !== shown || document.activeElement === document.body)) focusFirst(this.leftAt.get(top));
    if (top === shown) return;
    const fromPlay = shown === undefined && !runner.session.demo;
    const opening = { fromPlay, unasked: fromPlay && !(top?.name === 'pause' && runner.paused.value?.asked) };
    for (const watcher of [this.guard, this.shield]) watcher.opened(opening, performance.now());
  }

  /** The parts of the HUD that follow the field, and so bypass Preact. */
  private followField(): void {
    const { runner, view } = this.services;
    const picture = runner.driver.picture(1);
    const radar = this.root.querySelector<HTMLCanvasElement>('.radar');
    if (radar) drawRadar(radar, picture, view.rig.yaw);
    this.seeThrough.update(picture.viewpoint.run, (at) => view.rig.project(at));
  }
}
