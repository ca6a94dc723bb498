// `npm run golden -- MODE…` records the golden runs of those modes anew, for a commit that means to change their rules.
// `npm run golden -- outputs` records only the outputs, which the other forms do too.

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { writeReplay } from '../../src/saves/replays/file';
import { levelOf, slugsOnDisk } from '../levels/tries';
import { OUTPUTS_FILE, outputsOfProof, outputWatcher } from './outputs';
import { FINAL_MODES, PLANS } from './plans';
import { FOLDER, firstDeparture, record } from './recording';
import { REPLAY_FOLDER, REPLAY_PLANS } from './replay-plans';

const changeable = [...new Set(Object.values(PLANS).map(([{ mode }]) => mode))].filter(
  (mode) => !FINAL_MODES.includes(mode),
);
const asked = process.argv.length > 2 ? process.argv.slice(2) : changeable;
const refused = asked.find((mode) => mode !== 'outputs' && !changeable.includes(mode));
if (refused) {
  const reason = FINAL_MODES.includes(refused) ? `The rules of ${refused} are final` : `"${refused}" is not a mode`;
  console.error(`${reason}. Only ${changeable.join(', ')} can be recorded anew.`);
  process.exit(1);
}

for (const [name, [options, pilot, limit]] of Object.entries(PLANS)) {
  const path = `${FOLDER}/${name}.json`;
  // Version 1 of any rules is final too, and so is a run in a random level, which a new piece would change.
  const isFinal = existsSync(path) && (options.rules === 1 || options.level?.pieces || options.arena?.pieces);
  if (!asked.includes(options.mode) || isFinal) continue;
  const recording = record(options, pilot, limit);
  writeFileSync(path, `${JSON.stringify(recording, null, 1)}\n`);
  console.log(name, recording.result);
}

for (const [name, plan] of Object.entries(REPLAY_PLANS)) {
  const path = `${REPLAY_FOLDER}/${name}.replay`;
  if (!existsSync(path)) writeFileSync(path, writeReplay(plan()));
}

const outputs = Object.keys(PLANS).map((name) => {
  const { watch, summary } = outputWatcher();
  firstDeparture(JSON.parse(readFileSync(`${FOLDER}/${name}.json`, 'utf8')), watch);
  return [name, summary()];
});
for (const slug of slugsOnDisk()) outputs.push([`level-${slug}`, outputsOfProof(levelOf(slug))]);
writeFileSync(OUTPUTS_FILE, `${JSON.stringify(Object.fromEntries(outputs), null, 2)}\n`);
