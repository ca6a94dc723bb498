import { IDLE } from '../../../src/game/input';
import { snapshot } from '../../../src/game/snapshot';
import { percentile } from '../../../src/math/scalar';
import { atStop } from '../../support/expedition';
import { hold } from '../../support/game';
import { BAD_LINE, lineTo } from '../../support/line';
import { connect, framesFor, framesUntil, hostRun, newPlayer, pairPlaying, startServer } from '../../support/server';
import { atMost, exactly, reported } from '../measure';

const FAIR = { roundTrip: 100, jitter: 10 };
const SECONDS = 42;
const STANDSTILL_MS = 40;

async function pairOn(server, lines, mode = 'expedition', options = {}) {
  const urls = await Promise.all(lines.map(async (line, seat) => (await lineTo(server, line, seat + 1)).url));
  return pairPlaying(server, mode, { urls, ...options });
}

function leave(players) {
  for (const { socket } of players) socket.close();
}

/**
 * The most ticks, beyond offline's, from a press to the ship's turning in the run that is drawn. A press does not count
 * if this process stood still meanwhile, since that holds up the proxy too, and so makes the line a longer one.
 */
async function answerAt(server, roundTrip) {
  const players = await pairOn(server, [{ roundTrip, jitter: roundTrip / 10 }, {}]);
  const [ana] = players;
  const delays = [];
  let [pressedAt, lastTickAt, hasStoodStill] = [0, performance.now(), false];
  ana.pilot = ({ tick }, { turn }) => {
    hasStoodStill = (hasStoodStill && pressedAt > 0) || performance.now() - lastTickAt > STANDSTILL_MS;
    lastTickAt = performance.now();
    // Offline, the ship has turned one tick after the press.
    if (pressedAt && turn === 1 && !hasStoodStill) delays.push(tick - pressedAt - 1);
    if (turn === 1) pressedAt = 0;
    else if (tick % 20 === 0) pressedAt ||= tick;
    return { ...IDLE, turn: Number(pressedAt > 0) };
  };
  await framesUntil(players, () => delays.length >= 20, 60);
  leave(players);
  return Math.max(...delays);
}

async function fly(server, lines) {
  const players = await pairOn(server, lines, 'expedition', { difficulty: 'cadet' });
  const before = players.map(({ traffic, run }) => ({ ...traffic, tick: run.tick }));
  await framesFor(players, SECONDS);
  leave(players);
  return players.map(({ waited, corrections, traffic, run }, seat) => ({
    waited: (100 * waited) / (run.tick - before[seat].tick),
    corrections,
    radius: snapshot(run).ships[1 - seat].radius,
    rates: ['sent', 'received'].map((way) => (traffic[way] - before[seat][way]) / SECONDS / 1000),
  }));
}

/** Ticks from asking for the place to flying again in the present, as a reloaded page would. */
async function rejoin(server) {
  const { url } = await lineTo(server, FAIR);
  const fight = atStop(14, 'horizon', { players: 2 });
  for (const ship of fight.ships) ship.protection = 1e6;
  hold(fight, 900, { fire: true });
  const ana = await connect(newPlayer('Ana', server), url);
  let ben = await connect(newPlayer('Ben', server), url, ana.code);
  await framesFor([ana, ben], 1);
  hostRun(ana, snapshot(fight));
  const spans = [];
  while (spans.length < 5) {
    await framesFor([ana, ben], 3);
    ben.socket.close();
    await framesUntil([ana], () => ana.game.isOnAutopilot(1));
    if (!ana.run.enemies.some(({ traits }) => traits.isBoss)) throw new Error('The boss has gone.');
    const from = performance.now();
    ben = newPlayer('Ben', server);
    void connect(ben, url, ana.code);
    await framesUntil([ana, ben], () => ben.game?.prediction.tick > ana.run.tick && !ana.game.isOnAutopilot(1));
    spans.push((performance.now() - from) * 0.06);
  }
  leave([ana, ben]);
  return Math.max(...spans);
}

export async function lines() {
  const server = await startServer();
  try {
    const delays = await Promise.all([0, 50, 100, 200].map((roundTrip) => answerAt(server, roundTrip)));
    const [bad, [near], fair] = await Promise.all(
      [
        [BAD_LINE, BAD_LINE],
        [{}, BAD_LINE],
        [FAIR, FAIR],
      ].map((pair) => fly(server, pair)),
    );
    const corrections = fair.flatMap((player) => player.corrections);
    const mostOf = (way) => Math.max(...[...bad, ...fair].map(({ rates }) => rates[way]));
    return [
      atMost('ticks to answer a press, beyond offline, at 0 to 200 ms', Math.max(...delays), 2),
      atMost('% of ticks waited, on the bad line', Math.max(...bad.map(({ waited }) => waited)), 1),
      exactly('% of ticks waited, when only the partner has it', near.waited, 0),
      atMost('correction of the partner at 100 ms, p99, in radii', percentile(corrections, 0.99) / fair[0].radius, 0.5),
      reported('corrections in that sample', corrections.length),
      atMost('kB/s from a player', mostOf(0), 4),
      atMost('kB/s to a player', mostOf(1), 4),
      atMost('ticks to rejoin a boss fight at 100 ms, round trips included', await rejoin(server), 120),
    ];
  } finally {
    await server.stop();
  }
}
