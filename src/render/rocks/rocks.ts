import type { Mesh, Texture } from 'three';
import { Group, Quaternion } from 'three';
import type { ReadonlyRock, RockKindName } from '../../game/entities/rock';
import { ROCK_KINDS } from '../../game/entities/rock';
import { TICK_SECONDS } from '../../game/time';
import { hash } from '../../math/random';
import { clamp } from '../../math/scalar';
import { namesOf, tabulate } from '../../schema/tables';
import { bakeGrain } from '../materials/grain';
import type { Shading } from '../materials/shading';
import { Surface } from '../materials/surface';
import { Instances, uncullable } from '../scene/batch';
import type { Frame } from '../scene/frame';
import { drawnHeading, drawnX, drawnY } from '../scene/interpolation';
import type { Fracture, RockDamage } from './damage';
import { FRACTURE_SECONDS } from './damage';
import { ROCK_LOOKS } from './rock-looks';
import { ball, brokenBall } from './rock-pieces';
import { SHAPE } from './rock-shapes';
import { ROCK_STROKES } from './rock-strokes';
import { drawScrap } from './scrap';
import { lobeId, tumbleOf } from './tumble';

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
/** As in `shaders/surfaces/rock.vert`, and where in an instance each starts. */
const ATTRIBUTES = ['place', 'tumble', 'tint', 'veins', 'matter', 'core', 'mark'];
const [TUMBLE, TINT, VEINS, MATTER, CORE, MARK] = [4, 8, 12, 16, 20, 24];
const CAPACITY = 2000;
const ARRIVAL_SECONDS = 0.45;
const EMERGING_SECONDS = 0.2;
const SCAR_COOLING = 1.2;
/** The tallest peak of any shape, over the hit radius. */
const OVERHANG = 1.45;
/** More than the largest rock's overhang and a tick of its flight. */
const NEARLY_IN_VIEW = 22;
/** Detail is judged as if the picture had no more lines than this, or a dense screen would get the finest mesh for all. */
const JUDGED_LINES = 900;

/** What all the instances of a kind share, ready to be copied in. */
const KINDS = tabulate(namesOf(ROCK_LOOKS), (kind) => {
  const { layers, tint, roughness, veins, spread, metalness, translucency, core } = ROCK_LOOKS[kind];
  const values = new Float32Array(ATTRIBUTES.length * 4);
  values.set([...tint, roughness], TINT);
  values.set([...veins, spread], VEINS);
  values.set([metalness, translucency], MATTER);
  values.set([...core], CORE);
  return { layers, values };
});

/** Every rock in view, whole or breaking, in one draw call for each level of detail. */
export class Rocks {
  readonly object = new Group();
  readonly surfaces: Surface[];
  readonly levels: Instances[];
  readonly brokenLevels: Instances[];
  private readonly outlines: Mesh[];
  private readonly tumble = new Quaternion();
  /** The rock in hand, as it is to be drawn. */
  private readonly drawn = {
    id: 0,
    kind: 'stone' as RockKindName,
    x: 0,
    y: 0,
    radius: 0,
    pixels: 0,
    heading: 0,
    time: 0,
  };

  constructor(
    private readonly shading: Shading,
    shapes: Texture,
    private readonly damage: RockDamage,
  ) {
    const uniforms = { shapes: { value: shapes }, grain: { value: bakeGrain() } };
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
    // The finest are the nearest and the largest, and what they hide is then never shaded.
    for (const [at, { mesh }] of this.levels.entries()) mesh.renderOrder = -at;
    for (const { mesh } of this.brokenLevels) this.object.add(broken.wear(mesh, false));
  }

