import type { VNode } from 'preact';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { beforeLeavingRun } from '../play/flows';
import { exportCurrentRun } from './slots';

/** Another tab has deleted the profile that this one is playing. */
export function Orphaned(): VNode {
  const services = useServices();
  const { nav, runner, saves, autosaver } = services;
  const isInRun = !runner.session.demo;
  const restore = async (): Promise<void> => {
    if (await saves.restoreProfile(saves.owner)) await autosaver.takeOver();
  };
  const exportIt = async (): Promise<void> =>
    isInRun
      ? exportCurrentRun(services)
      : nav.open({ name: 'export', contents: await saves.exportProfile(), label: 'profile' });
  const leave = (): void =>
    beforeLeavingRun(services, () => {
      runner.quit();
      void saves.switchProfile(saves.catalogue.owners[0]);
    });
  const footer = (
    <>
      <Button kind="primary" first onPress={restore}>
        Bring it back
      </Button>
      <Button onPress={exportIt}>{isInRun ? 'Export this run' : 'Export it'}</Button>
      <Button onPress={leave}>Use another profile</Button>
    </>
  );
  return (
    <Panel title="This profile was deleted" final footer={footer}>
      <p role="alert">
        Another tab has deleted “<bdi>{saves.profile.name}</bdi>”. Nothing that you play here is being saved.
      </p>
    </Panel>
  );
}
