import type { Viewpoint } from '../../game/viewpoint';
import type { Point } from '../../math/wrap';
import type { Look } from '../materials/look';
import type { Attackers } from './attackers';
import type { PlacedCamera } from './placed-camera';
import type { Track } from './tracker';

/**
 * The view that is asked for. A player sets one of the first three. `orbit` is the replay viewer's free view, `showcase`
 * the close view behind the title, `exhibit` that view of a single model, and `close` that of a kill in slow motion.
 */
export type CameraView = 'tipped' | 'overhead' | 'chase' | 'orbit' | 'showcase' | 'exhibit' | 'close';

/** A part of the plane: its middle, and how many units it has from the screen's top to its bottom. */
export interface FieldWindow extends Point {
  height: number;
  /** North is to the right. */
  isTurned: boolean;
}

export interface Framing {
  viewpoint: Viewpoint;
  view: CameraView;
  /** Where a view of the whole field closes in, and by what factor. */
  closeUp?: Point & { zoom: number };
  /** For a view of the whole field: just what to show, in place of all of it. */
  window?: FieldWindow;
  look: Look;
  alpha: number;
  time: number;
  /** The player's limit on motion, 0…1. */
  shake: number;
}

export interface CameraKind {
  readonly name: string;
  /** The camera stands still, and the arena fills the screen. Every other kind follows a ship. */
  readonly showsWholeField?: boolean;
  /** The camera looks along the plane, so the sky is a panorama. */
  readonly hasHorizon?: boolean;
  /** The camera shows off a ship or a model, so points and markers are left out. */
  readonly isCloseUp?: boolean;
  /** Lights and shadows are centred on the view and not on the ship, for a camera that looks well ahead. */
  readonly centresLampsOnView?: boolean;
  /** How far the hardest shake moves the camera, in units. */
  readonly shakeSize: number;
  /** The grid on the plane round the ship: how far it reaches, and how bright it is. */
  readonly floor?: { readonly radius: number; readonly brightness: number };
  /** `zoom` is the factor that effects apply to the camera's distance; 1 at rest. */
  place(rig: PlacedCamera, framing: Framing, track: Readonly<Track>, zoom: number, attackers: Attackers): void;
  /** Sets the viewport from the camera's final matrices, shake included. */
  fitViewport?(rig: PlacedCamera): void;
}
