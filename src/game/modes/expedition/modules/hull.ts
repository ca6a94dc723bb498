import { TAU } from '../../../../math/trig';
import type { Point } from '../../../../math/wrap';
import { distance } from '../../../../math/wrap';
import type { Ship } from '../../../entities/ship';
import { hurt } from '../../../systems/damage';
import { beyond, nearest } from '../../../systems/places';
import { zap } from '../../../systems/rays';
import { TICK_SECONDS, ticks } from '../../../time';
import type { Orbiter } from '../../view';
import { announce } from '../state';
import type { Module } from './module';
import { bolt, burst, chargeOf, seeker, setCharge, shootFrom } from './module';
import type { ModuleIn } from './names';

const DRONE = { out: 4.2, rate: 1.6, every: 30, range: 24, damage: 1 };
const HALO = { blades: 3, out: 6, rate: -3.2, every: 6, reach: 1.5, damage: 1.5 };
const INTERCEPTOR = { range: 7, recharge: ticks(1.6) };
const REPULSOR = { radius: 17, damage: 1, cost: 0.2 };
const EMBER = { kind: 'ember', speed: 9, seconds: 1.1, damage: 1, pierce: 2, homing: 0, every: 7 };
const PARTING_GIFT = { radius: 24, damage: 6, recharge: 0.6 };
const SPITE = { shots: 14, damage: 2 };
const PHOENIX = { share: 0.35, cover: ticks(2.5), blast: { radius: 26, damage: 8 } };

function orbit(model: string, { out, rate }: { out: number; rate: number }, tick: number, count = 1): Orbiter[] {
  return Array.from({ length: count }, (_, nth) => ({
    model,
    out,
    rate,
    angle: tick * TICK_SECONDS * rate + (nth * TAU) / count,
  }));
}

const spotOf = ({ body }: Ship, { angle, out }: Orbiter): Point => beyond(body.position, angle, out);

export const HULL_MODULES: Record<ModuleIn<'hull'>, Module> = {
  drone: {
    orbiters: (tick) => orbit('drone', DRONE, tick),
    tick(context) {
      const { tick } = context.run;
      if (tick % DRONE.every === 0) shootFrom(context, spotOf(context.ship, orbit('drone', DRONE, tick)[0]), DRONE);
    },
  },
  halo: {
    orbiters: (tick) => orbit('blade', HALO, tick, HALO.blades),
    tick({ run, ship, spec }) {
      if (run.tick % HALO.every !== 0) return;
      for (const blade of orbit('blade', HALO, run.tick, HALO.blades)) {
        const spot = spotOf(ship, blade);
        for (const target of [...run.enemies, ...run.rocks.filter(({ size }) => size === 0)])
          if (
            target.hurled === 0 &&
            distance(spot, target.body.position, run.plane.size) < target.body.radius + HALO.reach
          )
            hurt(run, target, { damage: HALO.damage * spec.power, player: ship.player });
      }
    },
  },
  interceptor: {
    tick(context) {
      const { run, ship } = context;
      const { position } = ship.body;
      const wait = Math.max(0, chargeOf(context) - 1);
      const hostile = wait === 0 ? run.shots.filter(({ player }) => player === null) : [];
      const shot = nearest(run, hostile, { to: position, within: INTERCEPTOR.range });
      setCharge(context, shot ? INTERCEPTOR.recharge : wait);
      if (!shot) return;
      zap(run, ship.player, position, shot.body.position);
      run.plane.remove(shot.body);
    },
  },
  mirror: {
    fit(ship) {
      ship.reflects = true;
    },
  },
  repulsor: {
    tick(context) {
      const { run, ship } = context;
      const wasRaised = chargeOf(context) > 0;
      setCharge(context, Number(ship.shielding));
      if (!ship.shielding || wasRaised || ship.shield < REPULSOR.cost) return;
      ship.shield -= REPULSOR.cost;
      burst(context, ship.body.position, REPULSOR);
      for (const shot of run.shots)
        if (shot.player === null && distance(shot.body.position, ship.body.position, run.plane.size) < REPULSOR.radius)
          run.plane.remove(shot.body);
    },
  },
  afterburner: {
    tick(context) {
      const { run, ship } = context;
      const angle = ship.angle + Math.PI;
      if (ship.thrust > 0 && run.tick % EMBER.every === 0)
        bolt(context, {
          ...EMBER,
          from: beyond(ship.body.position, angle, 2),
          angle: angle + run.random.spread(0.4),
          past: ship.id,
        });
    },
  },
  partingGift: {
    fit(ship) {
      ship.jumpRecharge *= PARTING_GIFT.recharge;
    },
    tick(context) {
      if (context.ship.jumpRecharge === ticks(context.spec.jumpRecharge))
        burst(context, context.ship.body.position, PARTING_GIFT);
    },
  },
  spite: {
    on: {
      shipHurt(context, from) {
        for (let nth = 0; nth < SPITE.shots; nth++)
          bolt(context, { from, angle: (nth * TAU) / SPITE.shots, damage: SPITE.damage });
      },
    },
  },
  phoenix: {
    onFatalHit(context) {
      const { run, ship } = context;
      if (chargeOf(context) > 0) return;
      setCharge(context, 1);
      ship.health = Math.ceil(ship.maxHealth * PHOENIX.share);
      ship.protection = PHOENIX.cover;
      burst(context, ship.body.position, PHOENIX.blast);
      announce(run, { id: 'spared' });
    },
  },
  mint: {
    on: {
      collected(context, { kind }) {
        if (kind !== 'coin' && kind !== 'ore') return;
        for (const side of [-0.6, 0.6]) seeker(context, context.ship.angle + side);
      },
    },
  },
};
