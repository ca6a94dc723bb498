import type { AchievementName } from '../../game/achievements';
import type { IconName } from '../../ui/parts/icon';

/** Each says how it is done, so that the list is also one of things to try. */
export const ACHIEVEMENT_TEXT: Record<AchievementName, { name: string; text: string; icon: IconName }> = {
  tenThousand: { icon: 'arcade', name: 'Extra life', text: 'Score 10,000 in Arcade.' },
  untouched: { icon: 'shield', name: 'Untouched', text: 'Reach wave 4 of Arcade with no wreck.' },
  marksman: { icon: 'fire', name: 'Marksman', text: 'Fire 100 shots in Arcade, and hit with three in four.' },
  together: { icon: 'drone', name: 'Wingmates', text: 'Clear a wave or a sector in co-op.' },
  holdout: { icon: 'siege', name: 'Holdout', text: 'Last a minute in Siege.' },
  firstThrow: { icon: 'tether', name: 'First throw', text: 'Break something with a rock from your tether.' },
  slingshot: {
    icon: 'thrusters',
    name: 'Slingshot',
    text: 'Hook something too heavy to swing, and let go at full pelt.',
  },
  longChain: { icon: 'arc', name: 'Chain reaction', text: 'Destroy 50 things with one throw.' },
  cometCatcher: { icon: 'survive', name: 'By the tail', text: 'Hook a comet as it passes.' },
  topMultiplier: { icon: 'boost', name: 'Times ten', text: 'Reach Storm’s top multiplier.' },
  heartbreaker: { icon: 'health', name: 'Heartbreaker', text: 'Crack the Heart in Storm’s last act.' },
  daily: { icon: 'storm', name: 'Today’s weather', text: 'Fly a Daily Storm to its end.' },
  disarmed: { icon: 'plating', name: 'Disarmed', text: 'Tear a plate off an enemy with the tether.' },
  returnToSender: { icon: 'bomb', name: 'Return to sender', text: 'Hook a mine, and throw it.' },
  rescuer: { icon: 'tow', name: 'All aboard', text: 'Tow every pod of a sector home.' },
  shepherd: { icon: 'convoy', name: 'Not one lost', text: 'Bring a whole convoy through.' },
  devilsBargain: { icon: 'glass', name: 'At a price', text: 'Fit two modules that have a price.' },
  warden: { icon: 'boss', name: 'Gatebreaker', text: 'Beat the Warden.' },
  lancer: { icon: 'boss', name: 'Unhorsed', text: 'Beat the Lancer.' },
  maw: { icon: 'boss', name: 'The safe road', text: 'Beat the Maw.' },
  ace: { icon: 'medal', name: 'Ace', text: 'Win an expedition on Ace.' },
  brawler: { icon: 'brawl', name: 'Brawler', text: 'Win a match of Brawl.' },
  backAtYou: { icon: 'tether', name: 'Back at you', text: 'Catch a rock, and wreck a rival with it.' },
  longRally: { icon: 'arc', name: 'Rally', text: 'Make the fourth catch of one rally.' },
  hammerThrow: { icon: 'tow', name: 'Hammer throw', text: 'Hook a rival, and swing them into something.' },
  comeback: { icon: 'boost', name: 'Comeback', text: 'Win a Brawl from three rounds behind.' },
  aceBreaker: { icon: 'medal', name: 'Ace breaker', text: 'Win a Brawl against Ace bots.' },
};
