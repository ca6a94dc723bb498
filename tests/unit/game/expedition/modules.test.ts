import { describe, expect, test } from 'vitest';
import { ENEMIES } from '../../../../src/game/enemies';
import { canBuy, shopItems, suggestions } from '../../../../src/game/modes/expedition/dock';
import { lose } from '../../../../src/game/modes/expedition/journey';
import { drawOffer } from '../../../../src/game/modes/expedition/modules';
import { groupOf, MODULE_NAMES } from '../../../../src/game/modes/expedition/modules/names';
import { refit } from '../../../../src/game/modes/expedition/outfit';
import { RELIC_NAMES } from '../../../../src/game/modes/expedition/tables';
import { snapshot } from '../../../../src/game/snapshot';
import { restore } from '../../../../src/game/snapshot/restore';
import { hurtShip } from '../../../../src/game/systems/damage';
import { solidById } from '../../../../src/game/systems/lookup';
import { drop } from '../../../../src/game/systems/pickups';
import { CENTRE } from '../../../../src/game/systems/places';
import { WEAPON_NAMES } from '../../../../src/game/weapons';
import { atStop, choose, docked, ofKind, quiet, shoot } from '../../../support/expedition';
import { enemy, fly, hold, ofType, rock, seeds, shot, speedOf, strike } from '../../../support/game';
import { letGo, swing } from '../../../support/tether';

/** An enemy that stays where it is and never attacks. */
const dummy = (run, x, y, health = 2) =>
  Object.assign(enemy(run, 'buoy', x, y), {
    health,
    maxHealth: health,
    traits: { ...ENEMIES.buoy, health, isExplosive: false },
  });
const isHurt = (target) => target.health < target.maxHealth;
const volleys = (run, input) => ofType(hold(run, 120, { fire: true, ...input }), 'shotFired').length;
const pebble = (run, x, y) => rock(run, 0, x, y, 0, 0, 'meteor');

function throwAt(run, prepare, size = 1) {
  rock(run, size, 9, 0);
  swing(run, 90);
  run.tuning = { ...run.tuning, tetherHelp: 0 };
  const made = prepare();
  letGo(run);
  hold(run, 60);
  return made;
}

