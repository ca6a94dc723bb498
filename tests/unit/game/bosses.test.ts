import { describe, expect, test } from 'vitest';
import { BOSS_DEATH, BOSS_ENTRANCE } from '../../../src/game/entities/enemy';
import { snapshot } from '../../../src/game/snapshot';
import { restore } from '../../../src/game/snapshot/restore';
import { partsOf } from '../../../src/game/systems/armour';
import { openChain } from '../../../src/game/systems/chains';
import { hurt } from '../../../src/game/systems/damage';
import { solidById } from '../../../src/game/systems/lookup';
import { beyond, nearest } from '../../../src/game/systems/places';
import { beamsOf } from '../../../src/game/systems/rays';
import { addRock } from '../../../src/game/systems/spawn';
import { wrapAngle } from '../../../src/math/trig';
import { apart, CALM, inSector, ofKind, quiet } from '../../support/expedition';
import {
  clear,
  enemy,
  headingOf,
  hold,
  ofType,
  rock,
  rounded,
  seeds,
  shot,
  speedOf,
  strike,
  ticksUntil,
} from '../../support/game';

const SECTORS_OF = { warden: 'gate', lancer: 'glacier', maw: 'horizon' };

/** A boss at the start of a phase, with nothing else coming. Its parts hold their fire. */
function fight(kind, phase = 1, options = {}) {
  const run = inSector(SECTORS_OF[kind], {}, options, CALM);
  const [boss] = run.enemies;
  clear(run, run.structures);
  hold(run, BOSS_ENTRANCE - 1);
  boss.health = (boss.maxHealth * (3.5 - phase)) / 3;
  hold(run, 1);
  const parts = partsOf(run, boss);
  for (const part of parts) part.cooldown = 1e6;
  return { run, boss, parts, ship: run.ships[0] };
}

/** Waits for its next attack, and returns the shots of that tick. */
function nextAttack(run, boss) {
  const { attacks } = boss;
  ticksUntil(run, () => boss.attacks > attacks);
  return ofType(run.events, 'shotFired');
}

const tally = (list) =>
  list.reduce((counts, { kind }) => Object.assign(counts, { [kind]: (counts[kind] ?? 0) + 1 }), {});

describe.each(Object.keys(SECTORS_OF))('the %s', (kind) => {
  test('makes an entrance, in which it neither attacks nor can be hurt, and stops in view', () => {
    const run = inSector(SECTORS_OF[kind], {}, {}, CALM);
    const [boss] = run.enemies;
    const events = hold(run, BOSS_ENTRANCE - 1);
    strike(run, boss, 10);
    expect([boss.health, ofType(events, 'shotFired')]).toEqual([boss.maxHealth, []]);
    expect(apart(run, boss, run.ships[0])).toBeCloseTo(30, -1);
  });

  test('can be beaten by guns alone, through three phases, and sheds scrap and dies slowly', () => {
    const { run, boss } = fight(kind);
    const events = [];
    while (boss.dying === 0) {
      const open = partsOf(run, boss).find(({ traits }) => !traits.isPlate);
      strike(run, open ?? boss, boss.maxHealth / 40);
      events.push(...hold(run, 1));
    }
    expect(ofType(events, 'bossPhase').map(({ phase }) => phase)).toEqual([2, 3]);
    expect(ofKind(run.rocks, 'scrap').length).toBeGreaterThan(1);
    run.ships[0].protection = 0;
    const death = hold(run, BOSS_DEATH - 3);
    expect([ofType(death, 'convulsed').length > 20, ofType(death, 'shipHurt'), run.mode.state.phase]).toEqual([
      true,
      [],
      'flight',
    ]);
    expect(ofType(hold(run, 3), 'scored').map(({ points }) => points)).toContain(boss.traits.points);
    expect([run.mode.state.phase, ofKind(run.pickups, 'coin').length >= 25]).toEqual(['leaving', true]);
  });

  test('takes little or nothing from a gun while it is armoured, and half of a throw', () => {
    const { run, boss } = fight(kind);
    const before = boss.health;
    strike(run, boss, 10);
    hurt(run, boss, { damage: 10, ...openChain(run, { player: 0, load: 1, life: 9 }) });
    expect(before - boss.health).toBeCloseTo(kind === 'lancer' ? 10 : 5);
  });

  test('a twin that is restored in mid-fight keeps step in every phase', () => {
    for (const phase of [1, 2, 3]) {
      const { run } = fight(kind, phase);
      hold(run, 200);
      const twin = restore(snapshot(run));
      for (const each of [run, twin]) hold(each, 200, { fire: true, turn: 0.2 });
      expect(snapshot(twin)).toEqual(snapshot(run));
    }
  });
});

