// How many of the enemies' attacks come from off screen, over three whole campaigns.
import { attacksOffScreen } from '../support/attacks';

const [DESKTOP, PHONE] = [16 / 9, 390 / 844];
/** The chase view cannot show what is behind the ship, so it has no target. */
const CAMERAS = {
  desktop: { aspect: DESKTOP, view: 'tipped', most: 0.03 },
  'upright phone': { aspect: PHONE, view: 'tipped', most: 0.03 },
  'desktop, straight down': { aspect: DESKTOP, view: 'overhead', most: 0.03 },
  'upright phone, straight down': { aspect: PHONE, view: 'overhead', most: 0.03 },
  'desktop, chase view': { aspect: DESKTOP, view: 'chase', most: 1 },
  'upright phone, chase view': { aspect: PHONE, view: 'chase', most: 1 },
};

const campaigns = [2, 3, 4].map((seed) => attacksOffScreen(Object.values(CAMERAS), { seed }));
for (const [at, [name, { most }]] of Object.entries(CAMERAS).entries()) {
  const total = (count) => campaigns.reduce((sum, films) => sum + films[at][count], 0);
  const share = (part, whole) => `${((100 * total(part)) / total(whole)).toFixed(1)}% of ${total(whole)}`;
  console.log(`Off screen, ${name}: ${share('offScreen', 'attacks')} attacks`);
  console.log(`  and ${share('atShipOffScreen', 'atShip')} without those on a convoy or a station`);
  if (total('offScreen') > most * total('attacks')) process.exitCode = 1;
}
