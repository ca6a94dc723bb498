import type { EventData } from '../game/events';
import type { Viewpoint } from '../game/viewpoint';
import type { EffectKit } from './effects/kit';
import type { Frame, LayerStyle } from './scene/frame';

export type EventOf<Type> = Extract<EventData, { type: Type }>;
export type Effect<Type> = (kit: EffectKit, event: EventOf<Type>, viewpoint: Viewpoint) => void;
export type Effects = { [Type in EventData['type']]?: Effect<Type> };

/** What a mode adds to the picture, and how it changes the shared parts. `state` is the mode's own. */
export interface ModeLayer<State = object> extends LayerStyle {
  /** What is seen for the events that only this mode emits. */
  readonly eventEffects?: Effects;
  /** Called after each tick, to emit particles. */
  emitParticles?(viewpoint: Viewpoint, kit: EffectKit): void;
  /** Drawn first, under everything on the plane. */
  drawFloor?(frame: Frame, state: State): void;
  /** Drawn over the ships and their tethers. */
  drawSigns?(frame: Frame, state: State): void;
  /** Drawn last, in place of the shared border. */
  drawEdges?(frame: Frame, state: State): void;
}