  draw(frame: Frame, rocks: readonly ReadonlyRock[]): void {
    const { viewport, alpha, tier, time } = frame;
    const { width, height } = viewport.period;
    const [reachX, reachY] = [viewport.halfWidth + NEARLY_IN_VIEW, viewport.halfHeight + NEARLY_IN_VIEW];
    for (const rock of rocks) {
      // In a vast field nearly all are far off, and this turns them away at a fraction of the cost of finding images.
      const up = Math.abs(rock.body.position.y - viewport.y);
      if (up > reachY && up < height - reachY) continue;
      const across = Math.abs(rock.body.position.x - viewport.x);
      if (across > reachX && across < width - reachX) continue;
      const count = viewport.images(drawnX(rock, alpha), drawnY(rock, alpha), rock.body.radius * OVERHANG);
      for (let image = 0; image < count; image++) this.drawWhole(frame, rock, image);
    }
    if (this.shading.look.debris > 0 || this.shading.isVector)
      for (const fracture of this.damage.fractures.slice(0, tier.fractures))
        if (time - fracture.born < FRACTURE_SECONDS) this.drawBroken(frame, fracture);
    for (const level of this.levels) level.commit();
    for (const level of this.brokenLevels) level.commit();
    for (const outline of this.outlines) outline.visible = this.shading.look.outlineWidth > 0;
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
    drawn.heading = drawnHeading(rock, frame.alpha);
    drawn.time = lobes ? 0 : time;
    for (let nth = 0; nth < (lobes?.length ?? 1); nth++) {
      const lobe = lobes?.[nth];
      drawn.id = lobe ? lobeId(rock.id, nth) : rock.id;
      drawn.x = viewport.imageX[image];
      drawn.y = viewport.imageY[image];
      drawn.radius = (lobe?.radius ?? radius) * scale;
      if (lobe) {
        const [cos, sin] = [Math.cos(drawn.heading) * scale, Math.sin(drawn.heading) * scale];
        drawn.x += lobe.x * cos - lobe.y * sin;
        drawn.y += lobe.x * sin + lobe.y * cos;
      }
      this.drawLump(frame, rock, age);
    }
  }

  private drawLump(frame: Frame, rock: ReadonlyRock, age: number): void {
    const { time } = frame;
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
    const age = Math.max(1e-3, frame.time - born);
    const coast = (1 - Math.exp(-age)) * 0.7;
    frame.viewport.each(x + vx * coast, y + vy * coast, radius + 8, (atX, atY, scale) => {
      Object.assign(this.drawn, {
        id,
        kind,
        x: atX,
        y: atY,
        radius: radius * scale,
        heading,
        time: tumbles ? born : 0,
      });
      if (this.shading.isVector) {
        this.drawStrokes(frame, age * 2.4);
        return;
      }
      const batch = this.brokenLevels[this.levelOf(frame, BROKEN_LEVELS)];
      const { data } = batch;
      const at = this.write(batch);
      data[at + CORE + 3] = 1;
      data.set([blow.x, blow.y, age, age / FRACTURE_SECONDS], at + MARK);
    });
  }

  private drawStrokes({ strokes }: Frame, broken: number): void {
    const { id, kind, x, y, radius, time } = this.drawn;
    const figures = ROCK_STROKES[ROCK_LOOKS[kind].family];
    const heading = this.drawn.heading + id + time * (hash(id, 4) - 0.5) * this.shading.look.rockTumble;
    strokes.draw(figures[id % figures.length], x, y, { scale: radius, heading, broken, brightness: 0.7 });
  }

  private levelOf(frame: Frame, levels: readonly { from: number }[]): number {
    const { drawn } = this;
    drawn.pixels = drawn.radius * frame.pixelsPerUnit(drawn.x, drawn.y);
    const seen = drawn.pixels * frame.tier.detail * Math.min(1, JUDGED_LINES / frame.lines);
    let level = levels.length - 1;
    while (levels[level].from > seen) level--;
    return level;
  }

  /** Writes what whole and broken rocks have in common, and returns where. */
  private write(batch: Instances): number {
    const { id, kind, x, y, radius, pixels, heading, time } = this.drawn;
    const { layers, values } = KINDS[kind];
    const { data } = batch;
    const at = batch.next();
    data.set(values, at);
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = radius;
    data[at + 3] = layers.first + (id % layers.count);
    tumbleOf(id, time * this.shading.look.rockTumble, heading, this.tumble).toArray(data, at + TUMBLE);
    data[at + MATTER + 2] = hash(id, 0);
    data[at + MATTER + 3] = Math.max(0, Math.log2(SHAPE.size / (3.8 * pixels + 1)));
    return at;
  }
}
