import { IDLE } from '../../src/game/input';
import { autopilot } from '../../src/game/pilots/autopilot';
import { hash, Random } from '../../src/math/random';

/**
 * The autopilot without its superhuman side: it looks away for half of every second or so, its aim wanders, and it
 * never reacts in time with the shield or hyperspace. A model of a player, not a measurement of one.
 */
export function distracted(run) {
  const spell = Math.floor(run.tick / 24);
  return autopilot(run).map((input, player) => {
    const { choice, bomb, repair } = input;
    if (hash(run.seed, spell) < 0.45)
      return { ...IDLE, choice, bomb, repair, fire: true, tether: run.ships[player].grip !== null };
    const wobble = (hash(run.seed + 1, spell) - 0.5) * 2.4;
    return {
      ...input,
      turn: Math.max(-1, Math.min(1, input.turn + wobble)),
      fire: true,
      hyperspace: false,
      shield: input.shield && spell % 3 === 0,
    };
  });
}

/** The autopilot with lapses that grow longer, so that its games end. `stamina` is the ticks until it has none left. */
export function careless(run, stamina = 8000) {
  const random = Random.seeded(run.seed * 1000 + Math.floor(run.tick / 40));
  const inputs = autopilot(run);
  if (random.chance(0.8 * (1 - run.tick / stamina))) return inputs;
  return inputs.map(({ choice }) => ({
    ...IDLE,
    turn: random.spread(1),
    thrust: 1,
    fire: true,
    hyperspace: random.chance(0.1),
    choice,
  }));
}
