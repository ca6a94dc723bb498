import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { suggestionFor } from '../../../src/features/online/games';
import { IDLE } from '../../../src/game/input';
import { sideOf } from '../../../src/game/modes/brawl/state';
import { Evening } from '../../../src/server/rooms/evening';
import { levelOf } from '../../levels/tries';
import { SimulatedRoom } from '../../support/simulated-room';

const NAMES = ['Ana', 'Ben', 'Cy', 'Di', 'Eve', 'Fay'];
const brawl = (options = {}) => ({
  mode: 'brawl',
  options: { toWin: 1, variant: 'dodgeball', ...options },
  ranked: true,
});

function gathered(count, plan) {
  const world = new SimulatedRoom();
  const players = NAMES.slice(0, count).map((name) => world.join(name));
  world.pass(0.5);
  if (plan) players[0].client.plan(plan);
  world.pass(0.3);
  const room = () => world.players.find(({ client }) => client.isConnected).client.room;
  const named = (is) =>
    room()
      .members.filter(is)
      .map(({ name }) => name);
  /** Returns the state that the game ended in. */
  const play = () => {
    const host = world.players.find(({ client }) => client.isHost);
    host.say('begin');
    world.until(() => room().isPlaying);
    world.until(() => !room().isPlaying, 400);
    world.pass(0.3);
    return host.run.mode.state;
  };
  return { world, players, room, named, play };
}

test('a room suggests the smallest game that seats everyone', () => {
  expect([2, 3, 4, 6].map((count) => suggestionFor(gathered(count).room())?.mode)).toEqual([
    undefined,
    'brawl',
    'brawl',
    'storm',
  ]);
});

describe('with more players than seats', () => {
  test('six take turns, and each knows who is next', () => {
    const { named, play } = gathered(6, brawl());
    const sittingOut = [0, 1, 2].map(() => {
      const [out, next] = [named(({ seat }) => seat === null), named(({ isNext }) => isNext)];
      play();
      expect([next, named(({ name, seat }) => out.includes(name) && seat !== null)]).toEqual([out, out]);
      return out;
    });
    expect(sittingOut.flat().sort()).toEqual(NAMES);
  });

  test('nobody sits out twice while another has not, whatever the games, and a winner who stays always has a seat', () => {
    const games = fc.array(fc.record({ seats: fc.constantFrom(2, 4, 8), winner: fc.nat() }), { maxLength: 30 });
    const property = fc.property(fc.integer({ min: 2, max: 12 }), games, fc.boolean(), (count, list, stays) => {
      const evening = new Evening();
      const members = Array.from({ length: count }, (_, id) => ({ id, token: `${id}`, isPresent: true, satOut: 0 }));
      let champion = null;
      evening.record.turns = stays ? 'winnerStays' : 'takeTurns';
      for (const { seats, winner } of list) {
        const seated = evening.inTurn(members).slice(0, seats);
        for (const member of members) member.seat = seated.includes(member) ? seated.indexOf(member) : null;
        if (stays && champion) expect(champion.seat).not.toBeNull();
        champion = seated[winner % seated.length];
        // A champion is excused the turns that they won.
        champion.isExcused ||= stays;
        evening.count(
          members,
          seated.map((member) => Number(member === champion)),
          ({ seat }) => seat,
        );
        for (const member of members) member.satOut += Number(member.seat === null);
        const counts = members.filter(({ isExcused }) => !isExcused).map(({ satOut }) => satOut);
        expect(Math.max(...counts) - Math.min(...counts)).toBeLessThanOrEqual(1);
      }
    });
    fc.assert(property, { seed: 1 });
  });

  test('a stopped campaign waits for its own players', () => {
    const { world, players, named, play } = gathered(2, brawl());
    play();
    players[0].begin('expedition');
    world.pass(3);
    world.join('Cy');
    players[0].say('stop');
    world.pass(0.5);
    expect(named(({ seat }) => seat !== null)).toEqual(['Ana', 'Ben']);
  });
});

