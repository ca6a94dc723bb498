import { IDLE } from '../../src/game/input';
import { Random } from '../../src/math/random';

/** Input that never looks at the level. Even seeds work each key to a beat of its own, and odd ones mash. */
export function* blindInputs(seed) {
  const random = Random.seeded(seed);
  const beat = () => {
    const [period, share] = [random.range(10, 120), random.pick([0, 0.2, 0.5, 0.8, 1])];
    return (tick) => (tick % period) / period < share;
  };
  const mashed = () => {
    const [gap, chance] = [random.range(6, 50), random.next()];
    let isDown = random.chance(chance);
    return () => {
      if (random.chance(1 / gap)) isDown = random.chance(chance);
      return isDown;
    };
  };
  const [left, right, forward, tether, fire] = Array.from({ length: 5 }, seed % 2 === 0 ? beat : mashed);
  for (let tick = 0; ; tick++)
    yield {
      ...IDLE,
      turn: left(tick) - right(tick),
      thrust: Number(forward(tick)),
      tether: tether(tick),
      fire: fire(tick),
    };
}
