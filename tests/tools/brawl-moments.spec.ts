import { ARENA_NAMES } from '../../src/game/modes/brawl/arenas';
import { duration } from '../../src/ui/format';
import { state, test } from '../browser/support';
import { keepSheet, openStill, picture } from './sheets';

test.setTimeout(900_000);
test.use({ viewport: { width: 960, height: 540 } });

const advance = (page, ticks) => page.evaluate((count) => asteroids.advance(count, 'autopilot'), ticks);
const start = (page, options) =>
  page.evaluate((given) => asteroids.start(given), { mode: 'brawl', seed: 2, ...options });

test('brawl arenas, ten seconds in', async ({ page, open }) => {
  await openStill(page, open, 'high');
  const pictures = [];
  for (const arena of ARENA_NAMES) {
    await start(page, { arena, bots: 3 });
    await advance(page, 600);
    pictures.push(await picture(page, arena));
  }
  await keepSheet(page, 'brawl-arenas', pictures, 2);
});

test.describe(() => {
  test.use({ viewport: { width: 640, height: 360 } });
  test('a whole brawl, one picture each 7 s', async ({ page, open }) => {
    await openStill(page, open, 'medium');
    await start(page, { bots: 2 });
    for (let sheet = 1, isOver = false; !isOver; sheet++) {
      const pictures = [];
      while (pictures.length < 12 && !isOver) {
        await advance(page, 420);
        const { tick, over } = await state(page);
        pictures.push(await picture(page, duration(tick)));
        isOver = over;
      }
      await keepSheet(page, `brawl-match-${sheet}`, pictures, 3);
    }
  });
});
