import { InputReader } from '../../src/game/replay/input-reader';
import { fromBase64 } from '../../src/schema/base64';
import { levelOf } from '../levels/tries';

/** Shows a level as it is a share of the way through its proof. The page's frames must be held. */
export function flyProofTo(page, slug, share) {
  const level = levelOf(slug);
  const reader = new InputReader(fromBase64(level.proof.inputs), { from: 0, players: 1 });
  const inputs = Array.from(
    { length: Math.round(share * level.proof.ticks) },
    (_, tick) => reader.advance(tick) ?? { ...reader.inputs[0] },
  );
  return page.evaluate(
    async ([document, list]) => {
      await asteroids.levels();
      asteroids.start({ mode: 'trick', level: document });
      for (const input of list) asteroids.advance(1, input);
      asteroids.advance(0);
      drawFrame();
    },
    [level, inputs],
  );
}
