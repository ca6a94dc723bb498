import type { Enemy } from '../../../entities/enemy';
import type { Ship } from '../../../entities/ship';
import { isArmoured } from '../../../systems/armour';
import { bearing } from '../../../systems/places';
import { ticks } from '../../../time';
import { SHARD } from '../../../weapons/shrapnel';
import type { Module } from './module';
import { bolt, burst, enemyNear, isDue, seeker, shock } from './module';
import type { ModuleIn } from './names';

const RICOCHET_RANGE = 24;
const SPLINTERS = [-0.45, 0, 0.45];
const ARC = { every: 4, leaps: 3, range: 13, damage: 1.5 };
const DETONATION = { radius: 8.5, damage: 2 };
/** Enemies no larger than this radius do not detonate. */
const SMALLEST_CHARGE = 1;
const CHILL = ticks(2.2);
const BURN = { ticks: ticks(2.5), spread: 9 };
const EMPLACED = { speed: 5, quicker: 1.7 };
const HORNETS = { every: 4, splay: [-1.2, 0, 1.2] };

function ignite(enemy: Enemy, { player }: Ship): void {
  // A beaten boss stays the kill of whoever beat it.
  if (enemy.burning === 0 && enemy.dying === 0) enemy.creditedTo = player;
  enemy.burning ||= BURN.ticks;
}

export const GUN_MODULES: Record<ModuleIn<'guns'>, Module> = {
  ricochet: {
    onShotHit(context, { target }) {
      const { position, removed } = target.body;
      const next = removed && enemyNear(context.run, position, RICOCHET_RANGE);
      if (next)
        bolt(context, {
          from: position,
          angle: bearing(context.run, position, next.body.position),
          damage: 1.5,
          homing: 4,
          past: target.id,
        });
    },
  },
  splinter: {
    onShotHit(context, { kind, target, angle }) {
      if (target.type !== 'rock' || !target.body.removed || kind === SHARD) return;
      for (const side of SPLINTERS)
        bolt(context, {
          kind: SHARD,
          from: target.body.position,
          angle: angle + side,
          damage: 1,
          seconds: 0.35,
          past: target.id,
        });
    },
  },
  arc: {
    onShotHit(context, { target }) {
      if (!isDue(context, ARC.every)) return;
      const onShotHit = [target];
      for (let leap = 0; leap < ARC.leaps; leap++) {
        const from = onShotHit[leap].body.position;
        const next = enemyNear(context.run, from, ARC.range, onShotHit);
        if (!next) return;
        onShotHit.push(next);
        shock(context, from, next, ARC.damage);
      }
    },
  },
  detonator: {
    onKill(context, target) {
      if (target.type === 'enemy' && target.body.radius > SMALLEST_CHARGE)
        burst(context, target.body.position, DETONATION, target.chain);
    },
  },
  frost: {
    onShotHit(_, { target }) {
      if (target.type === 'enemy') target.chilled = Math.max(target.chilled, CHILL + (target.chilled % 2));
    },
  },
  thermite: {
    onShotHit({ run, ship }, { target }) {
      if (target.type === 'enemy' && !isArmoured(run, target)) ignite(target, ship);
    },
    onKill({ run, ship }, target) {
      const next = target.type === 'enemy' && target.burning > 0 && enemyNear(run, target.body.position, BURN.spread);
      if (next) ignite(next, ship);
    },
  },
  broadside: {
    fit(ship) {
      ship.sideGuns = true;
    },
  },
  emplacement: {
    fit(outfit, ship) {
      if (ship?.thrust !== 0 || ship.body.velocity.length() > EMPLACED.speed) return;
      outfit.holdGap /= EMPLACED.quicker;
      outfit.tapGap /= EMPLACED.quicker;
    },
  },
  hornets: {
    onKill(context, target) {
      if (target.type === 'enemy' && isDue(context, HORNETS.every))
        for (const side of HORNETS.splay) seeker(context, context.ship.angle + side);
    },
  },
};
