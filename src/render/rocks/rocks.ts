import type { Mesh } from 'three';
import { Group } from 'three';
import type { ReadonlyRock, RockKindName } from '../../game/entities/rock';
import { ROCK_KINDS } from '../../game/entities/rock';
import { TICK_SECONDS } from '../../game/time';
import { hash } from '../../math/random';
import { clamp } from '../../math/scalar';
import type { Circle } from '../../math/wrap';
import { namesOf, tabulate } from '../../schema/tables';
import type { Shading } from '../materials/shading';
import { Surface } from '../materials/surface';
import type { Textures } from '../materials/textures';
import { Instances, uncullable } from '../scene/batch';
import type { Frame } from '../scene/frame';
import { drawnHeading, placeDrawn } from '../scene/interpolation';
import type { Fracture, RockDamage } from './damage';
import { FRACTURE_SECONDS } from './damage';
import { ROCK_LOOKS } from './rock-looks';
import { ball, brokenBall } from './rock-pieces';
import { SHAPE } from './rock-shapes';
import { ROCK_STROKES } from './rock-strokes';
import { drawScrap } from './scrap';
import { lobeId } from './tumble';

/** Meshes from coarse to fine: the subdivision of each, and the radius in pixels from which it is used. */
const LEVELS = [
  { subdivision: 1, from: 0 },
  { subdivision: 2, from: 11 },
  { subdivision: 4, from: 26 },
  { subdivision: 8, from: 62 },
  { subdivision: 15, from: 130 },
];
/** A rock that is too small on screen for this level has no shadow worth drawing. */
const FIRST_TO_CAST = 2;
const BROKEN_LEVELS = [
  { subdivision: 2, pieces: 9, from: 0 },
  { subdivision: 4, pieces: 18, from: 27 },
];
/** The instance attributes of `shaders/surfaces/rock.vert`, and their offsets within an instance. */
const ATTRIBUTES = ['place', 'tumble', 'tint', 'veins', 'matter', 'core', 'mark'];
const [LAYER, TUMBLE, TINT, VEINS, MATTER, CORE, MARK] = [3, 4, 8, 12, 16, 20, 24];
const CAPACITY = 2000;
const ARRIVAL_SECONDS = 0.45;
const EMERGING_SECONDS = 0.2;
const SCAR_COOLING = 1.2;
/** The tallest peak of any shape, over the hit radius. */
const OVERHANG = 1.45;
/** More than the overhang of the largest rock in a crowd, and a tick of its flight. */
const NEARLY_IN_VIEW = 8;
/** Detail is judged as if the picture had no more lines than this, or a dense screen would get the finest mesh for all. */
const JUDGED_LINES = 900;

/** What all the instances of a kind share, ready to be copied in. */
const KINDS = tabulate(namesOf(ROCK_LOOKS), (kind) => {
  const { layers, tint, roughness, veins, spread, metalness, translucency, core } = ROCK_LOOKS[kind];
  const values = new Float32Array(ATTRIBUTES.length * 4);
  values.set([...tint, roughness], TINT);
  values.set([...veins, spread], VEINS);
  values.set([metalness, translucency], MATTER);
  if (core) values.set([...core], CORE);
  values[LAYER] = layers.first;
  return { values, layerCount: layers.count };
});

/** Every rock in view, whole or breaking, in one draw call for each level of detail. */
export class Rocks {
  readonly object = new Group();
  readonly surfaces: Surface[];
  readonly levels: Instances[];
  readonly brokenLevels: Instances[];
  private readonly outlines: Mesh[];
  private readonly circle = { x: 0, y: 0, radius: 0 };
  /** The rock that is being drawn. Passed as arguments, its numbers would be boxed for each of hundreds of rocks. */
  private readonly drawn = {
    id: 0,
    kind: 'stone' as RockKindName,
    x: 0,
    y: 0,
    radius: 0,
    pixels: 0,
    heading: 0,
    time: 0,
    age: 0,
  };

