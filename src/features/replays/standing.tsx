import type { VNode } from 'preact';
import type { KeptReplay } from '../../saves/replays/library';
import { REPLAY_FLAWS } from '../../text/replays';
import { Icon } from '../../ui/parts/icon';
import type { OpenReplay } from './open-replay';

/** How far a replay's check has got, and what it has found. */
export function Standing({ opened: { verification, replay } }: { opened: OpenReplay }): VNode {
  const { progress, result, problem, missing } = verification.state.value;
  const trouble = problem ?? missing?.message ?? (result?.flaw && `Not verified. ${REPLAY_FLAWS[result.flaw]()}`);
  const remarks = [!replay.ranked && 'unranked', replay.slowed && 'slowed', result?.over === false && 'unfinished'];
  return (
    <div class="standing" aria-live="polite">
      {trouble ? (
        <p class="problem">
          <Icon name="warning" /> {trouble}
        </p>
      ) : result ? (
        <p class="verified">
          <Icon name="check" /> {['Verified on this device', ...remarks].filter(Boolean).join(' · ')}
        </p>
      ) : (
        <p>
          Verifying <progress aria-label="Verifying" max={1} value={progress} />
        </p>
      )}
    </div>
  );
}

export function VerifiedMark({ kept }: { kept: KeptReplay }): VNode | undefined {
  return kept.isVerified ? (
    <span class="verified" role="img" aria-label="Verified" title="Verified: replayed on this device">
      <Icon name="check" />
    </span>
  ) : undefined;
}
