import { LEVEL_SETS } from '../../src/text/levels';
import { test } from '../browser/support';
import { flyProofTo } from './proofs';
import { keepSheet, openStill, picture } from './sheets';

test.use({ viewport: { width: 480, height: 270 }, deviceScaleFactor: 1 });

for (const [nth, { levels }] of LEVEL_SETS.entries())
  test(`strips of the levels of set ${nth + 1}`, async ({ page, open }) => {
    await openStill(page, open, 'medium');
    const pictures = [];
    for (const { slug } of levels)
      for (const share of [0, 0.4, 0.75, 0.97]) {
        await flyProofTo(page, slug, share);
        pictures.push(await picture(page, `${slug} ${share}`));
      }
    await keepSheet(page, `levels-${nth + 1}`, pictures, 4);
  });
