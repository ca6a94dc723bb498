import { BackSide, type BufferGeometry, Group, IcosahedronGeometry, type Mesh } from 'three';
import { mergeVertices } from 'three/addons/utils/BufferGeometryUtils.js';
import type { ReadonlyRock } from '../../game/entities/rock';
import { TICK_SECONDS } from '../../game/time';
import { hash } from '../../math/random';
import type { Shading } from '../materials/shading';
import { Instances, uncullable } from '../scene/batch';
import type { Frame } from '../scene/frame';
import { drawnX, drawnY } from '../scene/interpolation';
import { ROCK_LOOKS } from './rock-looks';
import { bakeRockShapes, SHAPE_SIZE } from './rock-shapes';

/** Meshes from coarse to fine: the subdivision of each, and the radius in pixels from which it is used. */
const LEVELS = [
  { subdivision: 1, from: 0 },
  { subdivision: 2, from: 11 },
  { subdivision: 4, from: 22 },
  { subdivision: 9, from: 50 },
];
const CAPACITY = 3000;
const ARRIVAL_SECONDS = 0.45;
/** The tallest peak of any shape, over the hit radius. */
const OVERHANG = 1.3;

function ball(subdivision: number): BufferGeometry {
  return mergeVertices(new IcosahedronGeometry(1, subdivision).deleteAttribute('normal').deleteAttribute('uv'));
}

/** Every rock in view, in one draw call for each level of detail. */
export class Rocks {
  readonly object = new Group();
  readonly levels: Instances[];
  readonly outlines: Mesh[];

  constructor(private readonly shading: Shading) {
    const uniforms = { shapes: { value: bakeRockShapes() } };
    const defines = { SHAPE_SIZE: SHAPE_SIZE.toFixed(1) };
    const material = shading.material('rock', 'rock', { uniforms, defines });
    // The inside of a slightly larger copy shows as a line around the rock.
    const outline = shading.material('rock', 'outline', {
      uniforms,
      defines: { ...defines, OUTLINE: 1 },
      side: BackSide,
    });
    this.levels = LEVELS.map(
      ({ subdivision }) => new Instances(ball(subdivision), material, ['place', 'state', 'surface', 'veins'], CAPACITY),
    );
    this.outlines = this.levels.map(({ mesh }) => uncullable(mesh.geometry, outline));
    this.levels.forEach(({ mesh }, at) => {
      this.object.add(mesh.add(this.outlines[at]));
    });
  }

  draw(frame: Frame): void {
    const { run, viewport, alpha } = frame;
    for (const rock of run.rocks) {
      const count = viewport.images(drawnX(rock, alpha), drawnY(rock, alpha), rock.body.radius * OVERHANG);
      for (let image = 0; image < count; image++) this.place(frame, rock, image);
    }
    for (const level of this.levels) level.commit();
    for (const outline of this.outlines) outline.visible = this.shading.look.outlineWidth > 0;
  }

  private place(frame: Frame, rock: ReadonlyRock, image: number): void {
    const { viewport, time } = frame;
    const { layers, tint, gloss, veins, spread, heat } = ROCK_LOOKS[rock.kind];
    const x = viewport.imageX[image];
    const y = viewport.imageY[image];
    const age = time - rock.born * TICK_SECONDS;
    const growing = rock.fragment || rock.born === 0 ? 0 : Math.min(1, Math.max(0, 1 - age / ARRIVAL_SECONDS));
    const radius = rock.body.radius * viewport.imageScale[image] * (1 - growing * growing);
    const pixels = radius * frame.pixelsPerUnit(x, y);
    let level = LEVELS.length - 1;
    // Unlit, a rock is only its outline, and a coarse mesh gives it corners.
    const seen = this.shading.look.surfaceLight === 0 ? 0 : pixels * frame.tier.detail;
    while (LEVELS[level].from > seen) level--;
    const warmth = rock.fragment ? Math.min(1, Math.max(0, 1 - age / this.shading.look.emberSeconds)) : 0;
    const { data } = this.levels[level];
    const at = this.levels[level].next();
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = radius;
    data[at + 3] = layers.first + (rock.id % layers.count);
    data[at + 4] = hash(rock.id, 0);
    data[at + 5] = warmth * warmth * heat;
    data[at + 6] = rock.fuse > 0 ? 0.8 : frame.hitFlashes.flash(rock.id, time);
    data[at + 7] = Math.max(0, Math.log2(SHAPE_SIZE / (4.2 * pixels + 1)));
    tint.toArray(data, at + 8);
    data[at + 11] = gloss;
    veins.toArray(data, at + 12);
    data[at + 15] = spread;
  }
}
