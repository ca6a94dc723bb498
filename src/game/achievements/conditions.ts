import type { GameEvent } from '../events';
import type { Viewpoint } from '../viewpoint';

/** Whether an achievement is earned. Checked after each tick, and must not change the run. */
export type Condition<State = unknown> = (viewpoint: Viewpoint, state: State) => boolean;

type EventOf<Type> = Readonly<Extract<GameEvent, { type: Type }>>;
type EventCheck<Type> = (event: EventOf<Type>, viewpoint: Viewpoint) => boolean;

/** A condition: an event of this type happened in the last tick, whoever caused it. */
export function happens<Type extends GameEvent['type']>(
  type: Type,
  is: EventCheck<Type> = () => true,
): (viewpoint: Viewpoint) => boolean {
  return (viewpoint) => {
    const { events } = viewpoint.run;
    // Every condition is asked on every tick, so this makes no closure.
    for (let at = 0; at < events.length; at++)
      if (events[at].type === type && is(events[at] as EventOf<Type>, viewpoint)) return true;
    return false;
  };
}

/** A condition: a player at this screen caused an event of this type in the last tick. */
export function doneHere<Type extends Extract<GameEvent, { player: number }>['type']>(
  type: Type,
  is: EventCheck<Type> = () => true,
): (viewpoint: Viewpoint) => boolean {
  return happens(
    type,
    (event, viewpoint) => viewpoint.owns((event as { player: number }).player) && is(event, viewpoint),
  );
}
