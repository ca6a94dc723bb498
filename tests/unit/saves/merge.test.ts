import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankLevel } from '../../../src/features/editor/actions';
import { ACHIEVEMENT_NAMES } from '../../../src/game/achievements';
import { LevelLibrary } from '../../../src/saves/levels/library';
import { mergeProfiles } from '../../../src/saves/merge/profile';
import { mergeInto } from '../../../src/saves/merge/slots';
import { isSamePlayer, newProfile, withProgress } from '../../../src/saves/model/profile';
import { SLOT_NAMES } from '../../../src/saves/model/schemas';
import { defaultSettings } from '../../../src/saves/model/settings';
import { SaveService } from '../../../src/saves/service';
import { seeds } from '../../support/game';
import { saveOf } from '../../support/saves';

const dateAt = (minute) => new Date(Date.UTC(2026, 0, 1, 0, minute)).toISOString();
const profileFrom = (minute) => ({ ...newProfile('Ana', defaultSettings()), createdAt: dateAt(minute) });

/** Node has no IndexedDB, so each device works from memory. */
async function deviceWith(file) {
  const saves = new SaveService({ defaults: defaultSettings() });
  await saves.open();
  expect(await saves.importProfile(file)).toBe(true);
  const levels = new LevelLibrary(saves);
  await levels.adopt(file.levels ?? []);
  const device = {
    saves,
    levels,
    file: async () => structuredClone({ ...(await saves.exportProfile()), levels: await levels.exported() }),
    async merge(other) {
      expect(await mergeInto(saves, other)).toBe(true);
      await levels.adopt(other.levels);
      return device;
    },
  };
  return device;
}
const newDevice = (minute) => deviceWith({ kind: 'profile', profile: profileFrom(minute), slots: {} });

const nameOf = ({ runId, tick, savedAt }) => `${runId} ${tick} ${savedAt}`;
const unfinishedIn = ({ saves: { slots } }) =>
  [...SLOT_NAMES.flatMap((slot) => slots.newest(slot) ?? []), ...slots.replaced]
    .filter(({ summary }) => !summary.over)
    .map(({ summary }) => nameOf(summary))
    .sort();

async function holdingsOf(device) {
  const { profile, slots, levels } = await device.file();
  const byId = Object.fromEntries(levels.map((draft) => [draft.id, draft]));
  return { profile: { ...profile, usedAt: '' }, slots, levels: byId, saves: unfinishedIn(device) };
}

const few = fc.nat(2);
/** Each returns how many ticks were played. */
const DEEDS = {
  async play({ saves }, minute, number, over) {
    const mode = ['arcade', 'siege', 'expedition'][number];
    const save = saveOf(mode, `run-${minute}`, { tick: 100 + minute, score: 50 * (minute % 4), over });
    await saves.slots.save(saves.slots.claim(`auto-${mode}`), { ...save, savedAt: dateAt(minute) });
    return save.run.tick;
  },
  async playOn({ saves }, minute, number, over) {
    const copy = saves.slots.newest(`auto-${['arcade', 'siege', 'expedition'][number]}`);
    if (!copy || copy.summary.over) return 0;
    const { mode, runId, tick, score } = copy.summary;
    const counted = saves.profile.recent.find((run) => run.runId === runId).ticks;
    const save = saveOf(mode, runId, { tick: tick + 60, score: score + minute, over });
    await saves.slots.save(saves.slots.claim(copy.slot), { ...save, savedAt: dateAt(minute) });
    return Math.max(0, tick + 60 - counted);
  },
  async earn({ saves }, _, number) {
    await saves.update((profile) => ({
      ...profile,
      achievements: [...new Set([...profile.achievements, ACHIEVEMENT_NAMES[number]])],
      relics: [...new Set([...profile.relics, ['lamp', 'sting', 'lamp'][number]])],
    }));
  },
  async tune({ saves }, minute, number) {
    const look = { id: `look-${number}`, name: 'Dusk', changedAt: dateAt(minute), values: { exposure: minute } };
    await saves.update(({ looks = [], ...profile }) => ({
      ...profile,
      looks: [...looks.filter(({ id }) => id !== look.id), look],
    }));
  },
  async edit({ levels }, minute, number, isDeleted) {
    const held = levels.kept.find(({ id }) => id === `draft-${number}`);
    if (held && isDeleted) return void (await levels.mark(held, { deletedAt: dateAt(minute) }));
    const changes = { editedAt: dateAt(minute), level: { ...blankLevel('trick'), title: `At ${minute}` } };
    await levels.save({ ...(held ?? levels.recordOf({ id: `draft-${number}`, isFriend: false })), ...changes });
  },
};
const history = fc.array(
  fc.tuple(fc.nat(1), fc.constantFrom(...Object.keys(DEEDS), 'play', 'merge', 'merge'), few, fc.boolean()),
  { maxLength: 16, size: 'max' },
);

