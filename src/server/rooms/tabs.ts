import type { Member, Peer, Tab } from './member';
import { disconnect, tellPeer } from './member';

// A member may have the room open in several tabs. The newest plays, and when it closes the one before it takes over.

const MAX_STANDBY = 3;

/** Makes a tab the one that plays. The autopilot flies the ship until that tab reports that it can see the game. */
function activate(member: Member, tab: Tab | undefined, now: number): void {
  Object.assign(member, { tab, seenAt: now, needsGame: tab !== undefined, isFollowing: false, vote: null });
  member.absentSince ??= now;
  if (tab) member.profile = tab.hello;
  else member.isReady = false;
  member.tell({ type: 'welcome', member: member.id });
}

function standBy(member: Member, tab: Tab): void {
  tellPeer(tab.peer, { type: 'standby' });
  member.standby.push(tab);
  for (const { peer } of member.standby.splice(0, member.standby.length - MAX_STANDBY)) disconnect(peer, 'replaced');
}

export function openTab(member: Member, tab: Tab, now: number): void {
  // The page has reconnected before the server has noticed that its old line is dead.
  const stale = [member.tab, ...member.standby].find((other) => other?.hello.tab === tab.hello.tab);
  const playing = member.tab === stale ? undefined : member.tab;
  member.standby = member.standby.filter((other) => other !== stale);
  if (playing) standBy(member, tab.hello.isStandby ? tab : playing);
  if (!playing || !tab.hello.isStandby) activate(member, tab, now);
  if (stale) disconnect(stale.peer, 'replaced');
}

export function closeTab(member: Member, peer: Peer, now: number): void {
  member.standby = member.standby.filter((tab) => tab.peer !== peer);
  if (member.peer === peer) activate(member, member.standby.pop(), now);
}