  constructor(
    private readonly shading: Shading,
    { rockShapes, grain }: Textures,
    private readonly damage: RockDamage,
  ) {
    const uniforms = { shapes: { value: rockShapes }, grain: { value: grain } };
    const defines = {
      SHAPE_SIZE: SHAPE.size.toFixed(1),
      SHAPE_LOWEST: String(SHAPE.lowest),
      SHAPE_SPAN: String(SHAPE.span),
    };
    const whole = new Surface(shading, 'rock', { uniforms, defines });
    const broken = new Surface(shading, 'rock', { uniforms, defines: { ...defines, PIECES: '1' } });
    const outline = whole.outline();
    this.surfaces = [whole, broken];
    this.levels = LEVELS.map(({ subdivision }) => new Instances(ball(subdivision), ATTRIBUTES, CAPACITY));
    this.brokenLevels = BROKEN_LEVELS.map(
      ({ subdivision, pieces }) => new Instances(brokenBall(subdivision, pieces), ATTRIBUTES, 64),
    );
    this.outlines = this.levels.map(({ mesh }) => uncullable(mesh.geometry, outline));
    for (const [at, { mesh }] of this.levels.entries())
      this.object.add(whole.wear(mesh, at >= FIRST_TO_CAST).add(this.outlines[at]));
    // Draw the finest meshes first: they are the nearest and largest, so what they hide is never shaded.
    for (const [at, { mesh }] of this.levels.entries()) mesh.renderOrder = -at;
    for (const { mesh } of this.brokenLevels) this.object.add(broken.wear(mesh, false));
  }

  /** Queues the frame's rocks. A `commit` with no `draw` before it shows none. */
  draw(frame: Frame): void {
    const { viewport, tier, time } = frame;
    const { x, y, halfWidth, halfHeight } = viewport;
    const nearly = { x, y, halfWidth: halfWidth + NEARLY_IN_VIEW, halfHeight: halfHeight + NEARLY_IN_VIEW };
    frame.run.plane.eachWithin(nearly, (entity) => entity.type === 'rock' && this.drawImages(frame, entity));
    if (this.shading.look.debris === 0 && !this.shading.isVector) return;
    const { fractures } = this.damage;
    for (let at = 0; at < Math.min(fractures.length, tier.fractures); at++)
      if (time - fractures[at].born < FRACTURE_SECONDS) this.drawBroken(frame, fractures[at]);
  }

  commit(): void {
    for (let at = 0; at < this.levels.length; at++) {
      this.levels[at].commit();
      this.brokenLevels[at]?.commit();
      this.outlines[at].visible = this.shading.look.outlineWidth > 0;
    }
  }

  private drawImages(frame: Frame, rock: ReadonlyRock): void {
    const { circle } = this;
    placeDrawn(rock, frame, circle);
    circle.radius = rock.body.radius * OVERHANG;
    const count = frame.viewport.images(circle);
    for (let image = 0; image < count; image++) this.drawWhole(frame, rock, image);
  }

  private drawWhole(frame: Frame, rock: ReadonlyRock, image: number): void {
    const { viewport, time } = frame;
    const { drawn } = this;
    const age = time - rock.born * TICK_SECONDS;
    // A fragment is inside the pieces of its rock at first, and a new rock grows out of nothing.
    const growing = rock.born === 0 ? 0 : clamp(1 - age / (rock.fragment ? EMERGING_SECONDS : ARRIVAL_SECONDS), 0, 1);
    const scale = viewport.imageScale[image] * (1 - growing * growing * (rock.fragment ? 0.35 : 1));
    const { lobes, radius } = rock.body;
    const { model } = ROCK_LOOKS[rock.kind];
    if (model) {
      drawScrap(frame, rock, { model, x: viewport.imageX[image], y: viewport.imageY[image], scale });
      return;
    }
    drawn.kind = rock.kind;
    drawn.heading = rock.body.turns ? drawnHeading(rock, frame.alpha) : 0;
    drawn.time = lobes ? 0 : time * this.shading.look.rockTumble;
    drawn.age = age;
    drawn.id = rock.id;
    drawn.x = viewport.imageX[image];
    drawn.y = viewport.imageY[image];
    drawn.radius = radius * scale;
    if (lobes) this.drawLobes(frame, rock, lobes, scale);
    else this.drawLump(frame, rock);
  }

