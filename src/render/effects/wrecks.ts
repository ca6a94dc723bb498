import type { Color } from 'three';
import type { Motion } from '../../math/wrap';
import { WRECK_SECONDS } from '../models/models';

import type { Frame } from '../scene/frame';

interface Wreck {
  model: string;
  motion: Motion;
  heading: number;
  accent: Color;
  born: number;
}

export class Wrecks {
  private wrecks: Wreck[] = [];

  add(wreck: Wreck): void {
    this.wrecks = [...this.wrecks.filter(({ born }) => wreck.born - born < WRECK_SECONDS), wreck];
  }

  clear(): void {
    this.wrecks = [];
  }

  draw({ time, viewport, models }: Frame): void {
    for (const { model, motion, heading, accent, born } of this.wrecks) {
      const broken = Math.max(1e-3, time - born);
      if (broken >= WRECK_SECONDS) continue;
      const coast = (1 - Math.exp(-broken)) * 0.5;
      viewport.each(motion.x + motion.vx * coast, motion.y + motion.vy * coast, 10, (x, y, scale) => {
        models.add(model, x, y, { scale: motion.radius * scale, heading, accent, broken });
      });
    }
  }
}
