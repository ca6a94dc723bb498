import { saveReplacedBy } from '../../src/features/online/online-saves';
import { beforeReplacing, loadCopy, play } from '../../src/features/play/flows';
import { Autosaver } from '../../src/features/saves/autosaver';
import { overwriteWarning, slotLabel } from '../../src/features/saves/save-card';
import { fillSlot } from '../../src/features/saves/slots';
import { IDLE } from '../../src/game/input';
import { Simulation } from '../../src/game/simulation';
import { Random } from '../../src/math/random';
import { onlineSlot, SLOT_NAMES } from '../../src/saves/model/schemas';
import { REPLACED_KEPT } from '../../src/saves/storage/transaction';
import { ScreenStack } from '../../src/shell/navigation';
import { Probe } from '../../src/shell/probe';
import { Runner } from '../../src/shell/runner';
import { newSession } from '../../src/shell/session';
import { SessionFactory } from '../../src/shell/session-factory';

const MODES = ['arcade', 'expedition'];
const placeOf = ({ runId, tick }) => `${runId} at ${tick}`;

/** One page's own runner, autosaver and questions, on the real database, with no picture. */
async function openTab(open) {
  const clock = { now: () => 0, date: () => new Date().toISOString(), soon: (task) => task() };
  const probe = new Probe();
  const saves = await open();
  const [nav, sessions] = [new ScreenStack(), new SessionFactory(clock, () => 1.6)];
  const runner = new Runner({ nav, sessions, probe, devices: { takeOver() {}, sample: () => [IDLE, IDLE] } });
  const autosaver = new Autosaver(saves, { request: async () => null }, clock, probe);
  const tab = { nav, runner, sessions, saves, autosaver };
  runner.observe(autosaver);
  return tab;
}

/**
 * A player does things at random in two tabs, and says yes to every question. After each step, Continue must open what was
 * played last, and every save that a question said could be got back must be there. Returns the first promise that is broken.
 */
