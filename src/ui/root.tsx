import { render } from 'preact';
import type { Screen } from '../app/screens';
import { modeOf } from '../game/modes';
import { bestScore } from '../saves/model/scores';
import { type Services, ServicesContext } from './context';
import { focusedName, focusFirst } from './focus';
import { Banners } from './hud/banners';
import { Hud } from './hud/hud';
import { hudModel } from './hud/model';
import { drawRadar } from './hud/radar';
import { listenForMenuKeys } from './menu-keys';
import { MenuPad } from './menu-pad';
import { summaryOf } from './modes';
import { verdict } from './parts/verdict';
import { screenFor } from './screens';

export const FONT_FAMILY = '"Oxanium Variable"';

const RADAR_TICKS = 4;

/** Menus and HUD. `update` is called every frame, and touches the page only when something has changed. */
export class Ui {
  private readonly banners = new Banners();
  /** The control that had the focus when another screen opened on top, to go back to. */
  private readonly leftAt = new WeakMap<Screen, string>();
  private readonly menuPad: MenuPad;
  private drawn = '';
  private sweptAt = 0;
  private shown: Screen | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly services: Services,
  ) {
    services.app.observe(this.banners);
    listenForMenuKeys(services);
    this.menuPad = new MenuPad(services);
    services.controls.pads.onMenuPress = (button): void => {
      this.menuPad.press(button);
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
    const { app, saves, notices, camera } = this.services;
    const { session, screen } = app;
    const { run } = session;
    const model = session.demo ? undefined : hudModel(session, bestScore(saves.profile, modeOf(run), run.ships.length));
    this.sweepRadar();
    const state = JSON.stringify([app.revision, model, this.banners.text, camera.fixed]);
    if (state === this.drawn) return;
    this.drawn = state;
    if (this.shown && screen !== this.shown) this.leftAt.set(this.shown, focusedName());
    render(
      <ServicesContext.Provider value={{ ...this.services }}>
        {model && <Hud model={model} banner={this.banners.text} />}
        {/* Those underneath stay in the page, hidden, so that they keep their tabs and half-made choices. */}
        {app.screens.map((open, depth) => (
          <div key={`${depth} ${open.name}`} hidden={open !== screen}>
            {screenFor(open, run)}
          </div>
        ))}
        {notices.view()}
        <p class="unseen" aria-live="polite">
          {this.announcement()}
        </p>
      </ServicesContext.Provider>,
      this.root,
    );
    if (screen !== this.shown || document.activeElement === document.body)
      focusFirst(screen && this.leftAt.get(screen));
    if (screen !== this.shown) this.menuPad.opened(this.shown === undefined);
    // For the same reason as on the pad: a thumb that is still tapping fire must not press what appears under it.
    if (screen !== this.shown) this.root.classList.toggle('unasked', this.shown === undefined && app.screenCameUnasked);
    this.shown = screen;
  }

  /** For screen readers. */
  private announcement(): string {
    const { run, demo } = this.services.app.session;
    if (demo) return '';
    return run.over ? `${summaryOf(run).title}. Score ${run.score}. ${verdict(this.services)}` : this.banners.text;
  }

  private sweepRadar(): void {
    const { app, camera } = this.services;
    const { run } = app.session;
    if (camera.fixed || !app.isPlaying || (app.isMoving && Math.abs(run.tick - this.sweptAt) < RADAR_TICKS)) return;
    const radar = this.root.querySelector<HTMLCanvasElement>('.radar');
    if (radar) drawRadar(radar, run, camera.yaw);
    this.sweptAt = run.tick;
  }
}
