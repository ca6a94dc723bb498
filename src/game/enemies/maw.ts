import { TAU } from '../../math/trig';
import { distance } from '../../math/wrap';
import type { Enemy } from '../entities/enemy';
import { rosette } from '../entities/lobes';
import { ROCK_RADII } from '../entities/rock';
import type { Run } from '../run';
import { hurl } from '../systems/bodies';
import { NO_CREDIT } from '../systems/credit';
import { destroy } from '../systems/damage';
import { pull } from '../systems/gravity';
import { beyond, polar } from '../systems/places';
import { addRock, release } from '../systems/spawn';
import { ticks } from '../time';
import { growArms } from './arm';
import { BOSS_RANGE, entersPhase, fireSpiral } from './boss-moves';
import type { EnemyKind } from './kind';
import { MITE } from './mite';
import { fireLances, hasRoom, lockAim, reload, sightPrey, spin, standOff, ticksSinceAttack } from './moves';
import { growParts } from './parts';
import { PYLON } from './pylon';

const FLAIL = {
  arms: 3,
  vertebrae: 4,
  spin: 0.42,
  spokes: 5,
  wait: 3.4,
  pace: { range: 30, circling: 0, speed: 3, grip: 0.8 },
};
const INHALE = {
  pylons: 4,
  spin: -0.3,
  pull: { strength: 1.1, range: 62 },
  rocks: 3,
  splay: 0.42,
  speed: 24,
  wait: 2.4,
};
const HUNT = {
  arms: 2,
  vertebrae: 6,
  spin: 0.55,
  mites: 7,
  maxEnemies: 16,
  wait: 4.4,
  firing: ticks(2.2),
  spiral: { arms: 4, every: 15, speed: 13 },
  pace: { range: 27, circling: 0.6, speed: 7, grip: 0.8 },
};
const LANCE = { shots: 4, speed: 22 };
const SPAT_FLIGHT = ticks(1.5);

/** Phase 1: spins its arms, and fires down spokes between them. */
function flail(run: Run, maw: Enemy): void {
  spin(maw, FLAIL.spin);
  standOff(maw, sightPrey(run, maw), FLAIL.pace);
  lockAim(run, maw, FLAIL.spokes);
  if (maw.cooldown > 0) return;
  fireLances(run, maw, LANCE);
  reload(maw, FLAIL.wait);
}

/** Phase 2: drags everything in, and spits out volatile rocks. */
function inhale(run: Run, maw: Enemy): void {
  const { position, radius } = maw.body;
  spin(maw, INHALE.spin);
  standOff(maw, sightPrey(run, maw), FLAIL.pace);
  pull(run, position, INHALE.pull);
  for (const rock of run.rocks)
    if (
      rock.hurled === 0 &&
      !rock.body.removed &&
      distance(position, rock.body.position, run.plane.size) < radius * 1.3 + rock.body.radius
    )
      destroy(run, rock, null);
  lockAim(run, maw);
  if (maw.cooldown > 0) return;
  for (let nth = 0; nth < INHALE.rocks; nth++) {
    const angle = maw.aim + (nth - (INHALE.rocks - 1) / 2) * INHALE.splay;
    const at = beyond(position, angle, radius * 1.5 + ROCK_RADII[1]);
    hurl(addRock(run, { kind: 'volatile', size: 1, at, velocity: polar(angle, INHALE.speed) }), NO_CREDIT, SPAT_FLIGHT);
  }
  reload(maw, INHALE.wait);
}

/** Phase 3: chases the ship with two long arms, fires a spiral of shots, and releases mites. */
function hunt(run: Run, maw: Enemy): void {
  spin(maw, HUNT.spin);
  standOff(maw, sightPrey(run, maw), HUNT.pace);
  if (ticksSinceAttack(maw, HUNT.wait) < HUNT.firing) fireSpiral(run, maw, HUNT.spiral);
  if (maw.cooldown > 0) return;
  if (hasRoom(run, HUNT.maxEnemies))
    for (let nth = 0; nth < HUNT.mites; nth++)
      release(run, maw, { kind: MITE, angle: (nth * TAU) / HUNT.mites, speed: 18 });
  reload(maw, HUNT.wait);
}

/** A gravity well with teeth and jointed arms. It is safe from guns while it has an arm or a pylon. */
export const MAW: EnemyKind<'maw'> = {
  name: 'maw',
  radius: 10,
  lobes: rosette({ hub: 1.08, count: 6, out: 1.2, radius: 0.25, first: 0.05 }),
  mass: 5000,
  health: 1150,
  points: 15_000,
  build: 'solid',
  warning: ticks(1.2),
  range: BOSS_RANGE,
  armour: 'withParts',
  scrap: [2, 1, 2, 1, 2],
  isBoss: true,
  signs: { pulls: true, halfWidth: ({ phase }) => (phase === 2 ? ROCK_RADII[1] : 0) },
  steer(run, maw) {
    if (entersPhase(run, maw)) {
      if (maw.phase === 2) growParts(run, maw, INHALE.pylons, { kind: PYLON, mount: 0, out: 1.85 });
      else growArms(run, maw, maw.phase === 1 ? FLAIL : HUNT);
    }
    [flail, inhale, hunt][maw.phase - 1](run, maw);
  },
};
