import { Random } from '../../src/math/random';
import { saveOf } from '../support/saves';

const MODES = ['arcade', 'expedition'];
const isFurther = (a, b) => !b || a.wave > b.wave || (a.wave === b.wave && a.tick > b.tick);

/**
 * Two tabs do things at random to one database, answering yes to every question. After each, the furthest save that
 * was ever committed in each mode must be one that the menus can still load. Returns the first time that it is not.
 */
export async function wander(open, seed, steps) {
  const random = Random.seeded(seed);
  const tabs = [{ saves: await open() }, { saves: await open() }];
  const furthest = {};
  const done = {};
  let clock = Date.UTC(2026, 0, 1);
  let runs = 0;
  const slot = () => random.pick(['1', '2', '3']);
  const dated = ({ mode, runId, ...place }) => ({
    ...saveOf(mode, runId, place),
    savedAt: new Date(clock).toISOString(),
  });
  const begin = (tab, run) => Object.assign(tab, { run, claim: tab.saves.slots.claim(`auto-${run.mode}`) });
  const stored = ({ saves }) => saves.catalogue.copiesOf(saves.owner);
  const counted = async (run, write) => {
    if ((await write(dated(run))) && isFurther(run, furthest[run.mode])) furthest[run.mode] = { ...run };
  };
  const acts = {
    start: (tab) => begin(tab, { mode: random.pick(MODES), runId: `run-${++runs}`, tick: 1, wave: 1 }),
    async play(tab) {
      if (!tab.run) acts.start(tab);
      for (let left = random.pick([1, 1, 4]); left > 0; left--) {
        tab.run.tick += random.pick([3600, 3600, 20_000]);
        tab.run.wave = Math.min(15, tab.run.wave + random.pick([0, 0, 1]));
        await counted(tab.run, (save) => tab.saves.slots.save(tab.claim, save, { automatic: true }));
      }
    },
    save: ({ saves, run }) =>
      run?.tick > 1 && counted(run, (save) => saves.slots.save(saves.slots.claim(slot()), save)),
    load(tab) {
      const { mode, runId, tick, wave } = random.pick(stored(tab))?.summary ?? {};
      if (mode) begin(tab, { mode, runId, tick, wave });
    },
    import({ saves }) {
      const run = { mode: random.pick(MODES), runId: `run-${++runs}`, tick: 4000, wave: random.pick([1, 2, 3]) };
      return counted(run, (save) => saves.slots.import(slot(), save));
    },
    delete: ({ saves }) => saves.slots.delete(random.pick([slot(), `auto-${random.pick(MODES)}`])),
    restore: (tab) => stored(tab).length > 0 && tab.saves.slots.restore(random.pick(stored(tab))),
    async deleteProfile(tab) {
      tab.run = undefined;
      await tab.saves.deleteProfile(tab.saves.owner);
    },
    restoreProfile: ({ saves }) => saves.restoreProfile(random.pick([saves.owner, ...saves.catalogue.deletedOwners])),
    focus: ({ saves }) => saves.refresh(),
    async reload(tab) {
      Object.assign(tab, { saves: await open(), run: undefined });
    },
    changeClock() {
      clock += random.pick([-400, -1, 1, 400]) * 86_400_000;
    },
  };
  const names = [...Object.keys(acts), 'play', 'play', 'play', 'play', 'start', 'start', 'load', 'save', 'import'];
  const witness = await open();
  const history = [];
  for (let step = 0; step < steps; step++) {
    const [name, tab] = [random.pick(names), random.pick([0, 0, 1])];
    history.push(`${name} in ${tab}`);
    done[name] = true;
    await acts[name](tabs[tab]);
    await witness.refresh();
    const { catalogue } = witness;
    const loadable = [...catalogue.owners, ...catalogue.deletedOwners].flatMap((owner) => catalogue.copiesOf(owner));
    for (const best of Object.values(furthest)) {
      const isThere = ({ summary }) => summary.runId === best.runId && !isFurther(best, summary);
      const isMatched = ({ summary }) =>
        summary.mode === best.mode && summary.wave === best.wave && summary.tick === best.tick;
      if (!loadable.some((copy) => isThere(copy) || isMatched(copy))) return { lost: best, history };
    }
  }
  const { catalogue } = witness;
  const longestList = Math.max(
    ...[...catalogue.owners, ...catalogue.deletedOwners].map((id) => catalogue.replacedOf(id).length),
  );
  return { acts: Object.keys(done).length, longestList, deletedProfiles: catalogue.deletedOwners.length };
}
