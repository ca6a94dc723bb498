import { Color } from 'three';
import type { ReadonlyRun } from '../../game/readonly-run';
import { distance } from '../../math/wrap';
import { byFileName } from '../assets';
import { CELLS } from '../materials/atlas';
import { smoothstep } from '../materials/noise';
import type { Frame } from '../scene/frame';
import { clearRound, eachOwnImage } from '../scene/frame';
import { placeDrawn } from '../scene/interpolation';

/** One sprite of a shot's look in `assets/shots/`. */
interface Layer {
  cell: keyof typeof CELLS;
  /** Brightness. Above 1 the sprite blooms. */
  strength: number;
  /** Half the sprite's length. With a half `width` too, the sprite lies along the shot's path and trails it. */
  size: number;
  width?: number;
  /** 0…1: how much the sprite hides what is behind it. Without this, it only adds light. */
  cover?: number;
  /** Defaults to the colour of the shot's side. */
  color?: string;
  /** The sprite is wider for a shot that does more damage. */
  swells?: boolean;
}

/** The debug panel edits these in place. */
export const SHOT_LOOKS = byFileName(
  import.meta.glob<Layer[]>('../../../assets/shots/*.json', { eager: true, import: 'default' }),
);
const parsedColors = new Map<string, Color>();

function colorFrom(text: string): Color {
  if (!parsedColors.has(text)) parsedColors.set(text, new Color(text));
  return parsedColors.get(text) as Color;
}

/** Blasts thin out this far round a hostile shot. */
const CLEARING = 2.6;
/** A hostile shot is drawn larger where a unit would be fewer hairlines than this. */
const MIN_HAIRLINES = 10;
const FADE_TICKS = 6;
/** How far ahead of its middle a shot's picture reaches. */
const NOSE = 0.7;

const DOT: Layer = { cell: 'spark', strength: 9, size: 0.42 };
/** A vector display has a dot for a shot, and a ring round one that is coming for the player. */
const dotOf = ({ player }: { player: number | null }): Layer[] =>
  player === null ? [DOT, { cell: 'circle', strength: 9, size: 0.75 }] : [DOT];

type ReadonlyShot = ReadonlyRun['shots'][number];

const fadeOf = ({ life }: ReadonlyShot): number => Math.min(1, (life + 1) / FADE_TICKS);

/** A player's shot lights up only as it gets clear of its ship, which it would otherwise bleach. */
function lightOf(run: ReadonlyRun, { player, body }: ReadonlyShot): number {
  if (player === null) return 0.7;
  return 2.4 * smoothstep(3, 11, distance(body.position, run.ships[player].body.position, run.plane.size));
}

function drawLayers(frame: Frame, shot: ReadonlyShot, x: number, y: number, share: number): void {
  const { shading } = frame;
  const scale = shot.player === null ? share * Math.max(1, MIN_HAIRLINES * frame.hairlineAt(x, y)) : share;
  const sprites = shot.player === null ? frame.overlays : frame.sprites;
  const { velocity } = shot.body;
  const color = shading.sideColor(shot.player);
  const angle = Math.atan2(velocity.y, velocity.x);
  const weight = 1 + Math.min(0.6, (shot.damage - 1) * 0.2);
  const layers = shading.isVector ? dotOf(shot) : SHOT_LOOKS[shot.kind];
  if (shot.player === null) clearRound(frame, color, x, y, CLEARING * scale * fadeOf(shot));
  for (let at = 0; at < layers.length; at++) {
    const { cell, strength, size, width, cover, swells, color: own } = layers[at];
    sprites.tint(own ? colorFrom(own) : color, strength * fadeOf(shot), cover);
    if (width === undefined) sprites.add(CELLS[cell], x, y, size * scale);
    else {
      const across = width * scale * (swells ? weight : 1);
      const behind = size * scale - NOSE;
      sprites.add(CELLS[cell], x - Math.cos(angle) * behind, y - Math.sin(angle) * behind, size * scale, across, angle);
    }
  }
}

/** A player's shot is a bolt and an enemy's a ringed orb, so that shape tells them apart as well as colour. */
export function drawShots(frame: Frame): void {
  const { run, viewport, lights, shading } = frame;
  const place = { x: 0, y: 0 };
  let [shot] = run.shots;
  const draw = (x: number, y: number, scale: number): void => drawLayers(frame, shot, x, y, scale);
  // Newest first, because the lights run out.
  for (let at = run.shots.length - 1; at >= 0; at--) {
    shot = run.shots[at];
    placeDrawn(shot, frame, place);
    // Only every third shot gets a lamp, so that the few lamps are spread along a stream of fire.
    if (run.shots.length < 6 || shot.id % 3 === 0)
      lights.shine(place.x, place.y, shading.sideColor(shot.player), lightOf(run, shot) * fadeOf(shot), 11);
    if (shot.player === null) viewport.each(place.x, place.y, 3, draw);
    else eachOwnImage(frame, place, 3, draw);
  }
}
