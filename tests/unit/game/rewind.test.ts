import { describe, expect, test } from 'vitest';
import { IDLE } from '../../../src/game/input';
import { MODE_IDS } from '../../../src/game/modes';
import { autopilot } from '../../../src/game/pilots/autopilot';
import { verify } from '../../../src/game/replay/verify';
import { jsonChecksum, stateChecksum } from '../../../src/game/rewind/checksum';
import { Simulation } from '../../../src/game/simulation';
import { snapshot } from '../../../src/game/snapshot';
import { rebuild, restore } from '../../../src/game/snapshot/restore';
import { fly, seeds } from '../../support/game';
import { careless } from '../../support/pilots';
import { replayOf } from '../../support/replays';
import { syncTest } from '../../support/sync';
import { coOpFight, SYNC_SCENES } from '../../support/sync-scenes';

function play(simulation, ticks, pilot = autopilot) {
  for (const _ of seeds(ticks)) simulation.tick(pilot(simulation.run));
}
const spinning = ({ ships }) => ships.map(() => ({ ...IDLE, turn: 0.3, thrust: 1, fire: true }));

describe('the sync test', () => {
  test('has a scene in every mode', () => {
    expect(new Set(Object.values(SYNC_SCENES).map((begin) => begin().run.mode.id))).toEqual(new Set(MODE_IDS));
  });

  test.each(Object.keys(SYNC_SCENES))('passes in %s', (name) => {
    const { eventTypes } = syncTest(SYNC_SCENES[name], { ticks: 150 });
    expect(eventTypes.size).toBeGreaterThan(1);
  });

  /** Each gives the objects that have the field. */
  const HOLDERS = {
    nextId: (run) => [run],
    score: (run) => [run],
    state: (run) => [run.random],
    shots: (run) => [run.tally],
    clock: (run) => [run.mode.state],
    inventory: (run) => [run.mode.state],
    shield: (run) => run.ships,
    grip: (run) => run.ships,
    cooldown: (run) => run.enemies,
    life: (run) => run.shots,
    x: (run) => run.rocks.map(({ body }) => body.velocity),
    z: (run) => run.rocks.map(({ body }) => body.quaternion),
  };

  test.each(Object.keys(HOLDERS))('fails when a rewind leaves out "%s"', (field) => {
    const rewind = (simulation, checkpoint) => {
      const kept = HOLDERS[field](simulation.run).map((holder) => [holder, holder[field]]);
      simulation.rewind(checkpoint);
      for (const [holder, value] of kept) holder[field] = value;
    };
    expect(() => syncTest(SYNC_SCENES['an Expedition fight'], { ticks: 150, rewind })).toThrow('Out of sync');
  });
});

