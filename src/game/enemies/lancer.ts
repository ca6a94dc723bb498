import { TAU, wrapAngle } from '../../math/trig';
import type { Enemy, EnemyState } from '../entities/enemy';
import type { Run } from '../run';
import { partsOf } from '../systems/armour';
import { beyond, polar } from '../systems/places';
import { addRock, release } from '../systems/spawn';
import { ticks } from '../time';
import { firePlasma } from '../weapons/plasma';
import { BOSS_RANGE, entersPhase } from './boss-moves';
import { FIGHTER } from './fighter';
import type { EnemyKind } from './kind';
import { brake, dash, hasRoom, ignite, isWarning, lockAim, reload, sightPrey, standOff, turnTo } from './moves';
import { growPart } from './parts';
import { BARBICAN } from './plate';
import { REACTOR } from './reactor';
import { TURRET } from './turret';

const TRACKING_TURN = 0.7;
const AIMING_TURN = 2.6;
const COASTING_GRIP = 0.95;
const AIMING_GRIP = 4;
const CLOSING = { range: 34, circling: 0, speed: 10, grip: 1 };
const TURRETS = [-0.62, 0.62, -2.05, 2.05].map((mount) => ({ kind: TURRET, mount, out: 1.3 }));
const TAIL_PLATES = [-2.72, 2.72].map((mount) => ({ kind: BARBICAN, mount, out: 1.55 }));

const CHARGE = { speed: 48, stall: 4.6, between: 0.8 };
/** The ice that a charge leaves to either side of its tail. */
const WAKE = { behind: 1.7, splay: 0.35, speed: 5 };
const BROADSIDE = {
  range: 28,
  circling: 1,
  speed: 5,
  grip: 0.8,
  turn: 0.45,
  guns: 7,
  shotSpeed: 17,
  wait: 2.3,
  maxEnemies: 7,
};
const LANCE = { seconds: 2.2, wait: 0.8, turn: 0.26 };

/** In the last phase, each set of attacks is the lance and then two charges. */
const isLanceDue = ({ phase, attacks }: Readonly<EnemyState>): boolean => phase === 3 && attacks % 3 === 0;

function charge(run: Run, lancer: Enemy): void {
  const { aim, phase, attacks, body } = lancer;
  dash(lancer, CHARGE.speed);
  for (const side of [-WAKE.splay, WAKE.splay]) {
    const back = aim + Math.PI + side;
    addRock(run, {
      kind: 'ice',
      size: 1,
      at: beyond(body.position, back, body.radius * WAKE.behind),
      velocity: polar(back, WAKE.speed),
    });
  }
  reload(lancer, phase === 3 && attacks % 3 === 1 ? CHARGE.between : CHARGE.stall);
}

/** Phases 1 and 3: shows its path, charges down it, and stalls with its tail to the ship. */
function joust(run: Run, lancer: Enemy): void {
  const prey = sightPrey(run, lancer);
  lockAim(run, lancer);
  if (lancer.beam > 0) {
    turnTo(lancer, prey.bearing, LANCE.turn);
    lancer.aim = lancer.angle;
  } else if (isWarning(lancer)) turnTo(lancer, lancer.aim, AIMING_TURN);
  else if (lancer.cooldown < LANCER.warning + ticks(CHARGE.between)) turnTo(lancer, prey.bearing, TRACKING_TURN);
  if (lancer.cooldown === LANCER.warning + 1) standOff(lancer, prey, CLOSING);
  else brake(lancer, isWarning(lancer) ? AIMING_GRIP : COASTING_GRIP);
  if (lancer.cooldown > 0) return;
  if (isLanceDue(lancer)) ignite(lancer, LANCE);
  else charge(run, lancer);
}

/** Phase 2: circles the ship, fires walls of shots from both flanks, and launches fighters. */
function broadside(run: Run, lancer: Enemy): void {
  const { body } = lancer;
  turnTo(lancer, standOff(lancer, sightPrey(run, lancer), BROADSIDE), BROADSIDE.turn);
  lancer.aim = wrapAngle(lancer.angle + TAU / 4);
  lancer.lines = isWarning(lancer) ? 2 : 0;
  if (lancer.cooldown > 0) return;
  for (const angle of [lancer.aim, lancer.aim + Math.PI]) {
    for (let gun = 0; gun < BROADSIDE.guns; gun++) {
      const along = (2 * gun) / (BROADSIDE.guns - 1) - 1;
      const from = beyond(beyond(body.position, lancer.angle, along * body.radius), angle, body.radius * 1.1);
      firePlasma(run, lancer, { from, angle, speed: BROADSIDE.shotSpeed, seconds: 2.2 });
    }
    if (lancer.attacks % 3 === 0 && hasRoom(run, BROADSIDE.maxEnemies))
      release(run, lancer, { kind: FIGHTER, angle, speed: 16 });
  }
  reload(lancer, BROADSIDE.wait);
}

/** A dreadnought, armoured all over but for the reactor on its tail. */
export const LANCER: EnemyKind<'lancer'> = {
  name: 'lancer',
  radius: 12,
  lobes: [
    { x: -0.3, y: 0, radius: 0.62 },
    { x: 0.5, y: 0, radius: 0.36 },
    { x: 1.15, y: 0, radius: 0.26 },
    ...[-1, 1].flatMap((side) => [
      { x: -0.55, y: 0.85 * side, radius: 0.42 },
      { x: 0.15, y: 0.75 * side, radius: 0.32 },
      { x: 0.8, y: 0.72 * side, radius: 0.26 },
    ]),
  ],
  mass: 4000,
  health: 900,
  points: 8000,
  build: 'solid',
  warning: ticks(1.6),
  range: BOSS_RANGE,
  armour: 'always',
  // Getting behind the Lancer is hard, and a player who cannot should still win in the end.
  leak: 0.5,
  scrap: [2, 1, 2, 1, 2],
  isBoss: true,
  signs: { isSudden: true, halfWidth: (lancer, radius) => (isLanceDue(lancer) ? 0 : radius) },
  steer(run, lancer) {
    if (entersPhase(run, lancer))
      for (const part of [TURRETS.slice(0, 2), [...TURRETS.slice(2), ...TAIL_PLATES], TURRETS][lancer.phase - 1])
        growPart(run, lancer, part);
    // Regrow a missing reactor, which is the Lancer's only weak point.
    if (!partsOf(run, lancer).some(({ traits }) => traits.conducts))
      growPart(run, lancer, { kind: REACTOR, mount: Math.PI, out: 1.13 });
    (lancer.phase === 2 ? broadside : joust)(run, lancer);
  },
};
