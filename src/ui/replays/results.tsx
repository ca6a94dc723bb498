import type { VNode } from 'preact';
import { useServices } from '../context';
import { Button } from '../parts/button';
import { challenge } from './share';
import { Standing } from './standing';
import { useDesk } from './use-desk';

export function ResultStanding(): VNode | undefined {
  const opened = useDesk().ofEndedRun();
  return opened && <Standing opened={opened} />;
}

export function ResultActions(): VNode | undefined {
  const services = useServices();
  const desk = useDesk();
  const opened = desk.ofEndedRun();
  const best = desk.bestFor(services.app.session.run);
  return (
    opened && (
      <>
        <Button onPress={() => challenge(services, opened)}>Challenge a friend</Button>
        <Button onPress={() => desk.show(opened, 'watch')}>Watch replay</Button>
        {best && <Button onPress={() => desk.openKept(best, 'race')}>Race your best</Button>}
      </>
    )
  );
}
