import { replayOfSession } from '../../src/features/replays/of-session';
import { autopilot } from '../../src/game/pilots/autopilot';
import { Simulation } from '../../src/game/simulation';

/** A pilot's inputs as the keys would give them: each axis at rest or at its end, and looked at every few ticks. */
export function byKeys(pilot = autopilot, reactionTicks = 8) {
  let held = [];
  return (run) => {
    if (held.length === 0 || run.tick % reactionTicks === 0)
      held = pilot(run).map((input) => ({
        ...input,
        turn: Math.round(input.turn) + 0,
        thrust: Math.round(input.thrust) + 0,
      }));
    return held;
  };
}

/** Up to a tick, or to the end of the run. */
export function flyOn(simulation, until, pilot = autopilot) {
  while (simulation.run.tick < until && !simulation.run.over) simulation.tick(pilot(simulation.run));
  return simulation;
}

export function replayOf(simulation, changes = {}) {
  const { run } = simulation;
  const replay = replayOfSession({ simulation, run, ranked: true, slowed: false }, 'Autopilot');
  return { ...replay, date: '2026-12-21T12:00:00Z', ...changes };
}

export const recorded = (options, until = Infinity, pilot = autopilot) =>
  replayOf(flyOn(Simulation.start(options), until, pilot));
