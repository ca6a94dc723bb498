import type { EventData } from '../../game/events';
import type { Viewpoint } from '../../game/viewpoint';
import type { EffectKit } from './kit';

export type EventOf<Type> = Extract<EventData, { type: Type }>;
export type Effect<Type> = (kit: EffectKit, event: EventOf<Type>, viewpoint: Viewpoint) => void;