describe('teams', () => {
  test('a player swaps with a bot or a friend, the host shuffles, and the match has those sides', () => {
    const { world, players, room, play } = gathered(2, brawl({ teams: true }));
    const after = (player, ...message) => {
      player.say(...message);
      world.pass(0.2);
      return room().ally;
    };
    expect([room().ally, after(players[1], 'swap', { seat: 3 }), after(players[1], 'shuffle')]).toEqual([1, 3, 3]);
    expect(after(players[0], 'swap', { seat: 1 })).toBe(2);
    const ally = after(players[0], 'shuffle');
    const state = play();
    expect([ally === 2, sideOf(state, ally), sideOf(state, 2)]).toEqual([false, 0, 1]);
  });

  test('a winning team stays together', () => {
    const { players, room, play } = gathered(6, brawl({ teams: true }));
    players[0].say('turns', { rule: 'winnerStays' });
    const before = room().members;
    const { wins } = play();
    const winners = before.filter(({ seat }) => wins[seat] === 1);
    expect(room().members.filter(({ id }) => winners.some((winner) => winner.id === id))).toMatchObject(
      winners.map(({ id, seat }) => ({ id, seat })),
    );
    expect(winners).toHaveLength(2);
  });
});

test('only the host gives a handicap, and it follows its player to any seat', () => {
  const { world, players, play } = gathered(3, brawl());
  players[1].say('handicap', { member: 2, handicap: 'helped' });
  players[0].say('handicap', { member: 3, handicap: 'hindered' });
  players[0].say('watch', { wantsToWatch: true });
  world.pass(0.3);
  expect(play().handicaps).toEqual(['even', 'hindered']);
});

describe('the table', () => {
  const rows = (room) => room().evening.table.map(({ name, points, wins, games }) => [name, points, wins, games]);

  test('counts a match and a race, and outlasts a reload, a rename, and a place that was given up', () => {
    const { world, players, room, play } = gathered(2, brawl());
    const [ana, ben] = players;
    ben.pilot = () => IDLE;
    play();
    ana.client.plan({ mode: 'storm', options: { rocks: 200, rules: 1 }, ranked: true });
    play();
    expect(rows(room)).toEqual([
      ['Ana', 4, 2, 2],
      ['Ben', 2, 0, 2],
    ]);
    world.reload(ana);
    ben.say('leave');
    world.pass(1);
    world.join('Benjamin', {}, { token: ben.hello.token });
    world.pass(1);
    expect(rows(room)).toEqual([
      ['Ana', 4, 2, 2],
      ['Benjamin', 2, 0, 2],
    ]);
  });

  test('takes most players’ word for a result, and leaves out a game that was stopped', () => {
    const { world, players, room, play } = gathered(3, brawl());
    const cheat = players[2];
    cheat.pilot = () => IDLE;
    players[0].say('begin');
    world.pass(2);
    players[0].say('stop');
    world.pass(0.5);
    expect(rows(room)).toEqual([]);
    const say = cheat.client.say.bind(cheat.client);
    cheat.client.say = (message) => say(message.type === 'finished' ? { ...message, standings: [0, 0, 9] } : message);
    const { wins } = play();
    expect(rows(room)[0]).toEqual([NAMES[wins.indexOf(1)], 3, 1, 1]);
  });
});

test('a playlist goes from game to game, through a detour, to a winner', () => {
  const { world, players, room, play } = gathered(2);
  const { client } = players[0];
  const trial = client.planOf({ mode: 'trick', level: levelOf('grand-finale') });
  players[0].say('playlist', { games: [brawl({ variant: 'sumo' }), trial] });
  players[1].say('playlist', { games: [] });
  world.pass(0.3);
  expect(play().variant).toBe('sumo');
  expect([room().plan, room().evening.played]).toEqual([trial, 1]);
  client.plan(brawl());
  play();
  expect([room().plan, room().evening.played]).toEqual([trial, 1]);
  play();
  expect(room().evening).toMatchObject({ playlist: [], played: 2, table: [{ games: 3 }, { games: 3 }] });
});
