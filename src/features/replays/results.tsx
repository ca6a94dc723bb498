import type { VNode } from 'preact';
import { useServices } from '../../ui/context';
import { Button } from '../../ui/parts/button';
import { KeepButton } from './card';
import { challenge } from './share';
import { Standing } from './standing';
import { useReplayService } from './use-replay-service';
import { sharingName } from './words';

export function ResultStanding(): VNode | undefined {
  const opened = useReplayService().ofEndedRun();
  return opened && <Standing opened={opened} />;
}

export function ResultActions(): VNode | undefined {
  const services = useServices();
  const replayService = useReplayService();
  const opened = replayService.ofEndedRun();
  const { run, ghost } = services.app.session;
  const best = ghost ? undefined : replayService.bestFor(run);
  const { rival } = replayService;
  return (
    opened && (
      <>
        <Button onPress={() => challenge(services, opened)}>{sharingName(opened.replay)}</Button>
        <Button onPress={() => replayService.show(opened, 'watch')}>Watch replay</Button>
        {ghost && rival?.isFriend && !replayService.library.find(rival.id) && (
          <KeepButton opened={rival} verb="Keep their run" />
        )}
        {best && <Button onPress={() => replayService.openKept(best, 'race')}>Race your best</Button>}
      </>
    )
  );
}
