import { describe, expect, test } from 'vitest';
import { RoomIdentity } from '../../../src/features/online/identity';
import { IDLE } from '../../../src/game/input';
import { snapshot } from '../../../src/game/snapshot';
import { ROOM_SEND_RATE } from '../../../src/net/limits';
import { docked } from '../../support/expedition';
import { seeds } from '../../support/game';
import { playing, SimulatedRoom } from '../../support/simulated-room';

const DOCKED = {
  mode: 'expedition',
  options: {},
  ranked: true,
  save: { runId: 'run-1', ships: 2, wave: 1, slowed: false },
};
const seatsIn = ({ members }) => members.map(({ name, seat }) => `${name} ${seat}`).join(', ');

function lobby(names, options) {
  const world = new SimulatedRoom(1, options);
  const players = names.map((name, at) => world.join(name, {}, { token: `token-of-member-${at}` }));
  world.pass(0.5);
  return { world, players };
}

function crash({ world }) {
  for (const player of world.players) player.pilot = () => ({ ...IDLE, thrust: 1, turn: 0.1 });
}

describe('a browser is one member', () => {
  test('whose token every tab has, on that server alone, and even without storage keeps while the page is open', () => {
    const items = new Map();
    const storage = () => ({
      getItem: (key) => items.get(key) ?? null,
      setItem: (key, value) => items.set(key, value),
    });
    const [one, two, other] = ['a', 'a', 'b'].map((server) => new RoomIdentity(server, storage).token);
    const blocked = new RoomIdentity('a', () => undefined);
    expect([one === two, one === other, new Set([blocked.token, blocked.token]).size]).toEqual([true, false, 1]);
  });

  test('so a second tab takes the seat, and the first has it back when that closes', () => {
    const { world, ana, ben } = playing('arcade');
    const second = world.join('Ben');
    world.pass(0.5);
    expect([seatsIn(ana.client.room), second.game.info.seat, ben.client.isStandby]).toEqual(['Ana 0, Ben 1', 1, true]);
    world.drop(second);
    world.pass(1);
    expect([ben.game.info.seat, ben.client.isStandby, ana.game.isOnAutopilot(1)]).toEqual([1, false, false]);
  });

  test('so a host who tries their own link, and leaves by it, leaves the seat to the friend', () => {
    const { world, players } = lobby(['Ana']);
    const second = world.join('Ana', {}, { token: players[0].hello.token });
    world.pass(0.3);
    second.say('leave');
    world.join('Ben');
    world.pass(0.3);
    expect([seatsIn(players[0].client.room), players[0].client.isHost]).toEqual(['Ana 0, Ben 1', true]);
  });

  test('and a tab that was standing by does not take the seat by reconnecting', () => {
    const { world, ben } = playing('arcade');
    const second = world.join('Ben');
    world.pass(0.5);
    world.drop(ben);
    world.connect(ben);
    world.pass(0.5);
    expect([ben.client.isStandby, second.client.isStandby]).toEqual([true, false]);
  });
});

describe('names', () => {
  const namesIn = ({ players }) => players[0].client.room.members.map(({ name }) => name);

  test('that look alike are numbered once, and are the same in the lobby and the game', () => {
    const room = lobby(['Pilot', 'Pilot', 'Pilot', 'Ana', 'Ana\u200b', 'Аna', '\u3164', 'Bot']);
    const [host, second, third] = room.players;
    expect(namesIn(room)).toEqual(['Pilot', 'Pilot 2', 'Pilot 3', 'Ana', 'Ana 2', 'Аna 3', 'Pilot 4', 'Bot 2']);
    second.say('leave');
    room.world.pass(0.3);
    host.begin('arcade');
    room.world.pass(0.3);
    expect([third.client.me.name, third.game.info.names]).toEqual(['Pilot 3', ['Pilot', 'Pilot 3']]);
  });

  test('pass the boards’ filter where strangers meet, also after a rename', () => {
    const room = lobby(['Annalise', 'shithead', 'discord.me/x'], { isPublic: true });
    expect(namesIn(room)).toEqual(['Annalise', 'Pilot', 'Pilot 2']);
    room.players[0].say('profile', { name: 'f u c k', aspect: 1, unlocks: [] });
    room.world.pass(0.3);
    expect(namesIn(room)[0]).toBe('Pilot 3');
  });
});

