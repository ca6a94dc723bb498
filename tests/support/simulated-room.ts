import { deserialize, serialize } from 'node:v8';
import { Random } from '../../src/math/random';
import { publicName } from '../../src/server/names/name-filter';
import { Room } from '../../src/server/rooms/room';
import { OnlinePlayer } from './online-player';

const FRAME_MS = 1000 / 60;
/** As the real server's. */
const ADVANCE_MS = 8;

/** One direction of a line. As on TCP, a message is never lost or overtaken: a late one holds up those behind it. */
class Pipe {
  queue = [];
  bytes = 0;
  isOpen = true;

  constructor(world, line, deliver) {
    Object.assign(this, { world, line, deliver });
  }

  send(kind, bytes) {
    const { world, line, queue } = this;
    const { roundTrip = 0, jitter = 0, stall } = line;
    let at = world.time + roundTrip / 2 + (world.random.spread(1) * jitter) / 2;
    if (stall && at % stall.every < stall.lasts) at += stall.lasts - (at % stall.every);
    this.bytes += bytes?.length ?? 0;
    if (this.isOpen) queue.push({ at: Math.max(at, queue.at(-1)?.at ?? 0), kind, bytes: bytes?.slice() });
  }

  flow() {
    while (this.queue[0]?.at <= this.world.time) {
      const { kind, bytes } = this.queue.shift();
      this.deliver(kind, bytes);
    }
  }
}

/** The real room and the real clients, with the sockets and the clock replaced, so that minutes pass in a moment. */
export class SimulatedRoom {
  time = 1000;
  players = [];
  counts = { desyncs: 0, lateInputs: 0, games: 0 };
  /** What the room has told the leaderboards, and how many bytes it has sent. */
  relayed = [];
  sent = 0;
  #advanceAt = 0;

  /** The room as it was last stored, and how often that has been done. */
  stored;
  writes = 0;
  /** The server's own clock starts afresh with each process. */
  #clockLag = 0;
  #parts = {
    now: () => this.time - this.#clockLag,
    date: () => this.time,
    count: (what) => this.counts[what]++,
    relayed: (run) => this.relayed.push(run),
    publicName,
    keep: (record) => {
      this.writes++;
      this.stored = serialize(record);
      return this.stored.length;
    },
  };

  constructor(seed = 1, { isPublic = false } = {}) {
    this.room = new Room(this.#parts, isPublic);
    this.random = Random.seeded(seed);
  }

  /** Each machine's clock starts from another time. */
  join(name, line = {}, changes = {}) {
    const skew = this.random.range(0, 1e6);
    const player = new OnlinePlayer(name, () => this.time + skew, changes);
    player.frameAt = this.time + this.random.range(0, FRAME_MS);
    this.players.push(player);
    this.connect(player, line);
    return player;
  }

  connect(player, line = player.line) {
    const { client } = player;
    const CLOSE = -1;
    const down = new Pipe(this, line, (kind, bytes) =>
      kind === CLOSE ? client.disconnected() : client.receive(kind, bytes),
    );
    const peer = {
      send: (kind, bytes) => {
        this.sent += bytes.length;
        down.send(kind, bytes);
      },
      close() {
        peer.isClosed = true;
        down.send(CLOSE);
      },
    };
    const member = this.room.enter({ ...player.hello, isStandby: client.isStandby }, peer);
    const up = new Pipe(this, line, (kind, bytes) => peer.isClosed || this.room.receive(member, peer, kind, bytes));
    Object.assign(player, { line, up, down, member, peer });
    client.connected(up);
  }

  /** The connection breaks, with whatever was on its way. */
  drop(player) {
    for (const pipe of [player.up, player.down]) Object.assign(pipe, { isOpen: false, queue: [] });
    player.client.disconnected();
    if (!player.peer.isClosed) this.room?.dropped(player.member, player.peer);
    player.peer.isClosed = true;
  }

  /** The server dies, with whatever was on its way. */
  crash() {
    this.room = undefined;
    for (const player of this.players) this.drop(player);
  }

  /** Nobody is connected until `connect` is called for them. */
  restart() {
    this.#clockLag = this.time - 100;
    this.room = Room.restore(this.#parts, deserialize(this.stored));
  }

  /** The page is loaded afresh, and has only its token. */
  reload(player) {
    this.drop(player);
    this.players = this.players.filter((other) => other !== player);
    return this.join(player.hello.name, player.line, { ...player.hello, tab: `${player.hello.tab}r`.slice(-60) });
  }

  pass(seconds) {
    for (const end = this.time + seconds * 1000; this.time < end; this.time++) {
      for (const player of this.players) {
        player.up.flow();
        player.down.flow();
        if (this.time < player.frameAt) continue;
        player.frameAt += FRAME_MS;
        player.frame();
      }
      if (this.time < this.#advanceAt) continue;
      this.#advanceAt = this.time + ADVANCE_MS;
      this.room?.advance(this.#parts.now());
    }
  }

  until(isDone, seconds = 30) {
    for (const end = this.time + seconds * 1000; !isDone(); this.pass(0.01))
      if (this.time > end) throw new Error(`It never came about that ${isDone}`);
  }

  /** Pauses the game and lets every message arrive, so that all the confirmed runs are at one tick. */
  settle(player = this.players.find(({ client }) => client.isConnected && client.me.seat !== null)) {
    player.say('pause', { isPaused: true });
    this.pass(1);
  }
}

/** Ana hosts, Ben has the second seat, and the game is a second old. */
export function playing(mode, { ana = {}, ben = ana, seed = 1, ...options } = {}) {
  const world = new SimulatedRoom(seed);
  const [host, guest] = [world.join('Ana', ana), world.join('Ben', ben)];
  world.pass(1.5);
  host.begin(mode, { seed, ...options });
  world.until(() => host.run?.tick > 60);
  return { world, ana: host, ben: guest };
}
