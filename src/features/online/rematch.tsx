import type { VNode } from 'preact';
import type { RoomClient } from '../../net/room-client';

/** For the results of a match: who is waiting for another, and when a Quick match goes on by itself. */
export function RematchStatus({ client: { room } }: { client: RoomClient }): VNode {
  const ready = room?.members.filter(({ isReady }) => isReady).map((member) => member.name) ?? [];
  return (
    <p class="verdict" role="status">
      {ready.length > 0 && <bdi>Ready for a rematch: {ready.join(', ')}. </bdi>}
      {room?.isPublic && room.startsIn !== null && `The next match starts in ${room.startsIn} s`}
    </p>
  );
}
