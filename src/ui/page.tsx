import type { ComponentType, VNode } from 'preact';
import { hasPoints, modeOf } from '../game/modes';
import { summaryOf } from '../modes';
import type { Screen } from '../shell/navigation';
import { ScreenContext, useSampled, useServices } from './hooks';
import type { HudFeed } from './hud/hud';
import { Hud } from './hud/hud';
import { NoticeList } from './parts/notice-list';
import { verdict } from './parts/verdict';

export interface PageProps {
  /** The table of screens. */
  screens: Record<Screen['name'], ComponentType<never>>;
  /** Drawn over the screens, by features that have been fetched. */
  overlays(): (ComponentType | undefined)[];
  feed: HudFeed;
}

/** For screen readers. */
function Announcement({ feed }: { feed: HudFeed }): VNode {
  const services = useServices();
  const text = useSampled(() => {
    const { run, demo } = services.runner.session;
    if (demo) return '';
    if (run.over && !hasPoints(modeOf(run))) return summaryOf(run).title;
    if (run.over) return `${summaryOf(run).title}. Score ${run.score}. ${verdict(services)}`;
    const { title = '', detail } = feed.banners.shown ?? {};
    return detail ? `${title}. ${detail}` : title;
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
          <div key={screen} hidden={screen !== nav.top}>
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