export async function walkSaves(open, seed, steps) {
  const random = Random.seeded(seed);
  const tabs = [await openTab(open), await openTab(open)];
  const witness = await open();
  const { slots } = witness;
  const model = { lastPlayed: undefined, promised: [] };
  const [history, counts] = [[], { promises: 0, continues: 0 }];
  const manualSlot = () => random.pick(['1', '2', '3']);
  const placeIn = ({ runner }) => placeOf({ runId: runner.session.id, tick: runner.session.run.tick });

  // A save and its credit are two jobs in the queue, and a failure may start a third.
  const settle = async (tab) => {
    for (let turn = 0; turn < 3; turn++) await tab.saves.refresh();
  };
  const notePromise = ({ saves }, slot) => {
    counts.promises++;
    model.promised.push({ slot, place: placeOf(saves.slots.newest(slot).summary) });
  };
  const sayYes = (tab) => {
    for (let screen = tab.nav.top; screen?.name === 'confirm'; screen = tab.nav.top) {
      const slot = SLOT_NAMES.find((name) => screen.detail.startsWith(`${slotLabel(name)} holds`));
      if (screen.detail.includes('Load → Recently replaced')) notePromise(tab, slot);
      tab.nav.back();
      screen.proceed();
    }
  };
  /** The player has knowingly put something else in a slot, or emptied it. */
  const giveUp = (slot) => {
    const holders = SLOT_NAMES.filter(
      (name) => slots.newest(name) && placeOf(slots.newest(name).summary) === model.lastPlayed,
    );
    if (slot === model.latestIn || (holders.length === 1 && holders[0] === slot)) model.lastPlayed = undefined;
  };

  const acts = {
    start: (tab) => play(tab, { mode: random.pick(MODES) }),
    async play(tab) {
      const { runner, autosaver } = tab;
      if (runner.session.demo) acts.start(tab);
      sayYes(tab);
      runner.session.run.ships[0].protection = 1e6;
      // The time passes at once. Only the last tick is played.
      runner.session.run.tick += random.pick([100, 2000, 4000, 20_000]);
      runner.step([IDLE, IDLE]);
      runner.interrupt();
      await settle(tab);
      if (!autosaver.isDisplaced) Object.assign(model, { lastPlayed: placeIn(tab), latestIn: undefined });
    },
    async save(tab) {
      if (tab.runner.session.demo) return;
      const slot = manualSlot();
      fillSlot(tab, slot, () => tab.autosaver.saveTo(slot));
      // Saving a run that has lain paused makes it the latest again, but only that save says so.
      if (model.lastPlayed !== placeIn(tab)) model.latestIn = slot;
      model.lastPlayed = placeIn(tab);
    },
    quit: ({ runner }) => runner.quit(),
    continue: (tab) => tab.saves.slots.resumable() && loadCopy(tab, tab.saves.slots.resumable()),
    load(tab) {
      const copies = tab.saves.catalogue.copiesOf(tab.saves.owner);
      return copies.length > 0 && loadCopy(tab, random.pick(copies));
    },
    delete({ nav, saves }) {
      const copy = saves.slots.newest(random.pick([manualSlot(), manualSlot(), `auto-${random.pick(MODES)}`]));
      if (!copy) return;
      giveUp(copy.slot);
      nav.confirm('Delete?', overwriteWarning(copy), 'Delete', () => saves.slots.delete(copy.slot));
    },
    async restore({ saves }) {
      const earlier = SLOT_NAMES.flatMap((slot) => saves.slots.copiesIn(slot).slice(1));
      const copy = random.pick([...saves.slots.replaced, ...saves.slots.replaced, ...earlier]);
      if (!copy) return;
      // Restoring over the autosave that was played last says that the player wants the other.
      if (!/^\d$/.test(copy.slot) && saves.slots.newest(copy.slot)) model.lastPlayed = undefined;
      giveUp(copy.slot);
      model.promised = model.promised.filter(({ place }) => place !== placeOf(copy.summary));
      await saves.slots.restore(copy);
    },
    async discard({ saves }) {
      for (const copy of saves.slots.replaced.slice(random.pick([0, 3]))) {
        model.promised = model.promised.filter(({ place }) => place !== placeOf(copy.summary));
        await saves.discard(copy);
      }
    },
    async import(tab) {
      const [copy, slot] = [tab.saves.slots.resumable(), manualSlot()];
      if (!copy) return;
      const save = { ...(await tab.saves.slots.read(copy)), runId: `file-${history.length}` };
      giveUp(slot);
      fillSlot(tab, slot, () => tab.saves.slots.import(slot, save));
    },
    goOnline(tab) {
      const { runner, saves } = tab;
      const simulation = Simulation.start({ mode: 'expedition', seed: history.length, players: 2 });
      const begin = () => runner.begin(newSession(simulation, { slot: onlineSlot('expedition') }));
      const replaced = saveReplacedBy(saves, 'expedition');
      if (replaced) beforeReplacing(tab, replaced, ['Replace your save?', 'Replace'], begin);
      else begin();
    },
    async takeAutosaveBack(tab) {
      const { slot } = tab.runner.session;
      if (!tab.autosaver.isDisplaced || !tab.saves.slots.newest(slot)) return;
      notePromise(tab, slot);
      await tab.autosaver.takeOver();
      model.lastPlayed = placeIn(tab);
    },
    async reload(tab) {
      tab.autosaver.leaving();
      await settle(tab);
      tabs[tabs.indexOf(tab)] = await openTab(open);
    },
  };
  const often = ['play', 'play', 'play', 'play', 'save', 'save', 'delete', 'restore', 'takeAutosaveBack'];

  function brokenPromise() {
    const opened = slots.resumable() && placeOf(slots.resumable().summary);
    if (model.lastPlayed && opened !== model.lastPlayed) return `Continue opens ${opened}, and not ${model.lastPlayed}`;
    counts.continues += Number(model.lastPlayed !== undefined);
    const isThere = ({ slot, place }) =>
      [slots.newest(slot), ...slots.replaced].some((copy) => copy?.slot === slot && placeOf(copy.summary) === place);
    const lost = model.promised.find((promise) => !isThere(promise));
    // The list says that it holds only so many.
    if (lost && slots.replaced.length < REPLACED_KEPT)
      return `${lost.place} of ${slotLabel(lost.slot)} cannot be got back`;
    model.promised = model.promised.filter(isThere);
    return undefined;
  }

  for (let step = 0; step < steps; step++) {
    const [name, at] = [random.pick([...Object.keys(acts), ...often]), random.pick([0, 0, 0, 1])];
    const tab = tabs[at];
    const [session, wasSaved] = [tab.runner.session, tab.saves.events.length];
    history.push(`${name} in tab ${at}`);
    // The tab catches up as it gets the focus.
    await tab.saves.refresh();
    const left = placeIn(tab);
    await acts[name](tab);
    sayYes(tab);
    await settle(tab);
    await witness.refresh();
    // Leaving a run that has been begun, and not yet saved, saves it.
    const hasLeft = session !== tabs[at].runner.session && name !== 'play';
    if (hasLeft && tab.saves.events.slice(wasSaved).some(({ type }) => type === 'saved')) model.lastPlayed = left;
    const broken = brokenPromise();
    if (broken) return { broken, seed, step, lastSteps: history.slice(-12) };
  }
  return counts;
}
