import { describe, expect, test } from 'vitest';
import { cueOf } from '../../../src/audio/cues';
import { layChain } from '../../../src/game/enemies/buoy';
import { ROSTER, sendFormation } from '../../../src/game/modes/expedition/field/formations';
import { partsOf } from '../../../src/game/systems/armour';
import { solidById } from '../../../src/game/systems/lookup';
import { addStructure } from '../../../src/game/systems/spawn';
import { apart, hostileShots, ofKind, quiet, shoot } from '../../support/expedition';
import { enemy, has, hold, ofType, rock, rounded, seeds, speedOf, strike, ticksUntil } from '../../support/game';
import { letGo, swing } from '../../support/tether';

// The enemies that come in formations, each against its answer.

function arena() {
  const run = quiet();
  run.ships[0].protection = 1e6;
  return run;
}

const untilAttack = (run, attacker, input) => {
  const { attacks } = attacker;
  return ticksUntil(run, () => attacker.attacks > attacks, input);
};

test.each(ROSTER.map(({ kind }) => kind).filter((kind) => kind !== 'satellite'))(
  'a %s starts no attack from far off, and none without a warning that is seen and heard',
  (kind) => {
    const run = arena();
    const raider = enemy(run, kind, 60, 0, -12);
    // A tug needs something to throw.
    if (kind === 'tug') rock(run, 1, 28, 0);
    ticksUntil(run, () => cueOf(raider) === `${kind}Warning`);
    expect(apart(run, raider, run.ships[0])).toBeLessThan(35);
    const events = hold(run, raider.traits.warning - 1);
    expect([raider.attacks, ofType(events, 'blast'), hostileShots(run)]).toEqual([0, [], []]);
    expect(raider.traits.warning).toBeGreaterThanOrEqual(18);
  },
);

describe('fighters', () => {
  function wing() {
    const run = arena();
    sendFormation(run, 'fighter', { count: 5, from: 0 });
    return [run, ...run.enemies];
  }

  test('keep their V through a turn', () => {
    const [run, leader, ...wingmen] = wing();
    run.ships[0].body.place(0, 60);
    hold(run, 150);
    expect(leader.angle).toBeLessThan(2.6);
    expect(wingmen.map((each) => Math.round(apart(run, each, leader) / 3.75))).toEqual([1, 1, 2, 2]);
  });

  test('fire darts at the ship, and hold their fire when their leader falls', () => {
    const [run, leader, wingman] = wing();
    untilAttack(run, leader);
    expect(hostileShots(run)[0]).toMatchObject({ kind: 'dart', damage: 8, source: 'fighter' });
    strike(run, leader);
    hold(run, 1);
    expect([wingman.attachedTo, ofType(hold(run, 120), 'shotFired')]).toEqual([0, []]);
  });
});

test('mites wheel round the ship, and one that reaches it dies of that', () => {
  const run = arena();
  sendFormation(run, 'mite', { count: 40, from: 0 });
  for (const mite of run.enemies) mite.cooldown = 1e5;
  hold(run, 500);
  const ranges = run.enemies.map((mite) => apart(run, mite, run.ships[0]));
  expect([Math.min(...ranges) > 4, Math.max(...ranges) < 28]).toEqual([true, true]);
  const [diver] = run.enemies.toSorted((a, b) => apart(run, a, run.ships[0]) - apart(run, b, run.ships[0]));
  run.ships[0].protection = 0;
  diver.cooldown = diver.traits.warning + 1;
  ticksUntil(run, has('shipHurt'));
  expect([run.ships[0].health, diver.body.removed]).toEqual([94, true]);
});

describe('a sniper', () => {
  function aimed() {
    const run = quiet();
    const sniper = enemy(run, 'sniper', 24, 0);
    ticksUntil(run, () => sniper.lines === 1);
    return [run, sniper];
  }

  test('follows the ship with its line, and hits one that moved too soon', () => {
    const [run] = aimed();
    run.ships[0].body.place(0, 8);
    hold(run, 120);
    expect(run.ships[0].health).toBe(80);
  });

  test('misses one that moves once the line has stopped', () => {
    const [run] = aimed();
    hold(run, 55);
    run.ships[0].body.place(0, 8);
    expect([ofType(hold(run, 70), 'shotFired').length, run.ships[0].health]).toEqual([1, 100]);
  });
});

describe('a shield-bearer', () => {
  function facing() {
    const run = arena();
    const bearer = Object.assign(enemy(run, 'bearer', 16, 0), { angle: Math.PI, cooldown: 1e5 });
    hold(run, 5);
    return [run, bearer];
  }

  test('is safe from shots behind its plate', () => {
    const [run, bearer] = facing();
    const dents = ofType(hold(run, 120, { fire: true }), 'dented');
    expect([dents.length > 5, dents.some(({ harmed }) => harmed), bearer.health]).toEqual([true, false, 4]);
  });

  test('loses it to the tether, as scrap that can be thrown', () => {
    const [run, bearer] = facing();
    expect(ofType(hold(run, 2, { tether: true }), 'plateTorn')).toHaveLength(1);
    expect([partsOf(run, bearer), solidById(run, run.ships[0].grip.target).kind]).toEqual([[], 'scrap']);
  });
});