test('a boss and its parts are tougher on a harder difficulty, and for two players', () => {
  const [usual, harder] = [{ difficulty: 'veteran' }, { difficulty: 'ace', players: 2 }].map((options) =>
    fight('warden', 1, options),
  );
  expect(harder.boss.maxHealth / usual.boss.maxHealth).toBeCloseTo(1.15 * 1.6);
  expect(harder.parts[0].maxHealth / usual.parts[0].maxHealth).toBeCloseTo(1.15 * 1.6);
});

describe('the Warden', () => {
  test('first fires rings from behind turrets and plates', () => {
    const { run, boss, parts } = fight('warden');
    expect([tally(parts), nextAttack(run, boss).length]).toEqual([{ turret: 3, barbican: 6 }, 26]);
  });

  test('then sweeps three beams, which burn a ship unless a rock is between, and lays mines', () => {
    const healths = [false, true].map((isCovered) => {
      const { run, boss, ship } = fight('warden', 2);
      nextAttack(run, boss);
      expect([beamsOf(run, boss).length, ofKind(run.enemies, 'mine').length]).toEqual([3, 2]);
      if (isCovered) addRock(run, { kind: 'iron', size: 2, at: beyond(ship.body.position, boss.aim, -7) });
      ship.protection = 0;
      hold(run, 2);
      return ship.health < 100;
    });
    expect(healths).toEqual([true, false]);
  });

  test('then rolls at the ship in a spiral of shots', () => {
    const { run, boss } = fight('warden', 3);
    nextAttack(run, boss);
    expect([rounded(speedOf(boss)), ofType(hold(run, 130), 'shotFired').length]).toEqual([30, 27]);
  });

  /** The turret nearest the ship has just shown its line, and the boss itself holds its fire. */
  function turretWarning() {
    const { run, boss, parts, ship } = fight('warden');
    const turret = nearest(run, ofKind(parts, 'turret'), { to: ship.body.position });
    boss.cooldown = 1e6;
    turret.cooldown = 50;
    ticksUntil(run, () => turret.lines === 1);
    return { run, boss, ship, turret };
  }

  test('a turret shows a line for 0.7 s, and fires two shots down it wherever the ship has gone', () => {
    const { run, ship, turret } = turretWarning();
    const { aim } = turret;
    ship.body.place(40, 20);
    expect(ofType(hold(run, 42), 'shotFired').map(({ angle }) => angle)).toEqual([aim, aim]);
  });

  test('a turret that is warning as the boss dies drops its line, and never fires', () => {
    const { run, boss, turret } = turretWarning();
    boss.dying = BOSS_DEATH;
    hold(run, 1);
    expect([turret.body.removed, turret.lines]).toEqual([false, 0]);
    expect(ofType(hold(run, 60), 'shotFired')).toEqual([]);
  });
});

