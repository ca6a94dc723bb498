import { ACHIEVEMENT_NAMES, isEarned } from '../../game/achievements';
import { earnsProgress } from '../../saves/model/progress';
import type { Observer } from '../../shell/runner';
import type { Services } from '../../shell/services';
import type { Session } from '../../shell/session';
import { t } from '../../text';
import { andList } from '../../text/format';
import { ACHIEVEMENT_TEXT } from './achievement-text';

/** Awards achievements as they are earned, in runs that count towards progress. */
export class AchievementWatch implements Observer {
  constructor(private readonly services: Services) {}

  ticked(session: Session): void {
    const { runner, saves, notices } = this.services;
    const { viewpoint, demo, ticksSinceOver } = session;
    if (demo || ticksSinceOver > 0 || !earnsProgress(session) || runner.driver.isFlownForThem) return;
    const { achievements } = saves.profile;
    const won = ACHIEVEMENT_NAMES.filter((name) => !achievements.includes(name) && isEarned(name, viewpoint));
    if (won.length === 0) return;
    const names = andList(won.map((id) => ACHIEVEMENT_TEXT[id]).map(([, name]) => name()));
    const values = { n: won.length, names };
    notices.say('good', t('{n, plural, one {Achievement: {names}} other {Achievements: {names}}}', values));
    void saves.update((profile) => ({ ...profile, achievements: [...new Set([...profile.achievements, ...won])] }));
  }
}
