import type { Texture } from 'three';
import { Group } from 'three';
import type { Point } from '../../math/wrap';
import { wrap } from '../../math/wrap';
import type { Shading } from '../materials/shading';
import { moonOf, Planet } from './planet';
import { hazeOf, seedOf, skyAt } from './skies';
import type { SkyFrame } from './sky-baker';

/** The planet is nearer than the nebula, and sways this many times as far; the moon is between them. */
const SWAY = [3, 1.5];

export interface PlanetView {
  /** Below 1 while one sky gives way to another, and the planets slide out of the picture or into it. */
  presence: number;
  /** The planet's height in a panorama. */
  horizon: number;
  /** Painted into the sky, they sway only as it does. */
  arePainted: boolean;
}

/** A sky's planet and its moon. */
export class Planets {
  readonly object = new Group();
  readonly both: Planet[];
  private dressed = -1;

  constructor(
    private readonly shading: Shading,
    private readonly frame: SkyFrame,
    terrain: Texture,
  ) {
    this.both = [72, 44].map((sides) => new Planet(shading, frame, terrain, sides));
    this.object.add(...this.both.map(({ object }) => object));
  }

  /** After a change of look, or of which of their parts are shown. */
  undress(): void {
    this.dressed = -1;
  }

  /** `screen` is half the screen's size, which the frame's own does not hold while they are being painted. */
  arrange(index: number, screen: Point, { presence, horizon, arePainted }: PlanetView): void {
    const sky = skyAt(index);
    const { cover, sway } = this.frame;
    if (index !== this.dressed) {
      this.both[0].dress(sky.planet, seedOf(index));
      this.both[1].dress(moonOf(sky), seedOf(index + 1));
      this.shading.frame.haze.value
        .copy(hazeOf(sky))
        .multiply(this.shading.color('skyTint'))
        .multiplyScalar(this.shading.look.nebula);
      this.dressed = index;
    }
    for (let behind = 0; behind < this.both.length; behind++) {
      const { place, object } = this.both[behind];
      const { 0: x, 1: y, 2: size } = behind > 0 ? sky.moon : sky.planet.at;
      const radius = size * this.shading.look.planetSize;
      const away = 1 + (1 - presence) * 2.6;
      const swayed = arePainted ? 1 : SWAY[behind];
      // In a panorama the moon is on the other side of the sky, so that there is something to steer by either way.
      const along = behind > 0 ? cover.value.x * 0.85 : x * screen.x * 0.8;
      const rise = behind > 0 ? 0.25 : 0.1 - radius * 0.25;
      if (sway.value.z > 0)
        place.set(wrap(along - sway.value.x, cover.value.x * 2), horizon + rise, radius * presence * 0.75, behind);
      else
        place.set(
          x * screen.x * away - sway.value.x * swayed,
          y * screen.y * away - sway.value.y * swayed,
          radius,
          behind,
        );
      object.visible = radius > 0;
    }
  }
}
