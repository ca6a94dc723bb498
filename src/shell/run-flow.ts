import { computed, effect } from '@preact/signals';
import type { Screen, ScreenStack } from './navigation';
import type { Runner } from './runner';

/** Keeps the title, the pause menu, the run's choices and the results in step with the session. */
export function followRun(nav: ScreenStack, runner: Runner): void {
  runner.observe({
    began({ demo, isUnattended }): void {
      // The demo restarts by itself, under whatever menus are open.
      if (!demo || !isUnattended) nav.change(() => (demo ? [{ name: 'title' }] : []));
    },
  });

  const choice = computed(() => runner.choice.value?.id);
  effect(() => {
    const bottom: Screen[] = choice.value && !runner.session.demo ? [{ name: 'interlude' }] : [];
    nav.change((screens) => [...bottom, ...screens.filter(({ name }) => name !== 'interlude')]);
  });

  effect(() => {
    const paused = runner.paused.value;
    nav.change((screens) => {
      const at = screens.findIndex(({ name }) => name === 'pause');
      if (paused) return at < 0 ? [...screens, { name: 'pause' }] : screens;
      // Whatever was opened from the pause menu closes with it.
      return at < 0 ? screens : screens.slice(0, at);
    });
  });

  const results: Screen = { name: 'results' };
  effect(() => nav.show(results, runner.hasResults.value));
}
