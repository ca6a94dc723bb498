import type { VNode } from 'preact';
import { t } from '../../text';
import { rich } from '../../text/rich';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { beforeLeavingRun } from '../play/flows';
import { exportCurrentRun } from './slots';

/** Another tab has deleted the profile that this one is playing. */
export function Orphaned(): VNode {
  const services = useServices();
  const { nav, runner, saves, autosaver } = services;
  const name = <bdi>{saves.profile.name}</bdi>;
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
      <Button text={t('Bring it back')} kind="primary" first onPress={restore} />
      <Button onPress={exportIt}>{isInRun ? t('Export this run') : t('Export it')}</Button>
      <Button onPress={leave}>{t('Use another profile')}</Button>
    </>
  );
  return (
    <Panel title={t('This profile was deleted')} final footer={footer}>
      <p role="alert">
        {rich('Another tab has deleted “{name}”. Nothing that you play here is being saved.', { name })}
      </p>
    </Panel>
  );
}
