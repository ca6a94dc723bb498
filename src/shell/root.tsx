import { render } from 'preact';
import { AchievementWatch } from '../features/records/achievement-text';
import { MODES, modeOf } from '../game/modes';
import { summaryOf } from '../modes';
import { bestOf, tableKeyOf, tableOf } from '../saves/model/score-tables';
import { type Services, ServicesContext } from '../ui/context';
import { focusedName, focusFirst } from '../ui/focus';
import { beforeBeginning } from '../ui/guards';
import { Banners } from '../ui/hud/banners';
import { ChainCount } from '../ui/hud/chain-counter';
import { Hud } from '../ui/hud/hud';
import { hudModel } from '../ui/hud/model';
import { drawRadar } from '../ui/hud/radar';
import { SeeThrough } from '../ui/hud/see-through';
import { fadeOutScreen } from '../ui/leaving';
import { keepTextLive } from '../ui/live-text';
import { listenForMenuKeys } from '../ui/menu-keys';
import { pressPadButton } from '../ui/menu-pad';
import { verdict } from '../ui/parts/verdict';
import { PointerShield } from '../ui/pointer-shield';
import { PressGuard } from '../ui/press-guard';
import type { Screen } from './screen-types';
import { screenFor } from './screens';

export const FONT_FAMILY = '"Oxanium Variable"';

/** In flight the readouts and the radar are brought up to date once in so many ticks, together, so that the page is painted once. */
const HUD_TICKS = 4;

/** Menus and HUD. `update` is called every frame, and touches the page only when something has changed. */
export class Ui {
  private readonly banners = new Banners();
  private readonly chain = new ChainCount();
  /** The control that had the focus when another screen opened on top, to go back to. */
  private readonly leftAt = new WeakMap<Screen, string>();
  private readonly guard = new PressGuard();
  private readonly shield = new PointerShield();
  private readonly seeThrough: SeeThrough;
  private drawn = '';
  private drawnRevision = -1;
  private turn = 0;
  private shown: Screen | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly services: Services,
  ) {
    this.seeThrough = new SeeThrough(root);
    const achievements = new AchievementWatch(services.saves, services.notices, services.app);
    for (const observer of [this.banners, this.chain, services.tetherLesson, achievements])
      services.app.observe(observer);
    keepTextLive();
    services.app.gate = (session, begin): void => beforeBeginning(services, session, begin);
    // A screen may have opened since the last frame, and the guard has to know of it before it judges a press.
    window.addEventListener('keydown', () => this.update(), { capture: true });
    listenForMenuKeys(services, this.guard);
    services.controls.pads.onPress = (button, inPlay): void => {
      this.update();
      if (inPlay) this.guard.note(button, performance.now());
      else pressPadButton(services, this.guard, button);
      this.update();
    };
    root.addEventListener('focusin', () => services.sound('menuMove'));
    root.addEventListener('input', () => services.sound('menuMove'));
    root.addEventListener(
      'click',
      ({ target }) => (target as Element).closest('button') && services.sound('menuPress'),
    );
    // At once and not at the next frame, or on a slow machine a second press would reach a screen that has closed.
    for (const type of ['click', 'keydown']) window.addEventListener(type, () => this.update());
  }

  update(): void {
    const { app, saves, notices, camera, tetherLesson } = this.services;
    const { session, screen } = app;
    const { run } = app.sessionDriver.viewpoint;
    const { value: online } = this.services.online;
    const turn = Math.floor(run.tick / HUD_TICKS);
    const isDue = !app.isMoving || turn !== this.turn || online?.isWaiting() === true;
    this.turn = turn;
    if (isDue) this.sweep();
    else if (app.isPlaying && app.revision === this.drawnRevision) return;
    this.drawnRevision = app.revision;
    const model = session.demo
      ? undefined
      : hudModel(session, app.sessionDriver, bestOf(tableOf(saves.profile.scores, tableKeyOf(run))));
    const state = JSON.stringify([
      app.revision,
      model,
      this.banners.shown,
      this.chain.count,
      tetherLesson.card,
      camera.showsWholeField,
      this.services.replays.value?.viewerState(),
      online?.state(),
      this.services.menus.value?.overridesFor(run)?.hud?.state(this.services),
    ]);
    if (state === this.drawn) return;
    this.drawn = state;
    if (this.shown && screen !== this.shown) {
      this.leftAt.set(this.shown, focusedName());
      fadeOutScreen(this.root);
    }
    render(
      <ServicesContext.Provider value={{ ...this.services }}>
        {model && <Hud model={model} banner={this.banners.shown} chain={this.chain.count} />}
        {/* Those underneath stay in the page, hidden, so that they keep their tabs and half-made choices. */}
        {app.screens.map((open, depth) => (
          <div key={`${depth} ${open.name}`} hidden={open !== screen}>
            {screenFor(open, this.services)}
          </div>
        ))}
        {online && <online.Overlay />}
        {notices.view()}
        <p class="unseen" aria-live="polite">
          {this.announcement()}
        </p>
      </ServicesContext.Provider>,
      this.root,
    );
    if (screen !== this.shown || document.activeElement === document.body)
      focusFirst(screen && this.leftAt.get(screen));
    if (screen !== this.shown) {
      const fromPlay = this.shown === undefined && !session.demo;
      const opening = { fromPlay, unasked: fromPlay && !(screen?.name === 'pause' && screen.asked) };
      for (const watcher of [this.guard, this.shield]) watcher.opened(opening, performance.now());
    }
    this.shown = screen;
    if (!app.isMoving) this.sweep();
  }

  /** For screen readers. */
  private announcement(): string {
    const { run, demo } = this.services.app.session;
    if (demo) return '';
    if (run.over && MODES[modeOf(run)].isMatch) return summaryOf(run).title;
    if (run.over) return `${summaryOf(run).title}. Score ${run.score}. ${verdict(this.services)}`;
    const { title = '', detail } = this.banners.shown ?? {};
    return detail ? `${title}. ${detail}` : title;
  }

  /** The parts of the HUD that follow the field. */
  private sweep(): void {
    const { app, camera } = this.services;
    if (!app.isPlaying) return;
    const picture = app.sessionDriver.picture(1);
    const radar = this.root.querySelector<HTMLCanvasElement>('.radar');
    if (radar) drawRadar(radar, picture, camera.yaw);
    this.seeThrough.update(picture.viewpoint.run, (at) => camera.project(at));
  }
}