test('a merge loses nothing and counts nothing twice, and is the same again and the other way round', async () => {
  const property = fc.asyncProperty(history, fc.boolean(), async (steps, isCopy) => {
    const phone = await newDevice(0);
    let played = await DEEDS.play(phone, 1, 0, false);
    const devices = [phone, isCopy ? await deviceWith(await phone.file()) : await newDevice(1)];
    for (const [at, [who, deed, ...values]] of steps.entries())
      if (deed === 'merge') await devices[who].merge(await devices[1 - who].file());
      else played += (await DEEDS[deed](devices[who], at + 2, ...values)) ?? 0;

    const files = await Promise.all(devices.map((device) => device.file()));
    const one = await (await deviceWith(files[0])).merge(files[1]);
    const merged = await holdingsOf(one);
    expect(await holdingsOf(await (await deviceWith(files[1])).merge(files[0]))).toEqual(merged);
    for (const file of [...files, await one.file()]) expect(await holdingsOf(await one.merge(file))).toEqual(merged);

    const { lifetime, scores, achievements, relics, looks } = merged.profile;
    expect(lifetime).toMatchObject({ ticks: played, runs: 1 + steps.filter(([, deed]) => deed === 'play').length });
    for (const { profile, slots, levels } of files) {
      expect(isSamePlayer(merged.profile, profile)).toBe(true);
      expect([...achievements, ...relics]).toEqual(
        expect.arrayContaining([...profile.achievements, ...profile.relics]),
      );
      for (const { runId, score } of profile.scores)
        expect(scores.find((row) => row.runId === runId).score).toBeGreaterThanOrEqual(score);
      for (const { values } of profile.looks ?? []) expect(looks).toContainEqual(expect.objectContaining({ values }));
      for (const { level, deletedAt } of levels) {
        const kept = Object.values(merged.levels).filter((draft) => deletedAt || !draft.deletedAt);
        expect(kept.map((draft) => draft.level)).toContainEqual(level);
      }
      for (const { run, ...save } of Object.values(slots))
        if (!run.over) expect(merged.saves).toContain(nameOf({ ...save, tick: run.tick }));
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 60 });
});

const tally = { shots: 2, hits: 1, rocks: 1, enemies: 0, deaths: 0 };
const afterRuns = (profile, owner, runs) =>
  seeds(runs).reduce((each, at) => {
    const run = { runId: `${owner}-${at}`, mode: 'siege', players: 1, score: 5, wave: 1, ticks: 10, tally };
    return withProgress(each, { ...run, date: dateAt(at), slowed: false, variant: '' }, owner);
  }, profile);

test('lifetime figures are exact after more runs than a profile remembers', () => {
  const shared = afterRuns(profileFrom(0), 'first', 120);
  const merged = mergeProfiles(afterRuns(shared, 'phone', 150), afterRuns(shared, 'desktop', 130));
  expect(merged.lifetime).toMatchObject({ runs: 400, ticks: 4000, shots: 800 });
  expect(merged.recent).toHaveLength(100);
});

test('copies that parted under release 3 are told apart by their recent runs', () => {
  const shared = afterRuns(profileFrom(0), 'first', 20);
  const [phone, desktop] = [afterRuns(shared, 'phone', 7), afterRuns(shared, 'desktop', 3)].map(
    ({ lifetimeShares: _, ...profile }) => profile,
  );
  const merged = mergeProfiles(phone, desktop);
  expect(merged.lifetime.runs).toBe(30);
  expect(mergeProfiles(afterRuns(desktop, 'later', 1), merged).lifetime.runs).toBe(31);
});

test('a key that has places is never given up for another, and the answer about publishing stays', () => {
  const withKey = (letter, more) => ({
    ...profileFrom(0),
    accounts: [{ server: 'a.example', token: letter.repeat(32), ...more }],
  });
  const keyAfter = (own, other) => mergeProfiles(own, other).accounts.map(({ token, isOn }) => [token[0], isOn]);
  const listed = withKey('a', { listedAs: 'Ana', isOn: true });
  expect(keyAfter(listed, withKey('b', { listedAs: 'Ana' }))).toEqual([['a', true]]);
  expect(keyAfter(withKey('b', { isOn: false }), listed)).toEqual([['a', false]]);
  expect(keyAfter(listed, withKey('c', { listedAs: 'Ana', replacements: 1 }))).toEqual([['c', true]]);
});
