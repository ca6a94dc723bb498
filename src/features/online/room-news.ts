import type { MemberView, RoomView, Signal } from '../../net/messages';

/** A room event that the player is told of, and need not answer. */
export type RoomNews =
  | { type: 'signal'; member: MemberView; signal: Signal }
  /** Another room could not be entered, and the player is still in this one. */
  | { type: 'refused'; title: string; detail: string }
  | { type: 'desync' | 'autopilot' }
  | { type: 'stopped'; isSaved: boolean }
  | { type: 'joined' | 'left' | 'dropped' | 'returned'; name: string };

/** Who else has come or gone between two views of a room. */
export function memberChanges(before: RoomView, after: RoomView, ownId: number | undefined): RoomNews[] {
  const changes = after.members.flatMap(({ id, name, presence }): RoomNews[] => {
    const was = before.members.find((member) => member.id === id)?.presence;
    if (id === ownId || (was && (was === 'dropped') === (presence === 'dropped'))) return [];
    return [{ type: !was ? 'joined' : was === 'dropped' ? 'returned' : 'dropped', name }];
  });
  const gone = before.members.filter(({ id }) => id !== ownId && !after.members.some((member) => member.id === id));
  return [...changes, ...gone.map(({ name }) => ({ type: 'left', name }) as const)];
}
