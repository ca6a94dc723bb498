import { STEPS } from '../../src/saves/model/migrations';
import { encodeRecord } from '../../src/saves/storage/record';
import { caller } from '../support/boards/caller';
import { saveNearTheEnd } from '../support/boards/endings';
import { dumpDatabase, writeDatabase } from './raw-database';
import { expect, heading, press, reload } from './support';

const NAMES =
  `Nova,Kestrel,Zoë,小林,Rock Doctor,Mira,${'W'.repeat(24)},Tether Ted,Orbit,Juno,Halley,Vesta,Pallas,Io`.split(',');

/** Has other players publish these runs, each under a name of their own. */
export async function fillBoard(server, runs, nameOf = (at) => NAMES[at]) {
  const outcomes = await Promise.all(runs.map((run, at) => caller(server).publish({ ...run, name: nameOf(at) })));
  expect(outcomes.filter(({ status }) => status !== 'ranked')).toEqual([]);
  return outcomes;
}

/** The page continues a save of its own from just before the run's end, and flies the rest. */
export async function finishRun(page, options, { hasResults = true, pilot } = {}) {
  const { stores } = await dumpDatabase(page);
  const [[owner]] = stores.records.map(({ key }) => key);
  const key = [owner, `auto-${options.mode}`, 1 + Math.max(...stores.records.map((entry) => entry.key[2]))];
  const { record } = encodeRecord({ kind: 'slot', save: saveNearTheEnd(options, pilot) }, 'earlier', STEPS);
  await writeDatabase(page, { stores: { records: [{ key, record }] } });
  await reload(page);
  await press(page, 'Continue');
  await expect(heading(page, 'Ready')).toBeVisible();
  await page.keyboard.press('Space');
  if (hasResults) await expect(page.locator('.final-score')).toBeVisible();
}
