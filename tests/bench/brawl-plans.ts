// A plan is plain data, so that it can be sent to a worker.

import { blind } from '../support/blind';
import { bot, coward, playRounds } from '../support/brawl';
import { SimulatedRoom } from '../support/simulated-room';

function pilotOf({ level, changes, pattern }) {
  if (level) return bot(level, changes);
  return pattern ? (run) => blind(pattern)(run)[0] : coward;
}

/** The same bot at both ends of the real room and the real rollback. The first of the lines is the first seat's. */
function playOnLines({ pilots, lines, rounds: count, seed = 1 }) {
  const world = new SimulatedRoom(seed);
  const players = lines.map((line, seat) =>
    Object.assign(world.join(`Seat ${seat}`, line), { pilot: pilotOf(pilots[seat]), keepsEvents: false }),
  );
  const rounds = [];
  world.pass(1.5);
  for (let match = 0; rounds.length < count; match++) {
    const [host] = players;
    const { game } = host;
    host.begin('brawl', { seed: seed * 1000 + match });
    world.until(() => host.game !== game && host.run.over && !world.room.isPlaying, 1800);
    rounds.push(...host.run.mode.state.history);
  }
  if (world.counts.desyncs > 0) throw new Error('The two games came to differ.');
  return rounds;
}

export function playBrawlPlan(plan) {
  const { pilots, rounds, options } = plan;
  return plan.lines ? playOnLines(plan) : playRounds(pilots.map(pilotOf), rounds, options);
}