describe('the Lancer', () => {
  test('first shows its path, charges down it wherever the ship has gone, and leaves ice', () => {
    const { run, boss, ship } = fight('lancer');
    ticksUntil(run, () => boss.lines === 1);
    const { aim } = boss;
    ship.body.place(60, 10);
    nextAttack(run, boss);
    expect([headingOf(boss), speedOf(boss), ofKind(run.rocks, 'ice').length]).toEqual([
      expect.closeTo(aim),
      expect.closeTo(48),
      2,
    ]);
  });

  test('then fires broadsides and launches fighters, with plates beside its reactor', () => {
    const { run, boss, parts } = fight('lancer', 2);
    const bearings = nextAttack(run, boss).map(({ angle }) => rounded(Math.abs(wrapAngle(angle - boss.angle))));
    expect([bearings, ofKind(run.enemies, 'fighter').length, tally(parts).barbican]).toEqual([
      Array(14).fill(1.57),
      2,
      2,
    ]);
  });

  test('then follows its lance with two charges', () => {
    const { run, boss } = fight('lancer', 3);
    const attacks = seeds(4).map(() => nextAttack(run, boss) && (boss.beam > 0 ? 'lance' : 'charge'));
    expect(attacks).toEqual(['lance', 'charge', 'charge', 'lance']);
  });

  test('takes the damage done to its reactor', () => {
    const { run, boss, parts } = fight('lancer');
    const before = boss.health;
    strike(run, ofKind(parts, 'reactor')[0], 7);
    expect(before - boss.health).toBeCloseTo(7);
  });
});

describe('the Maw', () => {
  test('first flails three jointed arms, and fires down five spokes', () => {
    const { run, boss, parts } = fight('maw');
    expect([tally(parts), nextAttack(run, boss).length]).toEqual([{ vertebra: 12, claw: 3 }, 20]);
    for (const piece of parts.filter(({ attachedTo }) => attachedTo !== boss.id))
      expect(apart(run, piece, solidById(run, piece.attachedTo))).toBeCloseTo(2.9, 0);
  });

  test('loses a whole arm to one cut, as scrap', () => {
    const { run, boss, parts } = fight('maw');
    strike(run, parts[2]);
    hold(run, 150);
    expect([tally(partsOf(run, boss)), ofKind(run.rocks, 'scrap').length]).toEqual([{ vertebra: 8, claw: 2 }, 5]);
  });

  test('then drags the ship in, swallows rocks, and spits volatile ones', () => {
    const { run, boss, parts, ship } = fight('maw', 2);
    const stone = rock(run, 0, boss.body.position.x + 18, boss.body.position.y);
    hold(run, 20);
    expect([tally(parts), ship.body.velocity.y > 1]).toEqual([{ pylon: 4 }, true]);
    nextAttack(run, boss);
    expect([
      stone.body.removed,
      run.rocks.filter(({ kind, hurled }) => kind === 'volatile' && hurled > 0).length,
    ]).toEqual([true, 3]);
  });

  test('and each of its pylons fires slow rings of six', () => {
    const { run, parts } = fight('maw', 2);
    parts[0].cooldown = 1;
    hold(run, 1);
    const speeds = run.shots.map((each) => Math.round(speedOf(each)));
    expect([speeds, parts[0].cooldown]).toEqual([Array(6).fill(13), 300]);
  });

  test('then hunts on two long arms, with a brood', () => {
    const { run, boss, parts } = fight('maw', 3);
    nextAttack(run, boss);
    expect([tally(parts), ofKind(run.enemies, 'mite').length]).toEqual([{ vertebra: 12, claw: 2 }, 7]);
  });
});

test('a shot passes between the Lancer’s tusks, and one that is off its middle spins a hunter', () => {
  const run = quiet();
  const lancer = enemy(run, 'lancer', 20, 20);
  const [through, stopped] = [shot(run, 32.8, 24.7, 0), shot(run, 33.6, 20, 0)];
  hold(run, 1);
  expect([run.shots.includes(through), run.shots.includes(stopped), lancer.angle]).toEqual([true, false, 0]);
  const turned = [0.8, -0.8].map((y) => {
    const next = quiet();
    const hunter = enemy(next, 'hunter', 20, 20);
    shot(next, 18.5, 20 + y, 48);
    hold(next, 1);
    return Math.sign(hunter.body.angularVelocity.z);
  });
  expect(turned).toEqual([-1, 1]);
});
