import type { VNode } from 'preact';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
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
  const best = ghost ? undefined : replayService.bestFor(run);
  const { lastRaced } = replayService;
  return (
    opened && (
      <>
        <Button onPress={() => challenge(services, opened)}>{wordsFor(opened.replay).shareButton}</Button>
        <Button onPress={() => showReplay(services, opened, 'watch')}>{t('Watch replay')}</Button>
        {ghost && lastRaced?.isFriend && !replayService.library.find(lastRaced.id) && (
          <KeepButton opened={lastRaced} verb={t('Keep their run')} />
        )}
        {best && <Button onPress={() => showKept(services, best, 'race')}>{t('Race your best')}</Button>}
      </>
    )
  );
}
