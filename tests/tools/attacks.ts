// How many of the enemies' attacks come from off screen, over three whole campaigns.
import { attacksOffScreen } from '../support/attacks';

const WINDOWS = { desktop: 16 / 9, 'upright phone': 390 / 844 };
const MOST = 0.03;

const campaigns = [2, 3, 4].map((seed) => attacksOffScreen(Object.values(WINDOWS), { seed }));
for (const [at, name] of Object.keys(WINDOWS).entries()) {
  const total = (count) => campaigns.reduce((sum, films) => sum + films[at][count], 0);
  const share = (part, whole) => `${((100 * total(part)) / total(whole)).toFixed(1)}% of ${total(whole)}`;
  console.log(`Off screen, ${name}: ${share('offScreen', 'attacks')} attacks`);
  console.log(`  and ${share('atShipOffScreen', 'atShip')} without those on a convoy or a station`);
  if (total('offScreen') > MOST * total('attacks')) process.exitCode = 1;
}
