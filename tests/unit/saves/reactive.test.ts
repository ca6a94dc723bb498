import { effect } from '@preact/signals-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { defaultSettings } from '../../../src/saves/model/settings';
import { Outbox } from '../../../src/saves/replays/outbox';
import { SaveService } from '../../../src/saves/service';
import { Persistence } from '../../../src/saves/storage/persistence';

/** Each different value that an effect has read, in order. */
function watch<T>(read: () => T): T[] {
  const seen: T[] = [];
  onTestFinished(
    effect(() => {
      const value = read();
      if (value !== seen.at(-1)) seen.push(value);
    }),
  );
  return seen;
}

/** Node has no IndexedDB, so the service works from memory. */
async function opened(): Promise<SaveService> {
  const saves = new SaveService({ defaults: defaultSettings() });
  await saves.open();
  return saves;
}

test('an effect follows the state of storage', async () => {
  const saves = new SaveService({ defaults: defaultSettings() });
  const statuses = watch(() => saves.status);
  await saves.open();
  expect(statuses).toEqual(['ready', 'unavailable']);
});

test('an effect follows the profiles, and never sees a deleted one in use', async () => {
  const saves = await opened();
  const names = watch(() => saves.profile.name);
  const counts = watch(() => saves.catalogue.owners.length);
  const orphaned = watch(() => saves.isOrphaned);
  await saves.createProfile('Ana');
  await saves.deleteProfile(saves.owner);
  expect([names, counts, orphaned]).toEqual([['Pilot', 'Ana', 'Pilot'], [1, 2, 1], [false]]);
});

test('an effect that changes the profile does not subscribe to it', async () => {
  const saves = await opened();
  const rename = vi.fn(() => void saves.update((profile) => ({ ...profile, name: 'Bo' })));
  onTestFinished(effect(rename));
  await saves.refresh();
  expect([saves.profile.name, rename.mock.calls.length]).toEqual(['Bo', 1]);
});

test('an effect follows the outbox', async () => {
  const outbox = new Outbox({ status: 'unavailable' });
  const lists = watch(() => outbox.of('ana'));
  const run = { token: 'ana', id: '1', board: 'arcade', score: 1, file: new Uint8Array() };
  await outbox.add(run);
  expect(await lists.at(-1)).toEqual([run]);
  await outbox.remove([run]);
  expect(await lists.at(-1)).toEqual([]);
});

test('an effect follows the promise to keep the database', async () => {
  vi.stubGlobal('navigator', { storage: { persist: async () => true } });
  onTestFinished(() => void vi.unstubAllGlobals());
  const persistence = new Persistence();
  const states = watch(() => persistence.state);
  await persistence.request();
  expect(states).toEqual(['not asked', 'refused', 'granted']);
});
