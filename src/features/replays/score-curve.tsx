import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { ReplayIndex } from '../../game/replay/indexer';
import { t } from '../../text';
import { duration } from '../../ui/format';
import { Strokes } from '../../ui/parts/icon';

const POINTS = 160;

/** How the score grew, with the wrecks and the best chains. The curve spans the ticks from `from` to `end`. */
export function ScoreCurve({ index, from, end }: { index: ReplayIndex; from: number; end: number }): VNode {
  const { scores, highlights } = index;
  const length = Math.max(1, end - from);
  const line = useMemo(() => {
    const top = Math.max(1, scores[scores.length - 1]);
    return Array.from({ length: POINTS + 1 }, (_, at) => {
      const score = scores[Math.min(scores.length - 1, Math.round((at * length) / POINTS))];
      return `${at} ${(98 - (94 * score) / top).toFixed(1)}`;
    }).join(' ');
  }, [index, length]);
  const leftOf = (tick: number): string => `${(100 * (tick - from)) / length}%`;
  const words = highlights.map(({ tick, count }) => {
    const time = duration(tick);
    return count === undefined
      ? t('Wreck at {time}', { time })
      : t('Chain of {count, number} at {time}', { count, time });
  });
  return (
    <div class="curve" role="img" aria-label={[t('The score over time'), ...words].join('. ')}>
      <svg viewBox={`0 0 ${POINTS} 100`} preserveAspectRatio="none" aria-hidden="true">
        <path class="area" d={`M0 100 ${line} V100Z`} />
        <path class="line" d={`M${line}`} />
      </svg>
      {highlights.map(({ kind, tick, count }, at) => (
        <span key={at} class="highlight" data-kind={kind} title={words[at]} style={{ left: leftOf(tick) }}>
          {count ?? <Strokes path="M5 5 19 19M19 5 5 19" />}
        </span>
      ))}
    </div>
  );
}
