import { cpus } from 'node:os';
import { fullBrowser } from '../browser/find-browser';
import { arenaShapes } from './arena-shapes';
import { boards } from './boards';
import { brawlArenas, brawlLag, brawlSkill, brawlVariants } from './brawl-balance';
import { memory, size } from './browser';
import { budgets } from './budgets';
import { copies } from './copies';
import { editor } from './editor';
import { expeditionBalance } from './expedition-balance';
import { serveFleet } from './fleet';
import { frames, highFrames, script } from './frames';
import { gallery } from './gallery';
import { monitor, phone, skyChange } from './gpu';
import { hitches, profiler } from './hitches';
import { levels } from './levels';
import { desyncs } from './online/desyncs';
import { lines } from './online/lines';
import { load } from './online/load';
import { restarts } from './online/restarts';
import { physics } from './physics';
import { testTime } from './release-3';
import { replays } from './replays';
import { restart } from './restart';
import { brawlRollback, rollback, sync } from './rollback';
import { saving } from './saving';
import { spikes } from './spikes';
import { start } from './start';
import { stormBalance } from './storm-balance';

const gpu = async () => [...(await phone()), ...(await monitor()), ...(await skyChange())];
const USUAL = {
  physics,
  frames,
  highFrames,
  script,
  spikes,
  profiler,
  budgets,
  gpu,
  saving,
  replays,
  rollback,
  memory,
  size,
  start,
  restart,
};
const BENCHES = {
  ...USUAL,
  hitches,
  sync,
  testTime,
  boards,
  copies,
  levels,
  editor,
  gallery,
  arenaShapes,
  online: async () => [...(await lines()), ...(await desyncs()), ...(await load()), ...(await restarts())],
  onlineLines: lines,
  onlineDesyncs: desyncs,
  onlineLoad: load,
  brawlBalance: async () => [
    ...(await brawlSkill()),
    ...(await brawlArenas()),
    ...(await brawlVariants()),
    ...(await brawlLag()),
    ...brawlRollback(),
  ],
  onlineRestarts: restarts,
  brawlSkill,
  brawlArenas,
  brawlVariants,
  brawlLag,
  brawlRollback,
  stormBalance,
  expeditionBalance,
  balance: async () => [...stormBalance(), ...(await expeditionBalance())],
};

async function main() {
  const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(USUAL);
  const unknown = asked.find((name) => !Object.hasOwn(BENCHES, name));
  if (unknown) {
    console.error(`There is no benchmark called "${unknown}". There are: ${Object.keys(BENCHES).join(', ')}.`);
    process.exit(1);
  }
  // The headless shell composites less than a player's browser does. `testTime` leaves the choice to each checkout.
  if (fullBrowser() && !asked.includes('testTime')) process.env.CHROME_PATH ??= fullBrowser();
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.versions.node}`);
  const results = [];
  for (const name of asked) results.push(...(await BENCHES[name]()));
  console.log('\nResults');
  console.table(
    Object.fromEntries(
      results.map(({ measure, value, ...rest }) => [
        measure,
        { value: value.toPrecision ? Number(value.toPrecision(3)) : value, ...rest },
      ]),
    ),
  );
}

if (!serveFleet()) await main();
