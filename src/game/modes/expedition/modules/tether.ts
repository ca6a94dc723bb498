import { clamp } from '../../../../math/scalar';
import { atan2, length, wrapAngle } from '../../../../math/trig';
import { isThrownByPlayer } from '../../../entities';
import type { Enemy } from '../../../entities/enemy';
import type { Rock } from '../../../entities/rock';
import { LARGE, ROCK_KINDS } from '../../../entities/rock';
import type { Structure } from '../../../entities/structure';
import { emit } from '../../../events';
import { hurl } from '../../../systems/bodies';
import { heal } from '../../../systems/lives';
import { solidById } from '../../../systems/lookup';
import { bearing, beyond, nearest, polar } from '../../../systems/places';
import { addRock } from '../../../systems/spawn';
import { FLIGHT } from '../../../tether/grip';
import { isAnchor } from '../../../tether/loads';
import { TICK_SECONDS, ticks } from '../../../time';
import type { Module, ModuleContext } from './module';
import { burst, chargeOf, enemyNear, setCharge, shock, shootFrom } from './module';
import type { ModuleIn } from './names';

const WARHEAD = { radius: 15, damage: 5 };
const LIVEWIRE = { every: 20, range: 12, damage: 1.5 };
const ECHO = { splay: [-0.3, 0.3], out: 5 };
const PRINTER = { out: 8, delay: ticks(4) };
const OUTRIDER = { every: 12, range: 26, damage: 1 };
const TITHE = { health: 2, shield: 0.08 };
const SHEPHERD = { range: 26, turn: 2.6 };

function loadOf({ run, ship }: ModuleContext): Rock | Enemy | Structure | undefined {
  return ship.grip ? solidById(run, ship.grip.target) : undefined;
}

export const TETHER_MODULES: Record<ModuleIn<'tether'>, Module> = {
  warhead: {
    on: {
      chained(context, event) {
        const chain = context.run.chains.findLast(({ player }) => player === event.player);
        if (event.count === 1) burst(context, event, WARHEAD, chain?.id);
      },
    },
  },
  livewire: {
    tick(context) {
      const load = context.run.tick % LIVEWIRE.every === 0 && loadOf(context);
      const target = load && enemyNear(context.run, load.body.position, LIVEWIRE.range + load.body.radius, [load]);
      if (load && target) shock(context, load.body.position, target, LIVEWIRE.damage);
    },
  },
  echo: {
    on: {
      thrown({ run, ship }, { x, y, vx, vy, radius }) {
        const chain = run.chains.findLast(({ player }) => player === ship.player);
        for (const side of ECHO.splay) {
          const angle = atan2(vy, vx) + side;
          const at = beyond({ x, y }, angle + Math.sign(side), radius + ECHO.out / 2);
          const twin = addRock(run, { kind: 'ice', size: 1, at, velocity: polar(angle, length(vx, vy)) });
          hurl(twin, { player: ship.player, chain: chain?.id ?? ship.id }, FLIGHT);
        }
      },
    },
  },
  forge: {
    on: {
      hooked(context) {
        const { run, ship } = context;
        const load = loadOf(context);
        if (!ship.grip || load?.type !== 'rock' || isAnchor(load.body) || load.size === LARGE) return;
        if (load.kind === 'scrap' || ROCK_KINDS[load.kind].blast > 0) return;
        const { position: at, velocity } = load.body;
        const slab = addRock(run, { kind: 'scrap', size: LARGE, at, velocity });
        slab.fragment = true;
        hurl(slab, { player: ship.player, chain: ship.id }, load.hurled);
        run.plane.remove(load.body);
        ship.grip.target = slab.id;
      },
    },
  },
  printer: {
    tick(context, input) {
      const { run, ship } = context;
      const wait = Math.max(0, chargeOf(context) - 1);
      const prints = wait === 0 && input.tether && !ship.grip && ship.rewinding === 0;
      setCharge(context, prints ? PRINTER.delay : wait);
      if (!prints) return;
      const at = beyond(ship.body.position, ship.angle, PRINTER.out);
      ship.mark = addRock(run, { kind: 'volatile', size: 1, at, velocity: ship.body.velocity }).id;
      emit(run, { type: 'warped', arriving: true, ...at });
    },
  },
  outrider: {
    tick(context) {
      const load = context.run.tick % OUTRIDER.every === 0 && loadOf(context);
      if (load) shootFrom(context, load.body.position, OUTRIDER);
    },
  },
  tithe: {
    onKill({ ship }, target) {
      if (target.chain === 0) return;
      ship.shield = Math.min(1, ship.shield + TITHE.shield);
      if (target.type === 'enemy') heal(ship, TITHE.health);
    },
  },
  shepherd: {
    tick({ run, ship }) {
      for (const chain of run.chains) {
        const load = chain.player === ship.player ? solidById(run, chain.load) : undefined;
        if (!load || !isThrownByPlayer(load)) continue;
        const { position, velocity } = load.body;
        const heading = atan2(velocity.y, velocity.x);
        const others = run.enemies.filter((enemy) => enemy.hurled === 0);
        const target = nearest(run, others, {
          to: beyond(position, heading, SHEPHERD.range / 3),
          within: SHEPHERD.range,
        });
        const maxTurn = SHEPHERD.turn * TICK_SECONDS;
        const turn = target
          ? clamp(wrapAngle(bearing(run, position, target.body.position) - heading), -maxTurn, maxTurn)
          : 0;
        const { x, y } = polar(heading + turn, velocity.length());
        velocity.set(x, y, 0);
      }
    },
  },
};
