import { isTimed, MODES } from '../../game/modes';
import { MODE_TEXT, partyName } from '../../modes';
import type { ReplayWords } from '../../modes/text';
import type { Replay } from '../../saves/model/schemas';
import { scoreText } from '../../saves/model/score-tables';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { fileName } from '../saves/download';

type About = Pick<Replay, 'mode' | 'players' | 'variant' | 'score'>;

/** "Storm · Daily 2026-12-31", or "Arcade co-op". */
export function fieldOf({ mode, players, variant }: About): string {
  return [partyName(mode, players), MODE_TEXT[mode].variantName?.(variant)].filter(Boolean).join(' · ');
}

export function wordsFor(about: About): ReplayWords {
  const [score, field] = [scoreText(about.mode, about.score), fieldOf(about)];
  return (
    MODE_TEXT[about.mode].replayWords?.(field) ?? {
      headline: score,
      title: t('A challenge'),
      deed: isTimed(about.mode)
        ? t('cleared it in', {}, 'label between a name and a time')
        : t('scored', {}, 'label between a name and a score'),
      shareButton: t('Challenge a friend'),
      invitation: t('Can you beat {score} in {field}?', { score, field }),
      promise: rich(
        'Your friend sees your {score} verified on their own device, and can watch the run or race your ghost.',
        { score: <b class="points">{score}</b> },
      ),
    }
  );
}

export function fileNameOf({ name, mode, score }: Replay, ...more: string[]): string {
  return fileName(
    name,
    mode,
    MODES[mode].isUnscored ? 'match' : isTimed(mode) ? scoreText(mode, score) : String(score),
    ...more,
  );
}
