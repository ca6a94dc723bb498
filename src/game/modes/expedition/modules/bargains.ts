import { heal } from '../../../systems/lives';
import { drop } from '../../../systems/pickups';
import { polar } from '../../../systems/places';
import { ticks } from '../../../time';
import { isRewarded } from '../overtime';
import type { Module } from './module';
import { isDue } from './module';
import type { ModuleIn } from './names';

// Modules that each come with a drawback.

const GLASS = { damage: 1.6, pierce: 2, health: 0.6 };
const LEECH = { every: 2, health: 1, drainTicks: ticks(3), floor: 0.5 };
const GREED = { chance: 0.14, spilt: 4 };
const BERSERK = 1.5;
const BLUNDERBUSS = { barrels: 2, range: 0.6, kick: 8 };

export const BARGAIN_MODULES: Record<ModuleIn<'bargains'>, Module> = {
  glass: {
    fit(ship) {
      ship.damage *= GLASS.damage;
      ship.pierce += GLASS.pierce;
      ship.maxHealth = Math.round(ship.maxHealth * GLASS.health);
    },
  },
  leech: {
    onKill(context, target) {
      if (target.type === 'enemy' && isDue(context, LEECH.every)) heal(context.ship, LEECH.health * 2);
    },
    tick({ run, ship }) {
      if (run.tick % LEECH.drainTicks === 0 && ship.health > ship.maxHealth * LEECH.floor) ship.health -= LEECH.health;
    },
  },
  greed: {
    onKill({ run, state }, target) {
      if (target.type === 'enemy' && isRewarded(state, target) && run.random.chance(GREED.chance))
        drop(run, { kind: 'coin', at: target.body.position });
    },
    on: {
      shipHurt({ state }) {
        state.coins = Math.max(0, state.coins - GREED.spilt);
      },
    },
  },
  berserk: {
    fit(outfit, ship) {
      const fury = 1 + BERSERK * (ship ? 1 - ship.health / ship.maxHealth : 0);
      outfit.holdGap /= fury;
      outfit.tapGap /= fury;
      outfit.shieldSeconds /= 2;
    },
  },
  blunderbuss: {
    fit(ship) {
      ship.barrels += BLUNDERBUSS.barrels;
      ship.shotLife *= BLUNDERBUSS.range;
    },
    on: {
      shotFired({ ship, spec }, { kind, angle }) {
        const { x, y } = polar(angle, -BLUNDERBUSS.kick * spec.holdGap);
        if (kind === spec.weapon) ship.body.accelerate(x, y);
      },
    },
  },
};