describe('a checkpoint', () => {
  test('brings back the very objects that were there, and none that came later', () => {
    const simulation = SYNC_SCENES['an Expedition fight']();
    const { run } = simulation;
    const entities = () => run.plane.bodies.map(({ owner }) => owner);
    const [before, saved, events] = [entities(), snapshot(run), [...run.events]];
    const checkpoint = simulation.checkpoint();
    play(simulation, 300);
    const later = entities().filter((entity) => !before.includes(entity) && entity.type === 'enemy');
    expect(before.some(({ id }) => !entities().some((entity) => entity.id === id))).toBe(true);

    simulation.rewind(checkpoint);
    expect([simulation.run === run, checkpoint.tick]).toEqual([true, run.tick]);
    expect(entities().map((entity, at) => entity === before[at] && !entity.body.removed)).toEqual(
      before.map(() => true),
    );
    expect(later.map(({ body }) => body.removed)).toEqual(later.map(() => true));
    expect([snapshot(run), run.events]).toEqual([saved, events]);
  });

  test('can be returned to in any order, with the log as it was then', () => {
    const simulation = Simulation.start({ mode: 'arcade', seed: 1, players: 2 });
    const keep = () => ({
      checkpoint: simulation.checkpoint(),
      checksum: simulation.checksum(),
      log: simulation.log(),
    });
    play(simulation, 500);
    const kept = [keep()];
    for (const pilot of [autopilot, spinning, careless]) {
      simulation.rewind(kept[0].checkpoint);
      play(simulation, 200, pilot);
      kept.push(keep());
    }
    for (const { checkpoint, checksum, log } of [kept[2], kept[1], kept[0], kept[3], kept[1]]) {
      simulation.rewind(checkpoint);
      expect([simulation.checksum(), simulation.log()]).toEqual([checksum, log]);
      play(simulation, 30, spinning);
      expect(verify(replayOf(simulation))).toMatchObject({ over: false, flaw: undefined });
    }
  });

  test('takes back a game over, and the run is recorded on from there', () => {
    const [simulation, straight] = seeds(2).map(() => Simulation.start({ mode: 'siege', seed: 1 }));
    const checkpoint = simulation.checkpoint();
    while (!simulation.run.over) simulation.tick([IDLE]);
    simulation.rewind(checkpoint);
    for (const each of [simulation, straight]) play(each, 700);
    expect([simulation.run.over, simulation.log()]).toEqual([false, straight.log()]);
  });

  test('takes back a change of tuning, and of the arena', () => {
    const simulation = SYNC_SCENES['Expedition’s dock and map']();
    Object.assign(simulation.run.arena, { width: 100, height: 60 });
    const [checkpoint, saved] = [simulation.checkpoint(), snapshot(simulation.run)];
    simulation.retune({ shipThrust: 10 });
    play(simulation, 60);
    expect(simulation.run.arena.width).not.toBe(100);
    simulation.rewind(checkpoint);
    expect(snapshot(simulation.run)).toEqual(saved);
  });

  test('does not pile up discs, however often a burst of fire is taken back', () => {
    const simulation = Simulation.start({ mode: 'arcade', seed: 1 });
    const checkpoint = simulation.checkpoint();
    const places = seeds(50).flatMap(() => {
      simulation.rewind(checkpoint);
      play(simulation, 30, spinning);
      return simulation.run.shots.map(({ body }) => body.packedAt);
    });
    expect(new Set(places).size).toBe(simulation.run.shots.length);
  });

  test('of another simulation is refused', () => {
    const [one, other] = seeds(2).map(() => Simulation.start({ mode: 'arcade', seed: 1 }));
    expect(() => one.rewind(other.checkpoint())).toThrow('another simulation');
  });
});

describe('the checksum', () => {
  const run = coOpFight(8, 'glitter', 'missiles');

  test('changes with every value that a save holds', () => {
    const saved = { ...snapshot(run), rocks: snapshot(run).rocks.slice(0, 3) };
    const checksums = [jsonChecksum(saved)];
    const changeEach = (holder) => {
      for (const [key, value] of Object.entries(holder)) {
        if (typeof value === 'object' && value !== null) changeEach(value);
        else {
          holder[key] = { number: value * (1 + 3e-16) || 1, boolean: !value }[typeof value] ?? `${value}!`;
          checksums.push(jsonChecksum(saved));
          holder[key] = value;
        }
      }
    };
    changeEach(saved);
    expect(checksums.length).toBeGreaterThan(500);
    expect(new Set(checksums).size).toBe(checksums.length);
  });

  test('tells apart values that are alike, and not orders of keys', () => {
    const alike = [
      0,
      '',
      '0',
      null,
      false,
      [],
      {},
      [0],
      [[]],
      [1, 2],
      [2, 1],
      { a: 1, b: 2 },
      { a: 2, b: 1 },
      'ab',
      'ba',
    ];
    expect(new Set(alike.map(jsonChecksum)).size).toBe(alike.length);
    expect(jsonChecksum({ a: 0, b: [1], c: undefined })).toBe(jsonChecksum({ b: [1], a: -0 }));
  });

  test('is the same for a run that has been through a save', () => {
    expect(stateChecksum(restore(JSON.parse(JSON.stringify(snapshot(run)))))).toBe(stateChecksum(run));
  });
});

test('runs that are rebuilt from one snapshot leave it, and each other, alone', () => {
  const saved = snapshot(fly(coOpFight(8, 'glitter', 'cannon'), ({ ships }) => ships.some(({ grip }) => grip)));
  const before = structuredClone(saved);
  const [first, second] = seeds(2).map(() => fly(rebuild(saved), ({ tick }) => tick >= saved.tick + 200));
  expect([stateChecksum(second), saved]).toEqual([stateChecksum(first), before]);
});

test('a rewind drops what a mode has added to its state since', () => {
  const simulation = Simulation.start({ mode: 'siege', seed: 1 });
  const checkpoint = simulation.checkpoint();
  simulation.run.mode.state.later = 1;
  simulation.rewind(checkpoint);
  expect(simulation.run.mode.state).not.toHaveProperty('later');
});
