import type { VNode } from 'preact';
import { useServices } from '../../ui/context';
import { beforeLeavingRun } from '../../ui/guards';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { exportCurrentRun } from './slots';

/** Another tab has deleted the profile that this one is playing. */
export function Orphaned(): VNode {
  const services = useServices();
  const { app, saves, autosaver } = services;
  const isInRun = !app.session.demo;
  const restore = async (): Promise<void> => {
    if (await saves.restoreProfile(saves.owner)) await autosaver.takeOver();
  };
  const exportIt = async (): Promise<void> =>
    isInRun
      ? exportCurrentRun(services)
      : app.open({ name: 'export', contents: await saves.exportProfile(), label: 'profile' });
  const leave = (): void =>
    beforeLeavingRun(services, () => {
      app.quit();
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
