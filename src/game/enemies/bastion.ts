import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { brake, fireRing, reload, spin } from './moves';
import { growParts } from './parts';
import { TURRET } from './turret';

const TURRETS = 3;
const SPIN = 0.2;
const RING = { shots: 12, speed: 12 };
const RELOAD = 3.6;

/** A base that no gun can hurt. It takes thrown rocks, or its own turrets once they have been shot off. */
export const BASTION: EnemyKind<'bastion'> = {
  name: 'bastion',
  radius: 5.5,
  mass: 6000,
  health: 38,
  points: 1500,
  build: 'solid',
  warning: ticks(1),
  range: 32,
  armour: 'always',
  scrap: [2, 1, 1],
  steer(run, bastion) {
    if (bastion.age === 1) growParts(run, bastion, TURRETS, { kind: TURRET, mount: 0, out: 1.25 });
    spin(bastion, SPIN);
    brake(bastion, 2);
    if (bastion.cooldown > 0) return;
    fireRing(run, bastion, RING);
    reload(bastion, RELOAD);
  },
};
