import { describe, expect, test } from 'vitest';
import { BOSS_DEATH, BOSS_ENTRANCE } from '../../../src/game/entities/enemy';
import { IDLE } from '../../../src/game/input';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { verify } from '../../../src/game/replay/verify';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { startRun } from '../../../src/game/start';
import { drop } from '../../../src/game/systems/pickups';
import { tick } from '../../../src/game/tick';
import { readReplay, writeReplay } from '../../../src/saves/replays/file';
import { ofKind, quiet } from '../../support/expedition';
import { enemy, hold, ofType, rock, seeds, shot, strike } from '../../support/game';
import { recorded } from '../../support/replays';
import { withEverySeat } from '../../support/seats';
import { playTwins } from '../../support/twins';

/** Two ships side by side, the second pointing along +x from the origin and the first well out of the way. */
function pair(modules = []) {
  const run = quiet({ players: 2 });
  run.mode.state.modules = modules;
  run.ships[0].body.place(0, -25);
  run.ships[1].body.place(0, 0);
  return run;
}

/** Only the second player touches the controls. */
function second(run, count, input = {}) {
  return seeds(count).flatMap(() => {
    tick(run, [IDLE, { ...IDLE, ...input }]);
    return [...run.events];
  });
}

const playersOf = (events, type) => ofType(events, type).map(({ player }) => player);

describe('the second player has the credit for', () => {
  test('a shot’s kill, and for the fuses that its blast lights', () => {
    const run = pair();
    for (const x of [30, 36, 42]) rock(run, 1, x, 0, 0, 0, 'volatile');
    expect(playersOf([...second(run, 1, { fire: true }), ...second(run, 90)], 'rockSplit')).toEqual([1, 1, 1]);
  });

  test('a throw, and all that it breaks', () => {
    const run = pair();
    rock(run, 2, 9, 0, 0, 0, 'iron');
    second(run, 90, { tether: true });
    for (const y of [-3, 0, 3]) rock(run, 1, 30, y, 0, 0, 'ice');
    const events = second(run, 120);
    expect(ofType(events, 'chained').length).toBeGreaterThan(0);
    expect(new Set(['thrown', 'chained', 'rockSplit'].flatMap((type) => playersOf(events, type)))).toEqual(
      new Set([1]),
    );
  });

  test('a ram by iron that their shot has shoved, through a save', () => {
    const run = pair();
    rock(run, 2, 20, 0, 10, 0, 'iron');
    enemy(run, 'mine', 32, 0);
    shot(run, 16, 0, 40, 1);
    second(run, 4);
    expect(playersOf(second(restore(snapshot(run)), 70), 'enemyDestroyed')).toEqual([1]);
  });

  test('a death by the fire that they lit, though the other ship is nearer', () => {
    const run = pair(['thermite']);
    const target = Object.assign(enemy(run, 'carrier', 0, -38), { health: 2 });
    shot(run, -1, -38, 20, 1);
    expect(playersOf(second(run, 40), 'enemyDestroyed')).toEqual([1]);
    expect(target.burning).toBeGreaterThan(0);
  });

  test('a boss that they beat, when its long death ends', () => {
    const run = pair();
    const boss = Object.assign(enemy(run, 'warden', 0, -45), { age: BOSS_ENTRANCE });
    strike(run, boss, 1e6, 1);
    strike(run, boss, 1e6, 0);
    const deaths = ofType(second(run, BOSS_DEATH + 1), 'enemyDestroyed').filter(({ kind }) => kind === 'warden');
    expect(deaths).toMatchObject([{ player: 1 }]);
  });

  test('the tail that falls apart behind a piece of serpent that they shot', () => {
    const run = pair();
    enemy(run, 'serpent', 0, -45);
    second(run, 2);
    strike(run, ofKind(run.enemies, 'segment').at(-2), 1e6, 1);
    expect(playersOf(second(run, 30), 'enemyDestroyed')).toEqual([1]);
  });

  test('a pickup, and theirs is the module that answers it', () => {
    const run = pair(['mint']);
    drop(run, { kind: 'coin', at: { x: 0, y: 0 } });
    expect(playersOf(second(run, 1), 'collected')).toEqual([1]);
    expect(run.shots.map(({ player }) => player)).toEqual([1, 1]);
  });
});

test('a module that acts on a kill serves the ship that made it, and not the nearest', () => {
  const run = pair(['leech']);
  for (const ship of run.ships) ship.health = 10;
  for (const _ of seeds(2)) strike(run, enemy(run, 'fighter', 3, -25), 1e6, 1);
  expect(run.ships.map(({ health }) => health)).toEqual([10, 12]);
});

test('what an enemy’s shot destroys is nobody’s', () => {
  const run = pair();
  rock(run, 0, 30, 0);
  shot(run, 27, 0, 20, null);
  expect(playersOf(second(run, 10), 'rockSplit')).toEqual([null]);
});

describe('with four seats', () => {
  test('each player’s inputs go through a replay file, and the run plays out the same', () => {
    withEverySeat('arcade');
    const replay = readReplay(writeReplay(recorded({ mode: 'arcade', seed: 3, players: 4 }, 1300)));
    const shooters = new Set();
    const watch = ({ events }) => {
      for (const player of playersOf(events, 'shotFired')) shooters.add(player);
    };
    expect(verify(replay, { watch }).flaw).toBeUndefined();
    expect([0, 1, 2, 3].filter((player) => !shooters.has(player))).toEqual([]);
  });

  test.each(['arcade', 'expedition'])('%s is saved and restored exactly', (mode) => {
    withEverySeat(mode);
    expect(playTwins({ mode, seed: 2, players: 4 }, autopilot, 100, 600).ships).toHaveLength(4);
  });

  test('the leash holds every pair together', () => {
    withEverySeat('expedition');
    const run = quiet({ players: 4 });
    run.ships[3].body.place(90, 0);
    hold(run, 10);
    expect(run.ships.map(({ body }) => Math.sign(body.velocity.x))).toEqual([1, 1, 1, -1]);
  });

  test('a fifth is refused', () => {
    withEverySeat('arcade');
    expect(() => startRun({ mode: 'arcade', seed: 1, players: 5 })).toThrow('players must be at most 4');
  });
});
