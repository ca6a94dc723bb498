import type { VNode } from 'preact';
import { t } from '../../text';
import { REPLAY_FLAWS } from '../../text/replays';
import { Icon } from '../../ui/parts/icon';
import type { OpenReplay } from './verification';

/** How far a replay's check has got, and what it has found. */
export function Standing({ opened: { verification, replay } }: { opened: OpenReplay }): VNode {
  const { progress, result, problem, missing } = verification.state.value;
  const flaw = result?.flaw && t('Not verified. {reason}', { reason: REPLAY_FLAWS[result.flaw]() });
  const error = problem ?? missing?.message ?? flaw;
  const remarks = [
    !replay.ranked && t('unranked'),
    replay.slowed && t('slowed'),
    result?.over === false && t('unfinished'),
  ];
  return (
    <div class="standing" aria-live="polite">
      {error ? (
        <p class="problem">
          <Icon name="warning" /> {error}
        </p>
      ) : result ? (
        <p class="verified">
          <Icon name="check" /> {[t('Verified on this device'), ...remarks].filter(Boolean).join(' · ')}
        </p>
      ) : (
        <p>
          {t('Verifying')} <progress aria-label={t('Verifying')} max={1} value={progress} />
        </p>
      )}
    </div>
  );
}
