import { isTimed, MODES } from '../../game/modes';
import type { ReplayIndex } from '../../game/replay/indexer';
import type { Log } from '../../game/replay/log';
import { ticks } from '../../game/time';
import { clamp } from '../../math/scalar';

/** Ticks of a replay. */
export interface ClipRange {
  from: number;
  to: number;
}

export const CLIP_TICKS = { shortest: ticks(1), usual: ticks(8), longest: ticks(30) };
/** The field drifts on for this long after a run, and a clip may show that. */
const AFTERMATH = ticks(1.5);
const AROUND = { chain: [ticks(2.5), ticks(5)], death: [ticks(5), ticks(2)] };

export const lastTickOf = (log: Log): number => log.ticks + AFTERMATH;

/** Keeps a range within the replay and the limits. `kept` is the end that must not move. */
export function fitted(log: Log, { from, to }: ClipRange, kept: keyof ClipRange = 'from'): ClipRange {
  const { shortest, longest } = CLIP_TICKS;
  const start = clamp(
    kept === 'from' ? from : clamp(from, to - longest, to - shortest),
    log.from,
    lastTickOf(log) - shortest,
  );
  return { from: start, to: Math.min(lastTickOf(log), clamp(to, start + shortest, start + longest)) };
}

/** A trick shot whole, a match's last kill, or the longest chain; or else how the run ended. */
export function bestRange(log: Log, { highlights }: ReplayIndex): ClipRange {
  const end = lastTickOf(log);
  if (isTimed(log.mode)) return fitted(log, { from: log.from, to: end }, 'to');
  const [chain] = highlights.filter(({ kind }) => kind === 'chain').sort((a, b) => Number(b.count) - Number(a.count));
  const best = MODES[log.mode].isUnscored ? highlights.findLast(({ kind }) => kind === 'death') : chain;
  if (!best) return fitted(log, { from: end - CLIP_TICKS.usual, to: end });
  const [before, after] = AROUND[best.kind];
  return fitted(log, { from: best.tick - before, to: best.tick + after });
}
