import type { Viewpoint } from '../../game/viewpoint';
import type { Look } from '../materials/look';
import type { Attackers } from './attackers';
import type { PlacedCamera } from './placed-camera';
import type { Track } from './tracker';

/**
 * The view that is asked for. A player sets one of the first three. `orbit` is the replay viewer's free view, `showcase`
 * the close view behind the title, `exhibit` that view of a single model, and `close` that of a kill in slow motion.
 */
export type CameraView = 'tipped' | 'overhead' | 'chase' | 'orbit' | 'showcase' | 'exhibit' | 'close';

/** What a frame asks of the camera. */
export interface Framing {
  viewpoint: Viewpoint;
  view: CameraView;
  look: Look;
  alpha: number;
  time: number;
  /** The player's limit on motion, 0…1. */
  shake: number;
}

/** One way to place the camera. The rig picks one for each frame. */
export interface CameraKind {
  readonly name: string;
  /** It stands still, and the arena fills the screen. Every other kind goes with a ship. */
  readonly showsWholeField?: boolean;
  /** It looks along the plane, so the sky is a panorama. */
  readonly hasHorizon?: boolean;
  /** It shows off a ship or a model, so points and markers are left out. */
  readonly isCloseUp?: boolean;
  /** It looks well ahead of the ship, so lights and shadows are centred on what it sees and not on the ship. */
  readonly centresLampsOnView?: boolean;
  /** How far the hardest shake moves it, in units. */
  readonly shakeSize: number;
  /** The grid on the plane round the ship: how far it reaches, and how bright it is. */
  readonly floor?: { readonly radius: number; readonly brightness: number };
  /** `zoom` is what an effect multiplies its distance by; 1 at rest. */
  place(rig: PlacedCamera, framing: Framing, track: Readonly<Track>, zoom: number, attackers: Attackers): void;
  /** For a kind whose viewport follows from the camera's final matrices, shake and all. */
  fitViewport?(rig: PlacedCamera): void;
}
