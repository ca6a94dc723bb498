import type { VNode } from 'preact';
import { useServices } from '../context';
import { Button } from '../parts/button';
import { Keeping } from './card';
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
  const { run, ghost } = services.app.session;
  const best = ghost ? undefined : desk.bestFor(run);
  const { rival } = desk;
  return (
    opened && (
      <>
        <Button onPress={() => challenge(services, opened)}>Challenge a friend</Button>
        <Button onPress={() => desk.show(opened, 'watch')}>Watch replay</Button>
        {ghost && rival?.isFriend && !desk.library.find(rival.id) && <Keeping opened={rival} verb="Keep their run" />}
        {best && <Button onPress={() => desk.openKept(best, 'race')}>Race your best</Button>}
      </>
    )
  );
}