describe('nobody present waits for somebody absent', () => {
  function atDock() {
    const { world, players } = lobby(['Ana', 'Ben']);
    for (const player of players) player.chooses = false;
    players[0].client.plan(DOCKED, { run: snapshot(docked({ players: 2 })) });
    players[0].say('begin');
    world.pass(2);
    return { world, ana: players[0], ben: players[1] };
  }

  test('at the dock, even if the partner hides after the vote', () => {
    const { world, ana, ben } = atDock();
    ana.game.choose('launch');
    world.pass(0.3);
    ben.hide();
    world.pass(0.3);
    expect(ana.run.mode.state.phase).toBe('map');
  });

  test('and a vote that was for the last screen is not counted on the next', () => {
    const { world, ana, ben } = atDock();
    for (const player of [ana, ben]) player.game.choose('launch');
    world.pass(0.012);
    ben.game.choose('launch');
    world.pass(0.5);
    expect([ana.run.mode.state.phase, ana.client.room.members.map(({ vote }) => vote)]).toEqual(['map', [null, null]]);
  });

  test('as the host: that goes to someone present, who cannot remove the one they stand in for', () => {
    const { world, players } = lobby(['Ana', 'Ben', 'Cy']);
    const [ana, ben, cy] = players;
    ben.hide();
    world.drop(ana);
    expect([2.5, 3].map((seconds) => world.pass(seconds) ?? cy.client.isHost)).toEqual([false, true]);
    cy.say('remove', { member: 1 });
    world.connect(ana);
    world.pass(0.5);
    expect([ana.client.isHost, ana.client.room.members.length]).toEqual([true, 3]);
  });

  test('in the lobby, where a watcher gets the absent one’s seat only when the host starts without them', () => {
    const { world, players } = lobby(['Ana', 'Ben', 'Cy']);
    players[1].hide();
    world.pass(10);
    expect(seatsIn(players[0].client.room)).toBe('Ana 0, Ben 1, Cy null');
    players[0].begin('arcade');
    world.pass(0.5);
    expect(seatsIn(players[0].client.room)).toBe('Ana 0, Ben null, Cy 1');
  });

  test('and a watcher takes a co-op seat that falls free', () => {
    const { world, ana, ben } = playing('arcade');
    const cy = world.join('Cy');
    world.pass(2);
    ben.say('leave');
    world.pass(1);
    expect([cy.game.info.seat, cy.game.info.seatedAt > 0, ana.game.isOnAutopilot(1)]).toEqual([1, true, false]);
  });

  test('in a race, which closes soon after the last who is flying has finished', () => {
    const { world, ana, ben } = playing('storm', { rocks: 20 });
    ben.hide();
    world.until(() => ana.run.over, 200);
    world.pass(0.5);
    expect([world.room.isPlaying, ben.game.isClosed]).toEqual([false, true]);
  });
});

describe('the plan', () => {
  test('is to go on with a game that the host has ended, from the same tick', () => {
    const { world, ana, ben } = playing('expedition');
    const { runId } = ana.game.info;
    world.pass(3);
    ana.say('stop');
    world.pass(0.5);
    const [{ tick }, checksum] = [ana.run, ana.game.confirmed.checksum()];
    expect(ben.client.room.plan.save).toMatchObject({ runId, wave: 1 });
    for (const { client } of [ana, ben]) client.setReady(true);
    world.pass(0.5);
    expect([ben.begun.length, ben.game.info.runId, ben.game.isVouchedFor]).toEqual([2, runId, true]);
    expect([ben.run.tick, ben.game.confirmed.checksum()]).toEqual([tick, checksum]);
  });

  test('stays the host’s save through a drop, and starts even once that host has left', () => {
    const { world, players } = lobby(['Ana', 'Ben', 'Cy']);
    const [ana, ben, cy] = players;
    ana.client.plan(DOCKED, { run: snapshot(docked({ players: 2 })) });
    world.pass(0.3);
    world.drop(ana);
    world.pass(8);
    world.connect(ana);
    world.pass(0.3);
    ana.say('leave');
    world.pass(0.3);
    for (const { client } of [ben, cy]) client.setReady(true);
    world.pass(0.5);
    expect([cy.game.info.runId, cy.run.mode.state.phase]).toEqual(['run-1', 'dock']);
  });
});

