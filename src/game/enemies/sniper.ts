import { ticks } from '../time';
import { firePlasma } from '../weapons/plasma';
import type { EnemyKind } from './kind';
import { brake, isWarning, reload, sightPrey, standOff, trackAim, turnTo } from './moves';

const LURKING = { range: 21, circling: 0.5, speed: 9, grip: 1.6 };
const AIMING_GRIP = 4;
const TURN = 4;
/** The warning line follows the ship until this many ticks before the shot. */
const LOCK = ticks(0.65);
const NEEDLE = { kind: 'needle', speed: 85, seconds: 0.65 } as const;
const RELOAD = 2.4;

/** Keeps its distance, and draws a long line that a very quick shot follows. A rock is cover from it. */
export const SNIPER: EnemyKind<'sniper'> = {
  name: 'sniper',
  radius: 1.6,
  mass: 3,
  health: 3,
  points: 350,
  build: 'solid',
  warning: ticks(1.5),
  range: 32,
  signs: { reach: 52, isSudden: true },
  steer(run, sniper) {
    const prey = sightPrey(run, sniper);
    trackAim(run, sniper, LOCK);
    if (isWarning(sniper)) brake(sniper, AIMING_GRIP);
    else standOff(sniper, prey, LURKING);
    turnTo(sniper, isWarning(sniper) ? sniper.aim : prey.bearing, TURN);
    if (sniper.cooldown > 0) return;
    firePlasma(run, sniper, { ...NEEDLE, angle: sniper.aim });
    reload(sniper, RELOAD);
  },
};
