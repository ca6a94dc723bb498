import type { Texture } from 'three';
import { Color, Group, IcosahedronGeometry, OctahedronGeometry, PlaneGeometry, Vector2, Vector3, Vector4 } from 'three';
import { Random } from '../../math/random';
import { wrap } from '../../math/wrap';
import type { Shading } from '../materials/shading';
import { MergedBatch, welded } from '../scene/batch';
import type { Frame } from '../scene/frame';
import { spriteMaterial } from '../scene/sprites';
import type { Sky } from './skies';

/** The scenery repeats over this much along the belt and across it. */
const REPEAT = { along: 300, across: 150 };
/** Limits that keep each piece of scenery a fraction of the smallest rock's size on screen. */
export const BELT = { nearest: 46, middle: 72, largest: 0.72 };
const STONES = 2200;
/** A stone below this share of the largest is grit. */
const GRIT = 0.45;
const MOTES = 420;
const WISPS = 7;
/** The wreck's home as shares of the repeat. On screen it is far larger and dimmer than anything that flies. */
const DERELICT = { along: -0.2, across: 0.03, depth: 115, size: 48, haze: 0.72 };

/** Bell-shaped, within ±1. */
const clustered = (random: Random): number => (random.spread(1) + random.spread(1) + random.spread(1)) / 3;

/** What lies between the far sky and the camera, at real depths: a belt, wrecks and dust. None of it can be hit. */
export class Scenery {
  readonly object = new Group();
  private readonly stones: MergedBatch;
  /** The belt's stones that are a pixel or two across, and need few faces. */
  private readonly grit: MergedBatch;
  /** By a count of the belt's pieces: how many of those are stones and not grit. */
  private readonly stonesAmongFirst = [0];
  private readonly dust: MergedBatch;
  private readonly uniforms = {
    depths: { value: new Vector4() },
    belt: { value: new Vector2() },
    rush: { value: new Vector2() },
    beltColor: { value: new Color() },
    dustColor: { value: new Color() },
  };
  private readonly gaze = new Vector3();
  private readonly spot = new Vector2();
  private readonly colors = { belt: new Color(), dust: new Color() };
  private sky: Sky | undefined;

  constructor(
    private readonly shading: Shading,
    atlas: Texture,
  ) {
    const options = { uniforms: this.uniforms, defines: { BELT_REPEAT: `vec2(${REPEAT.along}, ${REPEAT.across})` } };
    const rock = shading.material('sky/belt', 'sky/belt', options);
    // A larger octahedron, since it fills less of its sphere.
    [this.stones, this.grit] = [new IcosahedronGeometry(), new OctahedronGeometry(1.2)].map(
      (shape) => new MergedBatch(welded(shape), rock, ['home'], STONES, 0),
    );
    const material = spriteMaterial(shading, 'sky/dust', atlas, { ...options, depthTest: true });
    this.dust = new MergedBatch(new PlaneGeometry(2, 2), material, ['home', 'kind'], MOTES + WISPS, 3);
    this.object.add(...this.copies.map(({ mesh }) => mesh));
    this.scatter(Random.seeded(8));
  }

  get copies(): MergedBatch[] {
    return [this.stones, this.grit, this.dust];
  }