describe('a result', () => {
  test('reaches a player who was cut off at the end, until they have left it, and anyone who asks again', () => {
    const game = playing('arcade');
    const { world, ana, ben } = game;
    crash(game);
    world.pass(1);
    ben.down.isOpen = false;
    world.until(() => ana.run.over, 300);
    world.drop(ben);
    world.until(() => !world.room.isPlaying);
    const back = world.reload(ben);
    world.pass(0.5);
    expect([back.run.over, back.run.score, back.game.info.seat]).toEqual([true, ana.run.score, 1]);
    back.client.dismissResult();
    world.pass(0.1);
    const again = world.reload(back);
    world.pass(0.5);
    expect([again.game, again.client.room.hasResults]).toEqual([undefined, true]);
    again.say('review');
    world.pass(0.5);
    expect(again.run.score).toBe(ana.run.score);
  });

  test('of a race is there after a reload', () => {
    const { world, ana, ben } = playing('storm', { rocks: 20 });
    world.until(() => !world.room.isPlaying, 200);
    const back = world.reload(ben);
    world.pass(0.3);
    expect([back.game.isClosed, back.game.racers.map(({ score }) => score)]).toEqual([
      true,
      [ana.run.score, ben.run.score],
    ]);
  });
});

test('the autopilot flies for a page that has connected until it can show the game', () => {
  const { world, ana, ben } = playing('arcade');
  world.drop(ben);
  ben.isHidden = true;
  world.connect(ben);
  world.pass(1);
  const whileLoading = ana.game.isOnAutopilot(1);
  ben.isHidden = false;
  world.pass(0.5);
  expect([whileLoading, ana.game.isOnAutopilot(1)]).toEqual([true, false]);
});

const time = (isLooking) => ['time', { sent: 1, latency: 1, isLooking }];
test.each([
  ['hiding and showing', 'arcade', (nth) => time(nth % 2 === 0)],
  ['renaming', 'arcade', (nth) => ['profile', { name: `${'👨‍👩‍👧‍👦'.repeat(20)}${nth}`, aspect: 1, unlocks: [] }]],
  ['pausing and resuming', 'arcade', (nth) => ['pause', { isPaused: nth % 2 === 0 }]],
  ['choosing', 'expedition', () => ['choose', { game: 1, choice: 'x'.repeat(40), tick: 1e6 }]],
  ['stopping and starting', 'expedition', (nth) => [nth % 2 ? 'stop' : 'begin']],
  [
    'wrong checksums',
    'expedition',
    (nth) => ['checksum', { game: 1, tick: 60, checksum: nth, wave: 1, isChoosing: false }],
  ],
  ['reporting a race', 'storm', (nth) => ['progress', { game: 1, score: nth, ship: null, tick: 1, isOver: false }]],
  ['reconnecting', 'expedition', undefined],
])('what a room of sixteen sends stays bounded while two members keep %s', (_, mode, messageAt) => {
  const { world, ana, ben } = playing(mode, { rocks: 20 });
  for (const nth of seeds(14)) world.join(`Watcher${nth}`).down.isOpen = false;
  for (const player of [ana, ben]) player.down.isOpen = false;
  world.pass(1);
  const [before, seconds] = [world.sent, 20];
  for (const nth of seeds(seconds * 100)) {
    for (const player of [ana, ben])
      if (messageAt) player.say(...messageAt(nth));
      else if (nth % 10 === 0) world.connect(player) ?? Object.assign(player.down, { isOpen: false });
    world.pass(0.01);
  }
  expect(world.sent - before).toBeLessThan(ROOM_SEND_RATE.burst + 2 * ROOM_SEND_RATE.perSecond * seconds);
});
