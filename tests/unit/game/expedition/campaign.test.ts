import { describe, expect, test } from 'vitest';
import { shopItems } from '../../../../src/game/modes/expedition/dock';
import { dock, finishSector, markCheckpoint } from '../../../../src/game/modes/expedition/journey';
import { SECTORS } from '../../../../src/game/modes/expedition/sectors';
import { currentStop } from '../../../../src/game/modes/expedition/state';
import { isUnlocked } from '../../../../src/game/modes/expedition/tables';
import { snapshot } from '../../../../src/game/snapshot';
import { restore } from '../../../../src/game/snapshot/restore';
import { startRun } from '../../../../src/game/start';
import { hurtShip } from '../../../../src/game/systems/damage';
import { briefingOf } from '../../../../src/modes';
import { newProfile } from '../../../../src/saves/model/profile';
import { creditSave } from '../../../../src/saves/model/progress';
import { defaultSettings } from '../../../../src/saves/model/settings';
import { choose, docked, inSector, kills, quiet } from '../../../support/expedition';
import { clear, hold, rock, seeds, speedOf, ticksUntil } from '../../../support/game';

describe('the campaign', () => {
  test.each(seeds(10))(
    'the map has three regions, each ending in a boss, and every stop can be reached (seed %i)',
    (seed) => {
      const { map } = quiet({ seed }).mode.state;
      expect(map.map(([{ sector }]) => SECTORS[sector].goal === 'boss')).toEqual(
        seeds(15).map((step) => step % 5 === 0),
      );
      map.slice(1).forEach((column, at) => {
        expect(new Set(map[at].flatMap(({ exits }) => exits)).size).toBe(column.length);
      });
      expect(quiet({ seed: seed + 1 }).mode.state.map).not.toEqual(map);
    },
  );

  test.each(seeds(6))('no route flies a sector twice, and no choice offers one twice (seed %i)', (seed) => {
    const run = quiet({ seed });
    const { state } = run.mode;
    for (dock(run, state); state.phase === 'dock'; dock(run, state))
      for (const choice of ['launch', `lane:${currentStop(state).exits.at(seed % 2 ? 0 : -1)}`]) choose(run, choice);
    expect(new Set(state.route.map((lane, step) => state.map[step][lane].sector)).size).toBe(15);
    for (const stops of state.map) expect(new Set(stops.map(({ sector }) => sector)).size).toBe(stops.length);
  });

  test('the dock takes the price, and refuses what cannot be paid for or is not there', () => {
    const run = docked();
    const { state } = run.mode;
    const { price } = shopItems(run, state).find(({ id }) => id === 'damage');
    state.coins = price + 5;
    for (const choice of ['buy:damage', 'buy:damage', 'buy:nothing', 'lane:0']) choose(run, choice);
    expect(state).toMatchObject({ coins: 5, phase: 'dock', inventory: { upgrades: { damage: 1 } } });
  });

  test('a held key spends one bomb or one kit', () => {
    const run = quiet();
    rock(run, 0, 15, 5);
    run.mode.state.inventory.repairKits = 2;
    run.ships[0].health = 10;
    hold(run, 30, { bomb: true });
    hold(run, 1);
    hold(run, 30, { repair: true });
    expect([kills(run), run.ships[0].health, run.mode.state.inventory]).toMatchObject([
      1,
      60,
      { bombs: 1, repairKits: 1 },
    ]);
  });

  test.each([
    ['veteran', false],
    ['ace', true],
  ])('death on %s: the run is over is %s', (difficulty, over) => {
    const run = docked({ difficulty });
    run.mode.state.coins = 120;
    markCheckpoint(run, run.mode.state);
    const [{ coins }, { score }] = [run.mode.state, run];
    for (const choice of ['buy:magnet', 'launch', 'lane:1']) choose(run, choice);
    run.score += 500;
    clear(run);
    Object.assign(run.ships[0], { health: 1, protection: 0 });
    rock(run, 2, run.ships[0].body.position.x, run.ships[0].body.position.y);
    hold(run, 130);
    const saved = restore(snapshot(run));
    choose(saved, 'checkpoint');
    expect([saved.over, saved.score === score]).toEqual([over, !over]);
    expect(saved.mode.state).toMatchObject(
      over ? { phase: 'lost' } : { phase: 'dock', coins, completed: 1, route: [0] },
    );
    expect(saved.mode.state.inventory.upgrades).toEqual(over ? { magnet: 1 } : {});
  });

  test('a relic goes into the profile, unlocks a hull, and is not found twice', () => {
    const find = (knownRelics) => {
      const run = inSector('scrapyard', { reward: 'relic' }, { knownRelics });
      finishSector(run, run.mode.state, true);
      hold(run, 240);
      const save = { runId: 'r', ranked: true, slowed: false, savedAt: '2026-01-01T00:00:00Z', run: snapshot(run) };
      return creditSave({ ...newProfile('A', defaultSettings()), relics: knownRelics }, save, 'here').relics;
    };
    expect([isUnlocked('wasp', []), isUnlocked('wasp', find([]))]).toEqual([false, true]);
    expect(find(['sting'])).toEqual(['sting', 'lamp']);
  });

  test('the three hulls fly differently', () => {
    const speeds = ['bulwark', 'kestrel', 'wasp'].map((hull) => {
      const run = quiet({ hull });
      hold(run, 60, { thrust: 1 });
      return [Math.round(speedOf(run.ships[0])), run.ships[0].maxHealth];
    });
    expect(speeds).toEqual([
      [19, 160],
      [24, 100],
      [32, 65],
    ]);
  });

  test('the fight waits for the first lessons, each of which ends soon after it is done; skipping ends them all', () => {
    const run = startRun({ mode: 'expedition', seed: 1, lessons: true });
    const taught = () => briefingOf(run).lesson?.controls;
    hold(run, 300);
    expect([taught(), run.enemies.length, run.ships[0].protection]).toEqual([['left', 'right'], 0, 120]);
    hold(run, 80, { turn: 1 });
    expect(taught()).toEqual(['forward', 'reverse']);
    choose(run, 'skip-lessons');
    hold(run, 130);
    expect([taught(), run.enemies.length > 0]).toEqual([undefined, true]);
  });

  test('a sector is entered with a full shield and a charged drive, and protected', () => {
    const run = docked();
    Object.assign(run.ships[0], { shield: 0, jumpRecharge: 200 });
    for (const choice of ['launch', 'lane:0']) choose(run, choice);
    expect(run.ships[0]).toMatchObject({ shield: 1, jumpRecharge: 0, protection: 120 });
  });
});

test('after a wreck in the first sector, the checkpoint starts that sector again, and giving up ends the run', () => {
  const outcomes = ['checkpoint', 'give-up'].map((choice) => {
    const run = quiet();
    hurtShip(run, run.ships[0], 1e4);
    ticksUntil(run, () => run.mode.state.phase === 'lost');
    hold(run, 1, { choice });
    return [run.over, run.mode.state.phase, run.ships[0].status];
  });
  expect(outcomes).toEqual([
    [false, 'flight', 'flying'],
    [true, 'lost', 'out'],
  ]);
});
