import { snapshot } from '../../../src/game/snapshot';
import { Random } from '../../../src/math/random';
import { lineTo } from '../../support/line';
import { agree, connect, framesUntil, hostRun, newPlayer, sleep, startServer } from '../../support/server';
import { exactly, reported } from '../measure';

/** The server's clock and the players' run this much faster than real time, and so the lines are that much longer. */
const SPEED = 4;
const LINE = { roundTrip: 100 / SPEED, jitter: 30 / SPEED };
const SHORT_GAMES = 100;
const SHORT_TICKS = 480;

/** Two players in a room, either of whom can be cut off and come back. */
class Pair {
  drops = 0;
  disagreements = 0;

  static async open(server, seed) {
    const pair = Object.assign(new Pair(), { server, random: Random.seeded(seed), players: [] });
    pair.lines = await Promise.all([0, 1].map((seat) => lineTo(server, LINE, seed * 2 + seat)));
    for (const seat of [0, 1]) await pair.#enter(seat, pair.#newPlayer(seat));
    await pair.until(() => pair.players.every(({ client }) => client.time.sampleCount > 4));
    return pair;
  }

  get host() {
    return this.players.find(({ client }) => client.isHost);
  }

  get run() {
    return this.players[0].run;
  }

  until(isDone) {
    return framesUntil(this.players, isDone, 120);
  }

  async begin(start) {
    const { game } = this.host;
    start(this.host);
    await this.until(() => this.players.every((each) => each.game && each.game.info.number !== game?.info.number));
  }

  fly(ticks) {
    const until = this.run.tick + ticks;
    return this.until(() => this.run.tick >= until || this.run.over);
  }

  /** One loses the connection, and either makes it again or reloads the page. */
  async drop() {
    if (this.run.over) return;
    const seat = this.random.pick([0, 1]);
    const { game } = this.players[seat];
    this.drops++;
    this.lines[seat].cut();
    const away = sleep(this.random.range(50, 2000) / SPEED).then(() =>
      this.#enter(seat, this.random.chance(0.5) ? this.players[seat] : this.#newPlayer(seat)),
    );
    const hasEnded = () => this.players[seat].client.room?.isPlaying === false;
    await Promise.all([away, this.until(() => ![game, undefined].includes(this.players[seat].game) || hasEnded())]);
  }

  /** Beside the checksums that the server compares, the two last states are compared here. */
  async end() {
    if (this.players.every(({ run }) => run && !run.over) && !(await agree(this.players))) this.disagreements++;
    this.host.say('stop');
    await this.until(() => this.players.every(({ client }) => !client.room.isPlaying));
  }

  #newPlayer(seat) {
    return Object.assign(newPlayer(['Ana', 'Ben'][seat], this.server), { keepsEvents: false });
  }

  async #enter(seat, player) {
    const attempt = () => connect(player, this.lines[seat].url, this.players[0]?.code);
    // The first try may go out on a kept-alive connection that was cut too.
    this.players[seat] = await attempt().catch(attempt).catch(attempt);
  }
}

async function shortGames(server) {
  const pair = await Pair.open(server, 1);
  for (let game = 0; game < SHORT_GAMES; game++) {
    await pair.begin((host) => host.begin(game % 2 ? 'arcade' : 'expedition', { seed: game }));
    await pair.fly(pair.random.range(30, SHORT_TICKS / 2));
    await pair.drop();
    await pair.fly(SHORT_TICKS / 2);
    await pair.end();
  }
  return pair;
}

/** After a loss it is hosted again from its last sector, so that all of it is played. */
async function campaign(server) {
  const pair = await Pair.open(server, 99);
  await pair.begin((host) => host.begin('expedition', { seed: 3, difficulty: 'cadet' }));
  let kept = snapshot(pair.run);
  for (let stretch = 0; stretch < 400; stretch++) {
    await pair.fly(900);
    const { over, mode } = pair.run;
    if (mode.state.phase === 'won') return pair;
    if (over) await pair.end().then(() => pair.begin((host) => hostRun(host, kept)));
    else if (mode.state.completed > kept.expedition.completed) {
      kept = snapshot(pair.run);
      console.log(`The campaign has cleared sector ${mode.state.completed}, at tick ${kept.tick}.`);
    }
    if (!over && stretch % 2) await pair.drop();
  }
  throw new Error('The campaign was not won.');
}

export async function desyncs() {
  const server = await startServer([], { speed: SPEED });
  try {
    const pairs = await Promise.all([campaign(server), shortGames(server)]);
    const sum = (name) => pairs.reduce((all, pair) => all + pair[name], 0);
    const { asteroids_desyncs_total: found, asteroids_games_total: games } = await server.metrics();
    return [
      exactly('desyncs in a whole campaign and 100 short games', found + sum('disagreements'), 0),
      reported('games', games),
      reported('drops and rejoins in them', sum('drops')),
      reported('ticks of the campaign', pairs[0].run.tick),
    ];
  } finally {
    await server.stop();
  }
}