/** Each is an experiment that is false without the module, and true with it. */
const EXPERIMENTS = {
  ricochet: (run) => [dummy(run, 15, 0, 1), dummy(run, 20, 14), shoot(run)].slice(1, 2).every(isHurt),
  splinter: (run) => [pebble(run, 12, 0), dummy(run, 22, 0), shoot(run)].slice(1, 2).every(isHurt),
  arc: (run) =>
    [dummy(run, 12, 0, 99), dummy(run, 16, 9), dummy(run, 20, 18), hold(run, 70, { fire: true })]
      .slice(1, 3)
      .every(isHurt),
  detonator: (run) => [dummy(run, 15, 0, 1), dummy(run, 15, 5), shoot(run)].slice(1, 2).every(isHurt),
  frost(run) {
    const sniper = Object.assign(enemy(run, 'sniper', 8, 0), { cooldown: 300 });
    shoot(run, 99);
    return sniper.cooldown > 230;
  },
  thermite(run) {
    const [first, second] = [dummy(run, 15, 0, 3), dummy(run, 15, 7, 3)];
    shoot(run, 200);
    return first.body.removed && second.body.removed;
  },
  broadside: (run) => [dummy(run, 0, 15), dummy(run, 0, -15), shoot(run)].slice(0, 2).every(isHurt),
  emplacement: (run) => volleys(run) > 1.5 * volleys(run, { thrust: 1 }),
  hornets(run) {
    for (const y of seeds(4)) strike(run, dummy(run, 30, y * 4));
    return ofKind(run.shots, 'missiles').length === 3;
  },
  warhead: (run) => isHurt(throwAt(run, () => pebble(run, 30, 0) && dummy(run, 33, 9, 99))),
  livewire(run) {
    rock(run, 1, 9, 0);
    swing(run, 60);
    return [dummy(run, -16, 0, 99), hold(run, 120, { tether: true })].slice(0, 1).every(isHurt);
  },
  echo: (run) => throwAt(run, () => true) && ofKind(run.rocks, 'ice').length === 2,
  forge: (run) => rock(run, 0, 9, 0) && swing(run, 5) && solidById(run, run.ships[0].grip.target).body.mass > 20,
  printer: (run) => swing(run, 5) && solidById(run, run.ships[0].grip?.target ?? 0)?.kind === 'volatile',
  outrider(run) {
    rock(run, 1, 9, 0);
    swing(run, 60);
    return [dummy(run, -22, 0, 99), hold(run, 120, { tether: true })].slice(0, 1).every(isHurt);
  },
  tithe(run) {
    run.ships[0].health = 50;
    return throwAt(run, () => dummy(run, 30, 0)).body.removed && run.ships[0].health > 50;
  },
  shepherd: (run) => isHurt(throwAt(run, () => dummy(run, 32, 12))),
  drone: (run) => [dummy(run, -10, 12), hold(run, 90)].slice(0, 1).every(isHurt),
  halo: (run) => [dummy(run, -6.5, 0), hold(run, 45)].slice(0, 1).every(isHurt),
  interceptor: (run) => shot(run, 12, 0, -20, null) && hold(run, 50) && run.ships[0].health === 100,
  mirror: (run) =>
    [dummy(run, 20, 0, 9), shot(run, 8, 0, -20, null), hold(run, 60, { shield: true })].slice(0, 1).every(isHurt),
  repulsor: (run) =>
    [dummy(run, 0, 9, 9), hold(run, 2, { shield: true })].slice(0, 1).every((target) => speedOf(target) > 5),
  afterburner: (run) => [dummy(run, -8, 0, 9), hold(run, 70, { thrust: 1 })].slice(0, 1).every(isHurt),
  partingGift: (run) => ofType([...hold(run, 1, { hyperspace: true }), ...hold(run, 100)], 'blast').length === 1,
  spite: (run) => shot(run, 3, 0, -20, null) && hold(run, 10) && ofKind(run.shots, 'spark').length === 14,
  phoenix(run) {
    const [ship] = run.ships;
    const statuses = seeds(2).map(() => {
      ship.protection = 0;
      hurtShip(run, ship, 1000);
      return ship.status;
    });
    return statuses.join() === 'flying,out';
  },
  mint: (run) => !drop(run, { kind: 'coin', at: CENTRE }) && hold(run, 1) && ofKind(run.shots, 'missiles').length === 2,
  glass: (run) =>
    [dummy(run, 10, 0, 1.5), dummy(run, 20, 0, 1.5), shoot(run)].slice(0, 2).every(({ body }) => body.removed) &&
    run.ships[0].maxHealth === 60,
  leech(run) {
    const [ship] = run.ships;
    hold(run, 900);
    const drained = ship.health;
    for (const y of seeds(2)) strike(run, dummy(run, 30, y * 4));
    return drained === 95 && ship.health === 97;
  },
  greed(run) {
    run.mode.state.coins = 10;
    shot(run, 3, 0, -20, null);
    hold(run, 10);
    for (const y of seeds(100)) strike(run, dummy(run, 60, y));
    return run.mode.state.coins === 6 && ofKind(run.pickups, 'coin').length > 8;
  },
  berserk(run) {
    const whole = volleys(run);
    run.ships[0].health = 20;
    return volleys(run) > 1.8 * whole && run.mode.rules.shipSpec(run).shieldSeconds === 1.5;
  },
  blunderbuss: (run) => shoot(run, 1) && run.shots.length === 3 && run.ships[0].body.velocity.x < -1,
};

function fitted(...modules) {
  const run = quiet();
  run.mode.state.modules = modules;
  refit(run, run.mode.state);
  return run;
}

test.each(MODULE_NAMES)('%s changes how the ship plays', (name) => {
  expect([fitted(), fitted(name)].map((run) => Boolean(EXPERIMENTS[name](run)))).toEqual([false, true]);
});

