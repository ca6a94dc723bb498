import { render, type VNode } from 'preact';
import type { Screen } from '../app/screens';
import { type Services, ServicesContext } from './context';
import { focusFirst } from './focus';
import { Banners } from './hud/banners';
import { Hud } from './hud/hud';
import { hudModel } from './hud/model';
import { listenForMenuKeys } from './menu-keys';
import { Confirm } from './screens/confirm';
import { Modes } from './screens/modes';
import { Pause } from './screens/pause';
import { Results } from './screens/results';
import { Title } from './screens/title';

export const FONT_FAMILY = '"Oxanium Variable"';

function screenFor(screen: Screen): VNode {
  switch (screen.name) {
    case 'title':
      return <Title />;
    case 'modes':
      return <Modes />;
    case 'pause':
      return <Pause />;
    case 'results':
      return <Results />;
    case 'confirm':
      return <Confirm {...screen} />;
  }
}

/** Menus and HUD. `update` is called every frame, and touches the page only when something has changed. */
export class Ui {
  private readonly banners = new Banners();
  /** The control that had the focus when another screen opened on top, to go back to. */
  private readonly leftAt = new WeakMap<Screen, string>();
  private drawn = '';
  private shown: Screen | undefined;

  constructor(
    private readonly root: HTMLElement,
    private readonly services: Services,
  ) {
    services.app.observe(this.banners);
    listenForMenuKeys(services);
  }

  update(): void {
    const { app, scores } = this.services;
    const { session, screen } = app;
    const model = session.demo ? undefined : hudModel(session, scores.best[session.run.mode.id] ?? 0);
    const state = JSON.stringify([app.revision, model, this.banners.text]);
    if (state === this.drawn) return;
    this.drawn = state;
    if (this.shown && screen !== this.shown) this.leftAt.set(this.shown, document.activeElement?.textContent ?? '');
    render(
      <ServicesContext.Provider value={{ ...this.services }}>
        {model && <Hud model={model} banner={this.banners.text} />}
        {screen && screenFor(screen)}
      </ServicesContext.Provider>,
      this.root,
    );
    if (screen !== this.shown || document.activeElement === document.body)
      focusFirst(screen && this.leftAt.get(screen));
    this.shown = screen;
  }
}