test('a carrier launches mites and fighters by turns, and leaves scrap', () => {
  const run = arena();
  const carrier = enemy(run, 'carrier', 25, 0);
  const counts = () => ['mite', 'fighter'].map((kind) => ofKind(run.enemies, kind).length);
  expect(seeds(2).map(() => untilAttack(run, carrier) && counts())).toEqual([
    [6, 0],
    [6, 2],
  ]);
  strike(run, carrier);
  expect(run.rocks.map(({ kind, size }) => `${kind} ${size}`)).toEqual(['scrap 2', 'scrap 1']);
});

test('a mine-layer circles the ship, and leaves mines behind it', () => {
  const run = arena();
  const layer = enemy(run, 'layer', 21, 0);
  untilAttack(run, layer);
  untilAttack(run, layer);
  expect([ofKind(run.enemies, 'mine').length, Math.abs(layer.body.position.y) > 15]).toEqual([2, true]);
});

describe('a tug', () => {
  test('takes a rock, shows its lane, and throws it at the ship', () => {
    const run = quiet();
    const [tug, stone] = [enemy(run, 'tug', 24, 0), rock(run, 1, 24, 8)];
    ticksUntil(run, () => tug.lines === 1);
    expect(tug.attachedTo).toBe(stone.id);
    untilAttack(run, tug);
    expect([stone.hurled > 0, stone.chain, rounded(speedOf(stone))]).toEqual([true, 0, 31]);
    expect(ofType(hold(run, 60), 'shipHurt')).toMatchObject([{ cause: 'stone' }]);
  });

  test('catches a throw while its claw is empty', () => {
    const run = arena();
    rock(run, 1, 9, 0);
    swing(run, 60);
    const tug = enemy(run, 'tug', 24, 0);
    letGo(run);
    hold(run, 30);
    expect([tug.health, tug.attachedTo]).toEqual([7, run.rocks[0].id]);
  });
});

describe('a serpent', () => {
  function coiled() {
    const run = arena();
    // Astride the seam.
    run.ships[0].body.place(135, 0);
    enemy(run, 'serpent', -120, 0);
    hold(run, 400);
    return [run, ...run.enemies];
  }

  test('is a head and ten segments, whose joints hold across a seam', () => {
    const [run, ...pieces] = coiled();
    expect(pieces).toHaveLength(11);
    for (const [at, piece] of pieces.slice(1).entries()) expect(apart(run, piece, pieces[at])).toBeCloseTo(2.3, 0);
  });

  test('cut in the middle, is two', () => {
    const [run, ...pieces] = coiled();
    strike(run, pieces[5]);
    hold(run, 30);
    expect(['serpent', 'segment'].map((kind) => ofKind(run.enemies, kind).length)).toEqual([2, 8]);
  });

  test('dies whole with its head, to the player’s credit', () => {
    const [run, head] = coiled();
    strike(run, head);
    hold(run, 60);
    expect([run.enemies, run.tally.enemies]).toEqual([[], 11]);
  });
});

describe('a chain of mines', () => {
  test('lies still until one is shot, and then all go', () => {
    const run = arena();
    layChain(run, { x: 25, y: 3 }, { angle: Math.PI / 2, count: 6 });
    hold(run, 60);
    expect(run.enemies.map(speedOf)).toEqual(Array(6).fill(0));
    expect([ofType(shoot(run), 'blast').length, run.enemies]).toEqual([6, []]);
  });

  test('goes off 0.8 s after a ship has come near', () => {
    const run = quiet();
    layChain(run, { x: 4.5, y: 0 }, { angle: 0, count: 1 });
    expect([ticksUntil(run, has('blast')), run.ships[0].health]).toEqual([50, 80]);
  });
});

test('a bastion is proof against guns and bombs, and not against a throw', () => {
  const run = arena();
  rock(run, 2, 9, 0);
  swing(run, 100);
  const bastion = Object.assign(enemy(run, 'bastion', 28, 0), { age: 5, cooldown: 1e5 });
  strike(run, bastion, 100);
  hold(run, 1, { tether: true, bomb: true });
  expect(bastion.health).toBe(bastion.maxHealth);
  hold(run, 30, { tether: true });
  letGo(run);
  hold(run, 60);
  expect(bastion.maxHealth - bastion.health).toBeGreaterThan(8);
});

test('a gunship is safe until both of its turrets are gone', () => {
  const run = arena();
  const gunship = enemy(run, 'gunship', 25, 0);
  hold(run, 2);
  const healths = partsOf(run, gunship).map((turret) => {
    strike(run, turret);
    strike(run, gunship, 4);
    return gunship.maxHealth - gunship.health;
  });
  expect(healths).toEqual([0, 4]);
});

test('terrain stops shots, and a ship bounces off it unharmed', () => {
  const run = quiet();
  addStructure(run, { kind: 'spires', at: { x: 18, y: 0 } });
  const behind = rock(run, 0, 28, 0);
  shoot(run);
  hold(run, 80, { thrust: 1 });
  expect([behind.body.removed, run.ships[0].health, run.ships[0].body.position.x < 10]).toEqual([false, 100, true]);
});

test('a buoy is armed by a ship that passes close, and not by one that keeps its distance', () => {
  const isArmedAt = (gap) => {
    const run = arena();
    const { x, y } = run.ships[0].body.position;
    const buoy = enemy(run, 'buoy', x + gap, y);
    hold(run, 2);
    return buoy.armed;
  };
  expect([4.5, 5.5].map(isArmedAt)).toEqual([true, false]);
});