test('they combine: a drone’s shot sets fire to one enemy, whose death blows up the next', () => {
  const survivors = [['drone'], ['drone', 'thermite', 'detonator']].map((modules) => {
    const run = fitted(...modules);
    dummy(run, 0, 20, 4);
    const beyondTheDrone = dummy(run, 0, 25.5, 2);
    hold(run, 125);
    return !beyondTheDrone.body.removed;
  });
  expect(survivors).toEqual([true, false]);
});

test.each(WEAPON_NAMES)('all of them at once, with the %s, stay in step with a restored twin', (weapon) => {
  const run = atStop(12, 'powder', { weapon, players: 2 });
  run.mode.state.modules = [...MODULE_NAMES];
  fly(run, ({ tick }) => tick >= 400);
  const twin = restore(snapshot(run));
  for (const each of [run, twin]) fly(each, ({ tick }) => tick >= 700);
  expect(snapshot(twin)).toEqual(snapshot(run));
});

describe('the pick', () => {
  test('is one of three from different groups, and only one', () => {
    const run = docked();
    const { state } = run.mode;
    const [first, second] = state.offer;
    expect(new Set(state.offer.map(groupOf)).size).toBe(3);
    for (const choice of ['pick:nothing', `pick:${second}`, `pick:${first}`]) choose(run, choice);
    expect([state.modules, state.offer]).toEqual([[second], []]);
  });

  test('waits through a look at the map, and a script that never makes it still gets through', () => {
    const run = docked();
    for (const choice of ['launch', 'dock']) choose(run, choice);
    expect(run.mode.state.offer).toHaveLength(3);
    for (const choice of ['buy:bombs', 'launch', 'lane:0']) choose(run, choice);
    expect(run.mode.state).toMatchObject({ phase: 'flight', completed: 1, modules: [], offer: [] });
  });

  test('never has what is fitted, has at least 24 to draw on, and has the rest once their relics are found', () => {
    const offered = (knownRelics) => {
      const run = fitted('drone');
      run.mode.state.knownRelics = knownRelics;
      return new Set(seeds(300).flatMap(() => drawOffer(run, run.mode.state)));
    };
    expect([offered([]).size, offered(RELIC_NAMES).size, offered([]).has('drone')]).toEqual([24, 31, false]);
  });

  test('can be made again after a return to the checkpoint', () => {
    const run = docked();
    const { offer } = run.mode.state;
    for (const choice of [`pick:${offer[0]}`, 'launch', 'lane:0']) choose(run, choice);
    lose(run, run.mode.state);
    choose(run, 'checkpoint');
    expect(run.mode.state).toMatchObject({ phase: 'dock', modules: [], offer });
  });
});

test('the dock suggests a repair to a damaged ship, and what can be paid for before what cannot', () => {
  const run = docked();
  const { state } = run.mode;
  state.coins = 95;
  const isAffordable = (id) =>
    canBuy(
      state,
      shopItems(run, state).find((item) => item.id === id),
    );
  expect(suggestions(run, state).slice(0, 3).every(isAffordable)).toBe(true);
  expect(suggestions(run, state)).not.toContain('repair');
  run.ships[0].health = 50;
  expect(suggestions(run, state)[0]).toBe('repair');
});

test.each(['bombs', 'repairKits'])(
  'the dock suggests %s before what is too dear only to a ship that has none',
  (id) => {
    const run = docked();
    const { state } = run.mode;
    state.coins = shopItems(run, state).find((item) => item.id === id).price;
    const tooDear = shopItems(run, state).find((item) => item.wanted && !canBuy(state, item));
    const comesFirstWith = (owned) => {
      state.inventory[id] = owned;
      const order = suggestions(run, state);
      expect(order).toContain(id);
      return order.indexOf(id) < order.indexOf(tooDear.id);
    };
    expect([0, 1].map(comesFirstWith)).toEqual([true, false]);
  },
);
