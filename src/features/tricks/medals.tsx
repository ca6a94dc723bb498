import type { VNode } from 'preact';
import type { TrickLevel } from '../../game/levels/level';
import { MEDALS, type Medal, medalFor } from '../../game/modes/trick/state';
import { ticks } from '../../game/time';
import { MEDAL_NAMES, timeText } from '../../modes/trick/text';
import { t } from '../../text';

type Medals = Pick<TrickLevel, 'medals'>;

/** Each medal has one more point to its star than the last, so that they differ by more than colour. */
function starOf(points: number): string {
  const corners = Array.from({ length: points * 2 }, (_, at) => {
    const [angle, out] = [(at * Math.PI) / points, at % 2 === 0 ? 6.4 : 2.9];
    return `${(Math.sin(angle) * out).toFixed(2)},${(-Math.cos(angle) * out).toFixed(2)}`;
  });
  return corners.join(' ');
}

/** With no medal, an empty place for one. */
export function MedalIcon({ medal }: { medal: Medal | undefined }): VNode {
  return (
    <svg
      class={`medal ${medal ?? 'none'}`}
      viewBox="-11 -11 22 22"
      role="img"
      aria-label={medal ? MEDAL_NAMES[medal]() : t('Not cleared')}
    >
      <circle r="9.6" />
      {medal && <polygon points={starOf(3 + MEDALS.indexOf(medal))} />}
    </svg>
  );
}

/** The time, in ticks, that wins a medal. Any time wins bronze. */
const timeFor = ({ medals }: Medals, medal: Medal): number | undefined =>
  medal === 'bronze' || !medals ? undefined : ticks(medals[medal]);

/** The medal after the one that a best time has won, and its time. */
export function nextMedal(level: Medals, best: number | undefined): { medal: Medal; time: number } | undefined {
  const medal = best === undefined ? 'silver' : MEDALS[MEDALS.indexOf(medalFor(level, best)) + 1];
  const time = medal && timeFor(level, medal);
  return time ? { medal, time } : undefined;
}

/** Every medal that a level has, with those that a best time has won lit. */
export function MedalLadder({ level, best }: { level: Medals; best: number | undefined }): VNode {
  const won = best === undefined ? -1 : MEDALS.indexOf(medalFor(level, best));
  return (
    <ol class="medal-ladder">
      {MEDALS.slice(0, level.medals ? undefined : 1).map((medal, at) => {
        const time = timeFor(level, medal);
        return (
          <li key={medal} class={at <= won ? 'won' : ''}>
            <MedalIcon medal={medal} />
            {time ? timeText(time) : t('Clear it')}
          </li>
        );
      })}
    </ol>
  );
}
