import { computed, effect } from '@preact/signals';
import * as v from 'valibot';
import { lookFromStored, PRESETS } from '../../render/materials/look';
import { ownLookSchema } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { hasRoomFor, lookInLink, lookWithId, newLook, shownLookId, withLook, withPicked } from './looks';

/** Release 3 kept the debug panel's changes in the browser, for each preset. */
const OLD_KEYS = {
  changes: (preset: string): string => `asteroids-3d:look:${preset}`,
  preview: 'asteroids-3d:look-preview',
};

const storedChanges = v.pipe(v.string(), v.parseJson(), ownLookSchema.entries.values);

/** Makes own looks of those, and forgets them once they are stored. */
async function adoptOldTuning(saves: SaveService): Promise<void> {
  const [over, previewed] = localStorage.getItem(OLD_KEYS.preview)?.split(' ') ?? [];
  const tuned = Object.keys(PRESETS).flatMap((preset) => {
    const text = localStorage.getItem(OLD_KEYS.changes(preset));
    const { success, output } = v.safeParse(storedChanges, text);
    return success ? newLook(`${preset} (tuned)`, lookFromStored(output), { id: `tuned-${preset}`, base: preset }) : [];
  });
  if (tuned.length === 0 && !previewed) return;
  const isStored = await saves.update((profile) => {
    const { look } = profile.settings.graphics;
    const shown = over === look ? previewed : look;
    return withPicked(tuned.reduce(withLook, profile), tuned.find(({ id }) => id === `tuned-${shown}`)?.id ?? shown);
  });
  if (isStored)
    for (const key of [OLD_KEYS.preview, ...Object.keys(PRESETS).map(OLD_KEYS.changes)]) localStorage.removeItem(key);
}

function offerLook({ nav, runner, saves }: Services, link: string): void {
  const fail = (detail: string): void =>
    nav.open({ name: 'message', title: t('The link could not be opened'), detail });
  runner.pause(true);
  try {
    const look = lookInLink(link);
    const use = (): void => void saves.update((profile) => withLook(profile, look));
    if (!hasRoomFor(saves.profile, look.id))
      fail(t('You have as many looks as a profile can keep. Delete one in Settings first.'));
    else
      nav.confirm(
        t('Use the look “{name}”?', { name: look.name }),
        t('It is added to your looks, under Settings → Graphics.'),
        t('Use it'),
        use,
      );
  } catch {
    fail(t('The link to this look is cut short or damaged. Ask for it again.'));
  }
}

export function followLooks(services: Services): void {
  const { saves, view, address } = services;
  // As text, so that the sky is painted again only when the look itself has changed.
  const shown = computed(() => JSON.stringify(lookWithId(saves.profile, shownLookId(saves.profile))));
  effect(() => view.setLook(JSON.parse(shown.value)));
  // With storage blocked there is nothing to bring along.
  adoptOldTuning(saves).catch(() => {});
  address.whenGiven(['look'], (link) => offerLook(services, link));
}
