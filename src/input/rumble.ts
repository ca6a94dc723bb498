import type { GameEvent } from '../game/events';
import type { Viewpoint } from '../game/viewpoint';

const RUMBLES: Partial<Record<GameEvent['type'], [strength: number, milliseconds: number]>> = {
  shipDestroyed: [1, 550],
  shipHurt: [0.7, 220],
  shieldStruck: [0.35, 110],
  shotFired: [0.08, 35],
  hooked: [0.4, 70],
  thrown: [0.75, 160],
  slung: [0.5, 140],
  chained: [0.25, 50],
  caught: [0.9, 140],
  fumbled: [0.2, 120],
  ropeCut: [0.5, 90],
  shoved: [0.45, 90],
  grazed: [0.2, 60],
};
/** A steady rumble in proportion to the rope's strain, renewed every `ticks`. */
const ROPE_HUM = { strength: 0.3, ticks: 8, milliseconds: 150 };

export type Rumble = (seat: number, strength: number, milliseconds: number) => void;

export function rumbleFor({ run, ships }: Viewpoint, rumble: Rumble, events = run.events): void {
  for (let seat = 0; seat < ships.length; seat++) {
    const { player, grip } = ships[seat];
    if (grip && grip.age % ROPE_HUM.ticks === 0) rumble(seat, grip.strain * ROPE_HUM.strength, ROPE_HUM.milliseconds);
    for (const event of events) {
      const pattern = RUMBLES[event.type];
      if (pattern && 'player' in event && event.player === player) rumble(seat, ...pattern);
    }
  }
}
