import type { AchievementName } from '../../game/achievements';
import { type Message, msg } from '../../text';
import type { IconName } from '../../ui/parts/icon';

/** Each text says how to earn the achievement, so the list doubles as things to try. */
export const ACHIEVEMENT_TEXT: Record<AchievementName, [icon: IconName, name: Message, text: Message]> = {
  tenThousand: ['arcade', msg('Extra life', 'achievement'), msg('Score 10,000 in Arcade.')],
  untouched: ['shield', msg('Untouched'), msg('Reach wave 4 of Arcade with no wreck.')],
  marksman: ['fire', msg('Marksman'), msg('Fire 100 shots in Arcade, and hit with three in four.')],
  together: ['drone', msg('Wingmates'), msg('Clear a wave or a sector in co-op.')],
  holdout: ['siege', msg('Holdout'), msg('Last a minute in Siege.')],
  firstThrow: ['tether', msg('First throw'), msg('Break something with a rock from your tether.')],
  slingshot: ['thrusters', msg('Slingshot'), msg('Hook something too heavy to swing, and let go at full pelt.')],
  longChain: ['arc', msg('Chain reaction'), msg('Destroy 50 things with one throw.')],
  cometCatcher: ['survive', msg('By the tail'), msg('Hook a comet as it passes.')],
  topMultiplier: ['boost', msg('Times ten'), msg('Reach Storm’s top multiplier.')],
  heartbreaker: ['health', msg('Heartbreaker'), msg('Crack the Heart in Storm’s last act.')],
  daily: ['storm', msg('Today’s weather'), msg('Fly a Daily Storm to its end.')],
  disarmed: ['plating', msg('Disarmed'), msg('Tear a plate off an enemy with the tether.')],
  returnToSender: ['bomb', msg('Return to sender'), msg('Hook a mine, and throw it.')],
  rescuer: ['tow', msg('All aboard'), msg('Tow every pod of a sector home.')],
  shepherd: ['convoy', msg('Not one lost'), msg('Bring a whole convoy through.')],
  devilsBargain: ['glass', msg('At a price'), msg('Fit two modules that have a price.')],
  warden: ['boss', msg('Gatebreaker'), msg('Beat the Warden.')],
  lancer: ['boss', msg('Unhorsed'), msg('Beat the Lancer.')],
  maw: ['boss', msg('The safe road'), msg('Beat the Maw.')],
  ace: ['medal', msg('Ace', 'achievement'), msg('Win an expedition on Ace.')],
  brawler: ['brawl', msg('Brawler'), msg('Win a match of Brawl.')],
  backAtYou: ['tether', msg('Back at you'), msg('Catch a rock, and wreck a rival with it.')],
  longRally: ['arc', msg('Rally', 'achievement'), msg('Make the fourth catch of one rally.')],
  hammerThrow: ['tow', msg('Hammer throw'), msg('Hook a rival, and swing them into something.')],
  comeback: ['boost', msg('Comeback'), msg('Win a Brawl from three rounds behind.')],
  aceBreaker: ['medal', msg('Ace breaker'), msg('Win a Brawl against Ace bots.')],
};
