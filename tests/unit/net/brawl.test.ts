import { describe, expect, test } from 'vitest';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { startRun } from '../../../src/game/start';
import { SharedGame } from '../../../src/net/shared-game';
import { ofType } from '../../support/game';
import { playing, SimulatedRoom } from '../../support/simulated-room';

const botsOf = ({ run }) => run.mode.state.seats.map(({ isBot }) => isBot);
const nextRound = (world, { run }) => {
  const { round } = run.mode.state;
  world.until(() => run.mode.state.round > round, 80);
};

function quickMatch(...names) {
  const world = new SimulatedRoom(1, { isPublic: true });
  return { world, players: names.map((name) => world.join(name, { roundTrip: 60 })) };
}

describe('a Brawl by invitation', () => {
  test.each([
    [{}, [false, false]],
    [{ bots: 2 }, [false, false, true]],
    [{ bots: 3 }, [false, false, true, true]],
    [{ teams: true }, [false, false, true, true]],
  ])('for two, planned with %j, has these bots: %j', (options, bots) => {
    const { ana, ben } = playing('brawl', options);
    expect([botsOf(ana), botsOf(ben)]).toEqual([bots, bots]);
  });

  test('stays one game on a bad line, sends nothing for its bots, and shows each kill once and only when it is confirmed', () => {
    const { world, ana, ben } = playing('brawl', {
      bots: 3,
      ana: { roundTrip: 200, jitter: 30 },
      ben: { roundTrip: 40 },
    });
    const [confirmed, seats] = [[], new Set()];
    const { game } = ana;
    const [step, takeInputs] = [game.step, game.takeInputs.bind(game)];
    game.step = (inputs) => step(inputs) ?? confirmed.push(...ofType(ana.run.events, 'shipDestroyed'));
    game.takeInputs = (batch) => takeInputs(batch) ?? batch.changes.map(({ seat }) => seats.add(seat));
    while (confirmed.length < 5) {
      world.pass(0.02);
      expect(confirmed).toEqual(expect.arrayContaining(ofType(ana.shown, 'shipDestroyed')));
    }
    world.settle();
    expect(ofType(ana.shown, 'shipDestroyed')).toEqual(confirmed);
    expect([[...seats].sort(), world.counts.desyncs, ana.game.stats.rollbacks > 50]).toEqual([[0, 1], 0, true]);
    expect(ana.game.confirmed.checksum()).toBe(ben.game.confirmed.checksum());
  });

  test('takes no word from a player about whose seat is a bot’s', () => {
    const { world, ana, ben } = playing('brawl');
    ben.game.choose('leave-seat');
    world.pass(1);
    expect(botsOf(ana)).toEqual([false, false]);
  });
});

describe('a Quick match', () => {
  test('starts by itself within ten seconds, with bots in the empty seats', () => {
    const {
      world,
      players: [ana],
    } = quickMatch('Ana');
    world.pass(1);
    expect([ana.client.room.startsIn, ana.client.isHost]).toEqual([5, false]);
    world.until(() => ana.run?.mode.state.phase === 'fight', 9);
    expect(botsOf(ana)).toEqual([false, true, true, true]);
  });

  test('does not wait once it is full', () => {
    const { world, players } = quickMatch('Ana', 'Ben', 'Cat', 'Dan');
    world.pass(1);
    expect([players[3].game.info.seat, world.room.publicSeats]).toEqual([3, 0]);
  });

  test('gives a newcomer a bot’s ship from the next round, and a leaver’s to a bot', () => {
    const {
      world,
      players: [ana],
    } = quickMatch('Ana');
    world.until(() => ana.run?.mode.state.phase === 'fight');
    const ben = world.join('Ben');
    world.pass(2);
    expect([ben.game.info.seat, botsOf(ben)]).toEqual([1, [false, true, true, true]]);
    nextRound(world, ana);
    expect(botsOf(ana)).toEqual([false, false, true, true]);
    ana.say('leave');
    world.pass(1);
    expect([botsOf(ben), world.room.publicSeats, world.counts.desyncs]).toEqual([[true, false, true, true], 3, 0]);
  });

  test('seats a player who had dropped as it began', () => {
    const {
      world,
      players: [ana, ben],
    } = quickMatch('Ana', 'Ben');
    world.pass(1);
    world.drop(ben);
    world.until(() => ana.run?.tick > 0);
    world.connect(ben);
    world.pass(1.5);
    expect([ben.game.info.seat, botsOf(ana)]).toEqual([1, [false, false, true, true]]);
  });

  test('is ended by most of its players, or by all who are there, and not by one alone', () => {
    const endsWith = (finishers, change = () => {}) => {
      const { world, players } = quickMatch('Ana', 'Ben', 'Cat');
      world.until(() => players[2].run?.tick > 0);
      change(players);
      for (const player of players.slice(0, finishers)) player.say('finished', { game: 1 });
      world.pass(3);
      return !world.room.isPlaying;
    };
    const hideOthers = (players) => players.slice(1).map((player) => Object.assign(player, { isHidden: true }));
    expect([endsWith(1), endsWith(2), endsWith(1, hideOthers)]).toEqual([false, true, true]);
  });

  test('is not waiting for a newcomer whose first sight of it is its end', () => {
    const said = [];
    const simulation = Simulation.restore({ ...snapshot(startRun({ mode: 'brawl', seed: 1 })), over: true });
    new SharedGame(simulation, { info: { number: 1, seat: 0 }, say: ({ type }) => said.push(type) });
    expect(said).toContain('finished');
  });

  test('mends the one game that differs from two others, even if it is the first player’s', () => {
    const { world, players } = quickMatch('Ana', 'Ben', 'Cat');
    world.until(() => players[2].run?.tick > 10);
    players[0].run.mode.state.wins[0] = 4;
    world.pass(3);
    expect(players.map(({ run }) => run.mode.state.wins[0])).toEqual([0, 0, 0]);
  });

  test('takes no more strangers once two have been unable to start', () => {
    const {
      world,
      players: [ana],
    } = quickMatch('Ana');
    world.until(() => ana.run?.tick > 10);
    const seats = ['Ben', 'Cat'].map((name) => {
      world.join(name).say('leave');
      world.pass(0.2);
      return world.room.publicSeats;
    });
    expect(seats).toEqual([3, 0]);
  });

  test('can be paused, stopped or thinned out by nobody', () => {
    const {
      world,
      players: [ana, ben],
    } = quickMatch('Ana', 'Ben');
    world.until(() => ben.run?.tick > 10);
    ana.say('pause', { isPaused: true });
    ana.say('remove', { member: ben.client.me.id });
    ana.say('stop');
    world.pass(3);
    expect([ben.run.tick > 150, ben.client.isConnected, ben.client.room.isPlaying]).toEqual([true, true, true]);
  });

  test('follows one match with another: after a wait, or at once when all ask', () => {
    const { world, players } = quickMatch('Ana', 'Ben');
    const finish = () => {
      world.until(() => players.every(({ client }) => client.room?.isPlaying));
      world.pass(0.5);
      for (const player of players) player.say('finished', { game: player.game.info.number });
      world.pass(5);
    };
    finish();
    expect([world.counts.games, players[0].client.room.startsIn]).toEqual([1, 11]);
    finish();
    for (const player of players) player.client.setReady(true);
    world.pass(0.5);
    expect(world.counts.games).toBe(3);
  });
});