  private drawLobes(frame: Frame, rock: ReadonlyRock, lobes: readonly Circle[], scale: number): void {
    const { drawn } = this;
    const { x, y, heading } = drawn;
    const cos = Math.cos(heading) * scale;
    const sin = Math.sin(heading) * scale;
    for (let nth = 0; nth < lobes.length; nth++) {
      const lobe = lobes[nth];
      drawn.id = lobeId(rock.id, nth);
      drawn.x = x + lobe.x * cos - lobe.y * sin;
      drawn.y = y + lobe.x * sin + lobe.y * cos;
      drawn.radius = lobe.radius * scale;
      this.drawLump(frame, rock);
    }
  }

  private drawLump(frame: Frame, rock: ReadonlyRock): void {
    const { time } = frame;
    const { age } = this.drawn;
    if (this.shading.isVector) {
      this.drawStrokes(frame, 0);
      return;
    }
    const batch = this.levels[this.levelOf(frame, LEVELS)];
    const { data } = batch;
    const at = this.write(batch);
    const warmth = rock.fragment ? clamp(1 - age / this.shading.look.emberSeconds, 0, 1) : 0;
    const harm = 1 - rock.health / ROCK_KINDS[rock.kind].health[rock.size];
    const scar = harm > 0 ? this.damage.scars.get(rock.id) : undefined;
    data[at + CORE + 3] = Math.max(warmth * warmth, harm * 0.5);
    data[at + VEINS + 3] += rock.fuse > 0 ? ROCK_LOOKS[rock.kind].flare : harm * 0.1;
    if (!scar) return;
    scar.spot.toArray(data, at + MARK);
    data[at + MARK + 3] = 0.12 + Math.exp((scar.born - time) * SCAR_COOLING);
  }

  private drawBroken(frame: Frame, { id, kind, x, y, vx, vy, radius, blow, born, heading, tumbles }: Fracture): void {
    const { circle, drawn } = this;
    const { viewport } = frame;
    const age = Math.max(1e-3, frame.time - born);
    const coast = (1 - Math.exp(-age)) * 0.7;
    circle.x = x + vx * coast;
    circle.y = y + vy * coast;
    circle.radius = radius + 8;
    for (let image = 0, count = viewport.images(circle); image < count; image++) {
      drawn.id = id;
      drawn.kind = kind;
      drawn.x = viewport.imageX[image];
      drawn.y = viewport.imageY[image];
      drawn.radius = radius * viewport.imageScale[image];
      drawn.heading = heading;
      drawn.time = tumbles ? born * this.shading.look.rockTumble : 0;
      if (this.shading.isVector) {
        this.drawStrokes(frame, age * 2.4);
        continue;
      }
      const batch = this.brokenLevels[this.levelOf(frame, BROKEN_LEVELS)];
      const { data } = batch;
      const at = this.write(batch);
      data[at + CORE + 3] = 1;
      data[at + MARK] = blow.x;
      data[at + MARK + 1] = blow.y;
      data[at + MARK + 2] = age;
      data[at + MARK + 3] = age / FRACTURE_SECONDS;
    }
  }

  private drawStrokes({ strokes }: Frame, broken: number): void {
    const { id, kind, x, y, radius, time } = this.drawn;
    const figures = ROCK_STROKES[ROCK_LOOKS[kind].family];
    const heading = this.drawn.heading + id + time * (hash(id, 4) - 0.5);
    strokes.draw(figures[id % figures.length], x, y, { scale: radius, heading, broken, brightness: 0.7 });
  }

  private levelOf(frame: Frame, levels: readonly { from: number }[]): number {
    const { drawn } = this;
    drawn.pixels = drawn.radius * frame.pixelsPerUnit(drawn);
    const seen = drawn.pixels * frame.tier.detail * Math.min(1, JUDGED_LINES / frame.lines);
    let level = levels.length - 1;
    while (levels[level].from > seen) level--;
    return level;
  }

  /** Writes what whole and broken rocks have in common, and returns where. */
  private write(batch: Instances): number {
    const { id, kind, x, y, radius, pixels } = this.drawn;
    const { tumbles } = this.damage;
    const { values, layerCount } = KINDS[kind];
    const { data } = batch;
    const at = batch.next();
    // For so few values `set` costs more than the copying.
    for (let nth = 0; nth < values.length; nth++) data[at + nth] = values[nth];
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = radius;
    data[at + LAYER] += id % layerCount;
    tumbles.write(this.drawn, data, at + TUMBLE);
    tumbles.writeSeed(id, data, at + MATTER + 2);
    data[at + MATTER + 3] = pixels;
    return at;
  }
}
