import type { Mesh, Object3D, WebGLRenderer } from 'three';
import type { ReadonlyEnemy } from '../game/entities/enemy';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Viewpoint } from '../game/viewpoint';
import type { SceneRenderer } from './renderer';

export type MaskedKind = 'ship' | 'enemy' | 'shot';

/** Pixels as RGBA, bottom row first. */
export interface Masks {
  width: number;
  height: number;
  picture: Uint8Array;
  /** The same frame with no particles, glows or pop-ups. */
  plain: Uint8Array;
  /** Each thing in view, with the indices of its pixels. */
  things: { kind: MaskedKind; name: string; pixels: number[] }[];
}

/** A boss with its parts is one enemy, and so is a serpent. */
function wholeEnemies({ enemies }: ReadonlyRun): ReadonlyEnemy[][] {
  const groups = new Map<number, ReadonlyEnemy[]>();
  for (const enemy of enemies) {
    const group =
      groups.get(enemy.parent) ?? (enemy.traits.signs?.hasCable ? undefined : groups.get(enemy.attachedTo)) ?? [];
    groups.set(enemy.id, group);
    group.push(enemy);
  }
  return [...new Set(groups.values())];
}

function read(renderer: WebGLRenderer): Uint8Array {
  const gl = renderer.getContext();
  const pixels = new Uint8Array(gl.drawingBufferWidth * gl.drawingBufferHeight * 4);
  gl.readPixels(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight, gl.RGBA, gl.UNSIGNED_BYTE, pixels);
  return pixels;
}

/** The indices of the pixels that have at least `share` of the brightest one's light, in a picture on black. */
function litPixels(pixels: Uint8Array, share: number): number[] {
  const lit: number[] = [];
  const lightAt = (at: number): number => Math.max(pixels[4 * at], pixels[4 * at + 1], pixels[4 * at + 2]);
  const words = new Uint32Array(pixels.buffer);
  for (let at = 0; at < words.length; at++) if (words[at] & 0xff_ffff) lit.push(at);
  const brightest = lit.reduce((max, at) => Math.max(max, lightAt(at)), 0);
  return lit.filter((at) => lightAt(at) >= brightest * share);
}

function withHidden<T>(objects: readonly Object3D[], work: () => T): T {
  const shown = objects.filter(({ visible }) => visible);
  for (const object of shown) object.visible = false;
  const result = work();
  for (const object of shown) object.visible = true;
  return result;
}

/** Reads the frame that has just been drawn, and then draws each ship, enemy and hostile shot of it alone, to learn which pixels are whose. */
export function drawMasks({ stage, world, scene, view }: SceneRenderer, viewpoint: Viewpoint): Masks {
  const { rig, look } = view;
  const { renderer } = stage;
  const { run } = viewpoint;
  if (!world) throw new Error('Cannot draw masks: the scene is not built yet');
  const picture = read(renderer);
  const isVector = look.surfaceLight === 0;
  const { models, sprites, overlays, ribbons } = world.tools;
  const glows: Mesh[] = [overlays.copies.mesh, ribbons.mesh, ...(isVector ? [] : [sprites.copies.mesh])];
  const { sparks, chips } = world.particles;
  const plain = withHidden([...glows, sparks.copies.mesh, chips.copies.mesh], () => {
    stage.render();
    return read(renderer);
  });

  const maskOf = (kind: MaskedKind, name: string, only: Partial<ReadonlyRun>): Masks['things'][number] => {
    const alone = { ...run, ships: [], enemies: [], shots: [], ...only };
    world.layOutCraft(Object.create(viewpoint, { run: { value: alone } }));
    const drawn = kind === 'shot' ? overlays.copies.mesh : isVector ? sprites.copies.mesh : models.object;
    const others = scene.children.filter((child) => child !== drawn && child !== world.tools.lights.object);
    const pixels = withHidden(others, () => {
      renderer.clear();
      renderer.render(scene, rig.camera);
      return read(renderer);
    });
    // A glow has no edge, so its mask is its bright part. A model's leaves out its black keyline.
    return { kind, name, pixels: litPixels(pixels, drawn === models.object ? 0.05 : 0.6) };
  };
  const isInView = ({ body }: Pick<ReadonlyEnemy, 'body'>): boolean =>
    Object.values(rig.project(body.position)).every((place) => Math.abs(place) < 1);
  const { shadowMap } = renderer;
  shadowMap.autoUpdate = false;
  const things = [
    ...viewpoint.ships
      .filter(({ status }) => status === 'flying')
      .map((ship) => maskOf('ship', 'ship', { ships: [ship] })),
    ...wholeEnemies(run)
      .filter((group) => group.some(isInView))
      .map((enemies) => maskOf('enemy', enemies[0].kind, { enemies })),
    ...run.shots
      .filter((shot) => shot.player === null && isInView(shot))
      .map((shot) => maskOf('shot', shot.kind, { shots: [shot] })),
  ];
  shadowMap.autoUpdate = true;
  view.stale = true;
  const { width, height } = renderer.domElement;
  return { width, height, picture, plain, things: things.filter(({ pixels }) => pixels.length > 0) };
}
