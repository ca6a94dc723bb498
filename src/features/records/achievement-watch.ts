import { ACHIEVEMENT_NAMES, isEarned } from '../../game/achievements';
import { earnsProgress } from '../../saves/model/progress';
import type { Observer } from '../../shell/runner';
import type { Services } from '../../shell/services';
import type { Session } from '../../shell/session';
import { ACHIEVEMENT_TEXT } from './achievement-text';

/** Gives the profile what a fair run achieves, as it happens. */
export class AchievementWatch implements Observer {
  constructor(private readonly services: Services) {}

  ticked(session: Session): void {
    const { runner, saves, notices } = this.services;
    const { viewpoint, demo, ticksSinceOver } = session;
    if (demo || ticksSinceOver > 0 || !earnsProgress(session) || runner.driver.isFlownForThem) return;
    const { achievements } = saves.profile;
    const won = ACHIEVEMENT_NAMES.filter((name) => !achievements.includes(name) && isEarned(name, viewpoint));
    if (won.length === 0) return;
    notices.say('good', `Achievement: ${won.map((name) => ACHIEVEMENT_TEXT[name].name).join(', ')}`);
    void saves.update((profile) => ({
      ...profile,
      achievements: [...new Set([...profile.achievements, ...won])],
    }));
  }
}
