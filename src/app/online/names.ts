import type { MemberView, RoomView } from '../../net/messages';

/** Most players never rename their profile, so those who have the same name are numbered: "Pilot 1" and "Pilot 2". */
export function distinctNames(names: readonly string[]): string[] {
  return names.map((name, at) => {
    const alike = (other: string): boolean => other === name;
    return names.filter(alike).length > 1 ? `${name} ${names.slice(0, at + 1).filter(alike).length}` : name;
  });
}

export function nameIn({ members }: RoomView, member: MemberView): string {
  return distinctNames(members.map(({ name }) => name))[members.findIndex(({ id }) => id === member.id)] ?? member.name;
}
