// How many of the enemies' attacks come from off screen, in each view. Siege's and Storm's dangers make no attacks.
import { attacksOffScreen } from '../support/attacks';

const MOST = 0.03;
const SCREENS = { desktop: 16 / 9, 'upright phone': 390 / 844 };
/** Arcade's other views show its whole field. */
const MODES = [
  { options: { mode: 'expedition', difficulty: 'veteran' }, seeds: 3, views: ['tipped', 'overhead', 'chase'] },
  { options: { mode: 'arcade' }, seeds: 12, ticks: 30_000, views: ['chase'] },
];
const firstSeed = Number(process.argv[2] ?? 2);

for (const { options, seeds, ticks, views } of MODES) {
  const cameras = views.flatMap((view) =>
    Object.entries(SCREENS).map(([screen, aspect]) => ({ view, screen, aspect })),
  );
  // The window's shape sets Arcade's arena, so there each camera has runs of its own.
  for (const crew of options.mode === 'arcade' ? cameras.map((camera) => [camera]) : [cameras]) {
    const runs = Array.from({ length: seeds }, (_, nth) =>
      attacksOffScreen(crew, { ...options, seed: firstSeed + nth, aspect: crew[0].aspect }, ticks),
    );
    for (const [at, { view, screen }] of crew.entries()) {
      const total = (count) => runs.reduce((sum, films) => sum + films[at][count], 0);
      const share = total('offScreen') / total('attacks');
      console.log(
        `Off screen, ${options.mode}, ${view}, ${screen}: ${(100 * share).toFixed(1)}% of ${total('attacks')}`,
      );
      if (!(share <= MOST)) process.exitCode = 1;
    }
  }
}