  /** `presence` is below 1 while one sky gives way to another. */
  draw(frame: Frame, sky: Sky, presence: number): void {
    const { rig } = frame;
    const { look } = this.shading;
    const { depths, belt, rush, beltColor, dustColor } = this.uniforms;
    if (sky !== this.sky) this.dress(sky);
    // A look without a nebula wants a plain black field.
    const amount = look.scenery * Math.min(1, look.nebula) * presence;
    const tint = this.shading.color('skyTint');

    beltColor.value.copy(this.colors.belt).multiply(tint);
    dustColor.value.copy(this.colors.dust).multiply(tint).multiplyScalar(amount);
    belt.value.set(sky.belt.angle, sky.belt.length);
    rush.value.copy(rig.velocity);

    const { position } = rig.camera;
    const { spread, depth } = rig.sceneryScale;
    const { x, y, z } = this.gaze
      .set(0, rig.kind.hasHorizon ? -0.45 : 0, 0.5)
      .unproject(rig.camera)
      .sub(position);
    const reach = (position.z + BELT.middle * depth) / -z;
    depths.value.set(position.x + x * reach, position.y + y * reach, spread, depth);

    const { sceneryShare: share, hasExtras } = frame.tier;
    const shown = Math.min(STONES, Math.floor(STONES * share * amount));
    this.stones.commit(this.stonesAmongFirst[shown]);
    this.grit.commit(shown - this.stonesAmongFirst[shown]);
    // The wisps come last. They are left out where the belt is seen end on.
    const hasWisps = hasExtras && !rig.kind.hasHorizon && amount > 0;
    this.dust.commit(hasWisps ? MOTES + WISPS : Math.floor(MOTES * Math.min(1, share * 2) * amount));
    // Under a view that stands still it would lie across the sky's great sight for good, and be taken for an obstacle.
    if (amount > 0 && hasExtras && !this.shading.isVector && !rig.showsWholeField && !frame.style.hidesDecor)
      this.drawDerelict(frame, sky, amount);
  }

  private dress(sky: Sky): void {
    this.sky = sky;
    this.colors.belt.set(sky.belt.color);
    this.colors.dust.set(sky.belt.dust);
  }

  private drawDerelict({ models, time }: Frame, sky: Sky, amount: number): void {
    const { x, y, z: spread, w: deep } = this.uniforms.depths.value;
    const { along, across, depth, size, haze } = DERELICT;
    const origin = { x: 0, y: 0 };
    const [length, width] = [REPEAT.along * spread * 1.3, REPEAT.across * spread * 2];
    const seen = this.spot.set(x, y).add(this.shading.frame.shift.value).rotateAround(origin, -sky.belt.angle);
    const u = wrap(along / 1.3 + Math.sin(time * 0.012) * 0.05 - seen.x / length, 1);
    const w = wrap(across - seen.y / width, 1);
    const place = seen.set(u * length, w * width).rotateAround(origin, sky.belt.angle);
    models.add(sky.derelict, x + place.x, y + place.y, {
      z: -depth * deep,
      scale: size * spread * amount * Math.min(1, (0.5 - Math.max(Math.abs(u), Math.abs(w))) / 0.06),
      heading: 3.6 + time * 0.012,
      bank: 0.55 + Math.sin(time * 0.03) * 0.3,
      pitch: 0.25,
      accent: this.colors.belt,
      haze,
    });
  }

  private scatter(random: Random): void {
    for (let at = 0; at < STONES; at++) {
      const along = random.next();
      // A main band that thickens and thins, and a fainter one further down.
      const isDeep = at % 4 === 3;
      const across = (isDeep ? 0.3 : 0) + clustered(random) * (0.13 + 0.05 * Math.sin(along * 6 * Math.PI));
      const depth = isDeep ? random.range(95, 130) : BELT.middle + clustered(random) * (BELT.middle - BELT.nearest);
      // The first are the largest, because a lower tier draws only the first.
      const isEarly = at < STONES / 10;
      const radius = BELT.largest * (0.2 + 0.8 * random.next() ** (isEarly ? 1.4 : 5));
      const stones = this.stonesAmongFirst[at];
      const isGrit = !isEarly && radius < BELT.largest * GRIT;
      const copies = isGrit ? this.grit : this.stones;
      copies.values.set([along, across, depth, radius]);
      copies.write(isGrit ? at - stones : stones);
      this.stonesAmongFirst.push(stones + Number(!isGrit));
    }
    for (let at = 0; at < MOTES + WISPS; at++) {
      const height = at % 5 === 0 ? random.range(4, 26) : -random.range(2, 40);
      const mote = [random.next(), random.next(), height, height > 0 ? 0.2 : 0.14, height > 0 ? 0.16 : 0.5, 0];
      const wisp = [
        (at + random.next()) / WISPS,
        clustered(random) * 0.08,
        -BELT.middle - 12,
        random.range(15, 24),
        0.11,
        1,
      ];
      this.dust.values.set(at < MOTES ? mote : wisp);
      this.dust.write(at);
    }
  }
}
