import { RoomIdentity } from '../../src/features/online/identity';
import { snapshot } from '../../src/game/snapshot';
import { Random } from '../../src/math/random';
import { ROOM_LIMITS } from '../../src/net/limits';
import { docked } from './expedition';
import { SimulatedRoom } from './simulated-room';

const NAMES = ['Ana', 'Ben', 'Cy', 'Di', 'Eve'];
const LINE = { roundTrip: 40 };
const PLANS = [
  { mode: 'arcade', options: {} },
  { mode: 'brawl', options: { bots: 1 } },
  { mode: 'brawl', options: { bots: 2 } },
  { mode: 'storm', options: { rocks: 20 } },
  { mode: 'expedition', options: {}, save: { runId: 'run-1', ships: 2, wave: 1, slowed: false } },
];

function memoryStorage() {
  const items = new Map();
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => items.set(key, value) };
}

/**
 * Five people do at random what people do with a room. After each step the room's promises are checked against a model that
 * knows only what they did. Returns the first promise that is broken, with the steps that led to it; or what was done.
 */
export function walkRoom(seed, steps) {
  const random = Random.seeded(seed);
  const world = new SimulatedRoom(seed);
  const dock = snapshot(docked({ players: 2 }));
  const people = NAMES.map((name) => ({ name, storage: memoryStorage(), tabs: [], isRemoved: false }));
  const model = { plan: undefined, game: 0, readied: new Set() };
  const counts = {};
  const history = [];

  const connected = (person) => person.tabs.filter(({ client }) => client.isConnected);
  const playing = (person) => connected(person).findLast(({ client }) => client.me && !client.isStandby);
  const present = () => people.map(playing).filter((tab) => tab && !tab.isHidden);
  const view = () => people.map(playing).find(Boolean)?.client.room;
  const entriesOf = (person) => view()?.members.filter(({ name }) => name.startsWith(person.name)) ?? [];
  const hostTab = () => present().find(({ client }) => client.isHost);
  const promise = (isKept, words) => {
    if (!isKept) throw new Error(words);
  };

  const open = (person) => {
    const { token } = new RoomIdentity('server', () => person.storage);
    person.tabs.push(Object.assign(world.join(person.name, LINE, { token }), { chooses: false, keepsEvents: false }));
  };
  const close = (person, tab) => {
    world.drop(tab);
    person.tabs = person.tabs.filter((other) => other !== tab);
    world.players = world.players.filter((other) => other !== tab);
  };
  const getReady = (tab) => {
    tab.client.setReady(true);
    model.readied.add(tab.hello.name);
  };

  /** Those who are present press only what their screens offer, and must end up in a game that moves. */
  function goOn() {
    world.pass(5.5);
    if (present().length === 0) return;
    promise(hostTab(), 'somebody present is the host');
    const flyers = () => present().filter(({ client }) => client.me.seat !== null);
    if (view().isPlaying && !flyers().some(({ run }) => run && !run.over)) hostTab().say('stop');
    world.pass(0.5);
    if (!view().isPlaying) {
      for (const tab of present()) tab.say('watch', { wantsToWatch: false });
      world.pass(0.3);
      for (const tab of flyers()) getReady(tab);
      world.pass(0.5);
      if (!view().isPlaying) hostTab().say('begin');
      world.pass(3.5);
    }
    promise(view().isPlaying && flyers().length > 0, 'those present can start a game');
    const [{ run }] = flyers();
    flyers()[0].say('pause', { isPaused: false });
    world.pass(3.5);
    const [tick, screen] = [run.tick, run.mode.rules.pendingChoice?.()];
    const way = screen === 'dock' ? 'launch' : screen && `lane:${run.mode.state.map[0][0].exits[0]}`;
    if (way) for (const { game } of flyers()) game.choose(way);
    world.pass(0.7);
    promise(run.over || run.tick > tick, 'the game moves for those present');
    promise(!way || run.mode.rules.pendingChoice?.() !== screen, 'a choice does not wait for somebody absent');
  }

  const acts = {
    // A link and a code both come to the same request, from a page that has only its browser's storage.
    joinByLink: open,
    joinByCode: open,
    duplicateTab: (person) => playing(person) && open(person),
    closeTab: (person, tab) => tab && close(person, tab),
    reload(person, tab) {
      if (tab) close(person, tab);
      if (tab) open(person);
    },
    hide: (_, tab) => tab?.hide(),
    show: (_, tab) => tab && Object.assign(tab, { isHidden: false }),
    drop: (_, tab) => tab?.client.isConnected && world.drop(tab),
    reconnect: (_, tab) => tab && !tab.client.isConnected && !tab.client.closedFor && world.connect(tab),
    leave(person, tab) {
      if (!tab?.client.isConnected) return;
      if (connected(person).length === 1) person.seat = undefined;
      tab.say('leave');
      world.pass(0.1);
      close(person, tab);
    },
    remove(person) {
      const [host, [entry]] = [hostTab(), entriesOf(person)];
      if (!host || !entry || entry.id <= host.client.me.id || people.filter(({ isRemoved }) => isRemoved).length > 1)
        return;
      host.say('remove', { member: entry.id });
      world.pass(0.1);
      if (host.client.isHost && entriesOf(person).length === 0)
        Object.assign(person, { isRemoved: true, seat: undefined });
      person.seat = undefined;
    },
    plan() {
      const plan = { ...random.pick(PLANS), ranked: true };
      if (!hostTab() || view().isPlaying) return;
      if (JSON.stringify(plan) !== JSON.stringify(view().plan)) model.readied.clear();
      hostTab().client.plan(plan, plan.save && { run: dock });
      model.plan = undefined;
    },
    ready: (person) => playing(person) && !view().isPlaying && getReady(playing(person)),
    watch: (person) => playing(person)?.say('watch', { wantsToWatch: random.chance(0.4) }),
    pause: (person) => playing(person)?.say('pause', { isPaused: true }),
    vote: (person) => playing(person)?.game?.choose?.('launch'),
    stop: () => hostTab()?.say('stop'),
    crash() {
      if (!world.stored) return;
      world.crash();
      world.pass(1);
      world.restart();
      for (const person of people) person.goneAt = undefined;
    },
    wait: () => world.pass(random.chance(0.05) ? 125 : 3),
    goOn,
  };
  const often = [
    'joinByLink',
    'joinByCode',
    'closeTab',
    'show',
    'show',
    'reconnect',
    'reconnect',
    'ready',
    'ready',
    'goOn',
  ];

  function check() {
    const room = view();
    for (const person of people) {
      person.goneAt = connected(person).length > 0 ? undefined : (person.goneAt ?? world.time);
      for (const tab of person.tabs.filter(({ client }) => client.closedFor)) close(person, tab);
    }
    if (!room) return void Object.assign(model, { plan: undefined, game: undefined });
    const game = `${world.counts.games} ${room.isPlaying}`;
    const plan = JSON.stringify(room.plan);
    const seats = room.members.flatMap(({ seat }) => seat ?? []);
    promise(new Set(seats).size === seats.length, 'no two share a seat');
    // The end of a game may leave a plan to go on with it.
    promise(game !== model.game || plan === (model.plan ?? plan), 'a plan changes only when the host changes it');
    for (const person of people) {
      const entries = entriesOf(person);
      const [entry] = entries;
      const tab = playing(person);
      // Checks come a step apart, so the last stretch of the two minutes is not judged.
      if (game !== model.game || world.time - person.goneAt > ROOM_LIMITS.heldMs - 20_000) person.seat = undefined;
      promise(entries.length <= 1, `${person.name} is in the room once`);
      promise(!person.isRemoved || !entry, `${person.name} stays out once removed`);
      promise(
        person.isRemoved || connected(person).length === 0 || tab,
        `one of ${person.name}’s tabs has their place`,
      );
      promise(person.seat === undefined || entry?.seat === person.seat, `${person.name} keeps a held seat`);
      promise(
        !entry?.isReady || model.readied.has(person.name),
        `${person.name} is ready only for a plan that they saw`,
      );
      if (!room.isPlaying || (entry?.seat ?? null) === null) continue;
      person.seat = entry.seat;
      const hasGame = tab?.game && !tab.game.info.isClosed && tab.member.isFollowing;
      promise(!hasGame || tab.game.info.seat === entry.seat, `${person.name} flies their own ship`);
    }
    Object.assign(model, { game, plan });
  }

  for (let step = 0; step < steps; step++) {
    const [name, person] = [random.pick([...Object.keys(acts), ...often]), random.pick(people)];
    if (name.startsWith('join') && person.tabs.length > 1) continue;
    history.push(`${person.name} ${name}`);
    counts[name] = (counts[name] ?? 0) + 1;
    try {
      acts[name](person, person.tabs.length > 0 ? random.pick(person.tabs) : undefined);
      world.pass(0.4);
      check();
    } catch (error) {
      return { broken: error.message, seed, step, lastSteps: history.slice(-12) };
    }
  }
  return { kinds: Object.keys(counts).length, games: world.counts.games, desyncs: world.counts.desyncs };
}
