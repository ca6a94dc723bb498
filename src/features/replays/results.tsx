import type { VNode } from 'preact';
import { hasPoints, modeOf } from '../../game/modes';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { makeClip } from '../clips/entry-flow';
import { KeepButton } from './card';
import { showKept, showReplay } from './flows';
import { challenge } from './share';
import { Standing } from './standing';
import { wordsFor } from './words';

export function ResultStanding(): VNode | undefined {
  const opened = useServices().replays.loadedValue.service.ofEndedRun();
  return opened && <Standing opened={opened} />;
}

export function ResultActions(): VNode | undefined {
  const services = useServices();
  const replayService = services.replays.loadedValue.service;
  const opened = replayService.ofEndedRun();
  const { run, ghost } = services.runner.session;
  const best = ghost || !hasPoints(modeOf(run)) ? undefined : replayService.bestFor(run);
  const { lastRaced } = replayService;
  const index = opened?.verification.state.value.result?.index;
  return (
    opened && (
      <div class="chips replay-actions">
        <Chip text={wordsFor(opened.replay).shareButton} onPress={() => challenge(services, opened)} />
        <Chip text={t('Watch replay')} onPress={() => showReplay(services, opened, 'watch')} />
        <Chip
          text={t('Make a clip')}
          unavailable={!index}
          onPress={() => index && makeClip(services, opened.replay, index)}
        />
        {ghost && lastRaced?.isFriend && !replayService.library.find(lastRaced.id) && (
          <KeepButton opened={lastRaced} kind="chip" verb={t('Keep their run')} />
        )}
        {best && <Chip text={t('Race your best')} onPress={() => showKept(services, best, 'race')} />}
      </div>
    )
  );
}
