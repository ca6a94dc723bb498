import MODELS_URL from 'virtual:models-url';
import type { Color, Texture } from 'three';
import { Group } from 'three';
import type { Pause } from '../assets';
import type { Shading } from '../materials/shading';
import { Surface } from '../materials/surface';
import { Instances } from '../scene/batch';
import { DRAW_ORDER } from '../scene/sprites';
import type { Strokes } from '../scene/strokes';
import type { BuiltModel, Engine } from './model-geometry';
import { buildModel } from './model-geometry';
import type { Model } from './part';

/** Copies of one model. Only a player's level needs more than the first. */
const CAPACITY = { first: 384, most: 8192 };
const ATTRIBUTES = ['place', 'pose', 'accent', 'state', 'marks'];
const STRIDE = ATTRIBUTES.length * 4;
/** The players' hulls. Each has a second batch, for its ghost. */
export const GHOST_MODELS = ['kestrel', 'wingman', 'wasp', 'bulwark'];
export const WRECK_SECONDS = 2.4;

/** The flags of an instance, which `shaders/surfaces/hull.vert` knows by these names. */
const FLAGS = { LIT_WITHIN: 1, BRIGHT_NOSE: 2, IN_ACCENT: 4, OVER_ROCKS: 8 };
const SHIP_FLAGS = FLAGS.LIT_WITHIN | FLAGS.BRIGHT_NOSE;

/**
 * How a model stands out. What `isAfterEffects` is drawn after the blasts and the smoke, so that those never hide it.
 * A boss is too large to be lost, and burns better behind. `lineBrightness` is for the vector look.
 */
const ROLES = {
  ship: { flags: SHIP_FLAGS, isAfterEffects: true, lineBrightness: 1.9 },
  /** One of several ships, which are told apart by colour. */
  colouredShip: { flags: SHIP_FLAGS | FLAGS.IN_ACCENT, isAfterEffects: true, lineBrightness: 1.9 },
  fitting: { flags: FLAGS.LIT_WITHIN, isAfterEffects: true, lineBrightness: 1.1 },
  threat: { flags: 0, isAfterEffects: true, lineBrightness: 1.35 },
  prop: { flags: 0, isAfterEffects: false, lineBrightness: 1.1 },
};
/** Before the sky, which then costs nothing where it is hidden. */
const BEHIND_EFFECTS = -1;

export interface Pose {
  role?: keyof typeof ROLES;
  scale: number;
  heading: number;
  accent: Color;
  z?: number;
  bank?: number;
  pitch?: number;
  /** A factor on the model's length, for a jump. */
  stretch?: number;
  /** Each 0…1. Charge lights and slides the parts that signal; damage burns the plating; haze makes it scenery. */
  charge?: number;
  damage?: number;
  haze?: number;
  flash?: number;
  /** Seconds since the model broke apart. */
  broken?: number;
  isGhost?: boolean;
  /** No rock, flying fragment or large hull hides the model. */
  isOverRocks?: boolean;
  /** The size of a pixel at the model, in units. Lines in the vector look are never much thinner. */
  hairline?: number;
}

export async function fetchModels(): Promise<Record<string, Model>> {
  const response = await fetch(MODELS_URL);
  if (!response.ok) throw new Error(`The models could not be fetched: the server answered ${response.status}.`);
  return response.json();
}

export async function buildModels(models: Record<string, Model>, pause: Pause): Promise<Map<string, BuiltModel>> {
  const built = new Map<string, BuiltModel>();
  for (const [name, model] of Object.entries(models)) {
    built.set(name, buildModel(model));
    await pause();
  }
  return built;
}

/** Everything that was built rather than found: one draw call for each model in view. */
export class Models {
  readonly object = new Group();
  readonly surface: Surface;
  private readonly built: ReadonlyMap<string, BuiltModel>;
  private readonly batches = new Map<string, Instances>();
  private readonly filled: Instances[] = [];
  private readonly shown: Instances[] = [];

