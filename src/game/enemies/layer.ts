import { release } from '../systems/spawn';
import { ticks } from '../time';
import type { EnemyKind } from './kind';
import { MINE } from './mine';
import { hasRoom, reload, sightPrey, standOff, turnTo } from './moves';

const CIRCLING = { range: 18, circling: 1, speed: 13, grip: 1.8 };
const TURN = 2.5;
const MAX_ENEMIES = 24;
const RELOAD = 1.3;

/** Circles a ship, and fences it in with mines. */
export const LAYER: EnemyKind<'layer'> = {
  name: 'layer',
  radius: 2.2,
  mass: 12,
  health: 6,
  points: 500,
  build: 'solid',
  warning: ticks(0.6),
  range: 30,
  scrap: [1],
  steer(run, layer) {
    turnTo(layer, standOff(layer, sightPrey(run, layer), CIRCLING), TURN);
    if (layer.cooldown > 0) return;
    if (hasRoom(run, MAX_ENEMIES)) release(run, layer, { kind: MINE, angle: layer.angle + Math.PI, speed: 0 });
    reload(layer, RELOAD);
  },
};
