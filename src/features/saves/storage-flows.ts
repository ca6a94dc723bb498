import { computed } from '@preact/signals';
import type { SaveEvent } from '../../saves/events';
import { isWorthAsking } from '../../saves/model/summary';
import type { Screen } from '../../shell/navigation';
import type { Notices } from '../../shell/notices';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { andList } from '../../text/format';
import { describeRun, slotLabel } from './save-card';

export function reportSaveEvent(notices: Notices, event: SaveEvent): void {
  if (event.type === 'saved') {
    notices.say(event.automatic ? 'quiet' : 'good', event.automatic ? t('Autosaved') : t('Saved'));
  } else if (event.type === 'failed') {
    notices.clear('quiet');
    notices.clear('good');
    notices.say('bad', t('Could not save. {reason}', { reason: event.message }));
  } else if (event.type === 'unreadable') {
    notices.say('bad', t('Could not read {slot}. {reason}', { slot: slotLabel(event.slot), reason: event.message }));
  } else if (event.type === 'committed') {
    const kept = event.displaced.findLast(isWorthAsking);
    if (kept) notices.say('good', t('{run} is kept under Load → Recently replaced', { run: describeRun(kept) }));
  } else if (event.type === 'damaged') {
    const left =
      event.emptied.length === 0
        ? t('The newest good copy is offered instead.')
        : t('No good copy remains of {slots}.', { slots: andList(event.emptied.map(slotLabel)) });
    notices.say('bad', `${t('A damaged copy was set aside, under Files.')} ${left}`);
  } else if (event.type === 'closingSaveLost') {
    const slot = slotLabel(event.slot);
    notices.say(
      'bad',
      t('There was no room to save as the page closed, so the {slot} is from a little earlier.', { slot }),
    );
  }
}

/** Tells the player when another tab deletes the profile in use, and again on returning to the title. */
function watchForDeletion({ nav, runner, saves }: Services): void {
  const dialog: Screen = { name: 'orphaned' };
  computed(() => saves.isOrphaned).subscribe((isOrphaned) => {
    if (isOrphaned) {
      runner.pause();
      nav.open(dialog);
    } else nav.change((screens) => screens.filter(({ name }) => name !== dialog.name));
  });
  runner.observe({ began: ({ demo, isUnattended }) => demo && !isUnattended && saves.isOrphaned && nav.open(dialog) });
}

/** Ties storage to the life of the page. Called once the first load has finished. */
export function followStorage(services: Services): void {
  const { runner, autosaver, saves, persistence } = services;
  window.addEventListener('pagehide', () => autosaver.leaving());
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) autosaver.leaving();
  });
  // Tabs tell each other of each change. A tab that was frozen catches up when it regains the focus.
  const tabs = new BroadcastChannel('asteroids-3d');
  tabs.onmessage = (): void => void saves.refresh();
  window.addEventListener('focus', () => void saves.refresh());
  watchForDeletion(services);
  saves.listen((event) => {
    if (event.type === 'committed') tabs.postMessage('changed');
    const worthKeeping = event.type === 'saved' && (!event.automatic || saves.profile.scores.length > 0);
    if (worthKeeping && !runner.isPlaying && persistence.state === 'not asked') void persistence.request();
  });
}