  constructor(
    private readonly shading: Shading,
    { models: built, panels }: { models: ReadonlyMap<string, BuiltModel>; panels: Texture },
    private readonly strokes: Strokes,
  ) {
    this.built = built;
    const options = {
      uniforms: { panels: { value: panels } },
      isOrdered: true,
      defines: { ...FLAGS, WRECK_SECONDS: WRECK_SECONDS.toFixed(2) },
    };
    this.surface = new Surface(shading, 'hull', options);
    const ghostly = this.surface.ghostly();
    for (const [name, { geometry, isSmall }] of built) {
      const instances = new Instances(geometry, ATTRIBUTES, CAPACITY.first, CAPACITY.most);
      this.batches.set(name, instances);
      this.object.add(this.surface.wear(instances.mesh, !isSmall));
      if (!GHOST_MODELS.includes(name)) continue;
      const ghosts = new Instances(geometry, ATTRIBUTES, CAPACITY.first);
      ghosts.mesh.material = ghostly;
      ghosts.mesh.renderOrder = DRAW_ORDER.ghosts;
      this.batches.set(`ghost ${name}`, ghosts);
      this.object.add(ghosts.mesh);
    }
  }

  enginesOf(model: string): readonly Engine[] {
    return this.built.get(model)?.engines ?? [];
  }

  add(model: string, x: number, y: number, pose: Pose): void {
    const instances = this.batches.get(pose.isGhost ? `ghost ${model}` : model);
    if (!instances) throw new Error(`There is no assets/models/${model}.json.`);
    const { scale, heading, accent, z = 0, bank = 0, pitch = 0, stretch = 1 } = pose;
    const { charge = 0, damage = 0, haze = 0, flash = 0, broken = 0 } = pose;
    const { flags, isAfterEffects, lineBrightness } = ROLES[pose.role ?? 'prop'];
    if (this.shading.isVector) {
      this.strokes.draw(this.built.get(model)?.strokes ?? [], x, y, {
        scale,
        heading,
        broken,
        brightness: pose.isGhost ? 0.3 : lineBrightness + flash * 4,
        hairline: pose.hairline,
      });
      return;
    }
    // The copies of a model are one draw, so a wreck goes with the living.
    if (!pose.isGhost && (isAfterEffects || instances.isEmpty))
      instances.mesh.renderOrder = isAfterEffects ? DRAW_ORDER.craft : BEHIND_EFFECTS;
    if (instances.isEmpty) this.filled.push(instances);
    const at = instances.next();
    const { data } = instances;
    data[at] = x;
    data[at + 1] = y;
    data[at + 2] = z;
    data[at + 3] = scale;
    data[at + 4] = heading;
    data[at + 5] = bank;
    data[at + 6] = broken;
    data[at + 7] = flash;
    accent.toArray(data, at + 8);
    data[at + 11] = charge;
    data[at + 12] = damage;
    data[at + 13] = pitch;
    data[at + 14] = stretch;
    data[at + 15] = haze;
    data[at + 16] = flags | (pose.isOverRocks ? FLAGS.OVER_ROCKS : 0);
    data[at + 17] = 0;
  }

  /** A rim of one colour round the model that has just been added. `width` is in units. */
  outline(model: string, color: Color, width: number): void {
    const instances = this.batches.get(model);
    if (!instances || this.shading.isVector) return;
    const at = instances.next();
    const { data } = instances;
    data.copyWithin(at, at - STRIDE, at);
    data[at + 7] = width / Math.max(0.01, data[at + 3]);
    color.toArray(data, at + 8);
    // A second outline goes behind the first.
    data[at + 17]++;
  }

  /** Visits only the batches that were in the last frame or are in this one. */
  commit(): void {
    const { shown, filled } = this;
    for (let instances = shown.pop(); instances; instances = shown.pop()) if (instances.isEmpty) instances.commit();
    for (let instances = filled.pop(); instances; instances = filled.pop()) {
      instances.commit();
      shown.push(instances);
    }
  }

  /** Puts one of each model into the next draw. */
  showAll(): void {
    for (const instances of this.batches.values()) {
      instances.next();
      this.filled.push(instances);
    }
    this.commit();
  }
}
