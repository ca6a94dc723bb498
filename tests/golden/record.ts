// `npm run golden -- MODE…` records the golden runs of those modes anew, for a commit that means to change their rules.
import { existsSync, writeFileSync } from 'node:fs';
import { writeReplay } from '../../src/saves/replays/file';
import { FINAL_MODES, PLANS } from './plans';
import { FOLDER, record } from './recording';
import { REPLAY_FOLDER, REPLAY_PLANS } from './replay-plans';

const changeable = [...new Set(Object.values(PLANS).map(([{ mode }]) => mode))].filter(
  (mode) => !FINAL_MODES.includes(mode),
);
const asked = process.argv.length > 2 ? process.argv.slice(2) : changeable;
const refused = asked.find((mode) => !changeable.includes(mode));
if (refused) {
  const reason = FINAL_MODES.includes(refused) ? `The rules of ${refused} are final` : `"${refused}" is not a mode`;
  console.error(`${reason}. Only ${changeable.join(' and ')} can be recorded anew.`);
  process.exit(1);
}

for (const [name, [options, pilot, limit]] of Object.entries(PLANS)) {
  // The first release's Storm is final too.
  if (!asked.includes(options.mode) || options.rules === 1) continue;
  const recording = record(options, pilot, limit);
  writeFileSync(`${FOLDER}/${name}.json`, `${JSON.stringify(recording, null, 1)}\n`);
  console.log(name, recording.result);
}

for (const [name, plan] of Object.entries(REPLAY_PLANS)) {
  const path = `${REPLAY_FOLDER}/${name}.replay`;
  if (!existsSync(path)) writeFileSync(path, writeReplay(plan()));
}
