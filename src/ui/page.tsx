import type { ComponentType, VNode } from 'preact';
import { hasPoints, modeOf } from '../game/modes';
import { summaryOf } from '../modes';
import type { Banner } from '../modes/text';
import type { Screen } from '../shell/navigation';
import { t } from '../text';
import { ScreenContext, useSampled, useServices } from './hooks';
import { Hud, type HudFeed } from './hud/hud';
import { NoticeList } from './parts/notice-list';
import { verdict } from './parts/verdict';

export interface PageProps {
  screens: Record<Screen['name'], ComponentType<never>>;
  /** Drawn over the screens, by features that have been fetched. */
  overlays(): (ComponentType | undefined)[];
  feed: HudFeed;
}

/** Reads banners and the run's result to screen readers. */
function Announcement({ feed }: { feed: HudFeed }): VNode {
  const services = useServices();
  const text = useSampled(() => {
    const { run, demo } = services.runner.session;
    if (demo) return '';
    const { title = '', detail }: Partial<Banner> = (run.over ? summaryOf(run) : feed.banners.shown) ?? {};
    if (run.over && hasPoints(modeOf(run)))
      return t('{title}. Score {score}. {verdict}', { title, score: run.score, verdict: verdict(services) });
    return detail ? t('{title}. {detail}', { title, detail }) : title;
  });
  return (
    <p class="unseen" aria-live="polite">
      {text}
    </p>
  );
}

export function Page({ screens, overlays, feed }: PageProps): VNode {
  const { nav, runner } = useServices();
  return (
    <>
      {!runner.session.demo && <Hud feed={feed} />}
      {/* Screens underneath stay in the page, hidden, so that they keep their tabs and half-made choices. */}
      {nav.screens.map((screen) => {
        const View = screens[screen.name] as ComponentType<Screen>;
        return (
          <div key={screen} data-screen={screen.name} hidden={screen !== nav.top}>
            <ScreenContext.Provider value={screen}>
              <View {...screen} />
            </ScreenContext.Provider>
          </div>
        );
      })}
      {overlays().map((Overlay, at) => Overlay && <Overlay key={at} />)}
      <NoticeList />
      <Announcement feed={feed} />
    </>
  );
}
