import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { exportFile } from '../saves/file-flows';

/** A browser keeps saves by the address of the page, and the next invitation may have another. */
export function useCampaignExport(): (() => void) | undefined {
  const services = useServices();
  const slot = services.online.loadedValue.service.campaignSlot;
  const copy = slot && services.saves.slots.newest(slot);
  const exportIt = async (): Promise<void> => {
    const save = copy && (await services.saves.slots.read(services.saves.slots.newest(copy.slot) ?? copy));
    if (save) await exportFile(services, 'sav', { contents: { kind: 'slot', save }, label: save.run.mode });
  };
  if (!copy || copy.summary.over) return undefined;
  return () => void exportIt().catch(({ message }: Error) => services.notices.say('bad', message));
}

export function LeaveRoom(): VNode {
  const { nav, online, runner } = useServices();
  const { service } = online.loadedValue;
  const { session } = service.roomSession ?? {};
  const exportCampaign = useCampaignExport();
  const leave = (): void => {
    nav.back();
    service.leave();
  };
  // Brings the save up to this moment.
  useEffect(() => runner.interrupt(), []);
  const footer = (
    <>
      <Button text={t('Cancel')} first onPress={() => nav.back()} />
      {exportCampaign && <Button text={t('Save campaign as a file')} onPress={exportCampaign} />}
      <Button text={t('Leave')} kind="danger" onPress={leave} />
    </>
  );
  return (
    <Panel title={t('Leave the room?')} size={exportCampaign ? undefined : 'narrow'} final footer={footer}>
      <p>
        {session?.slot && !session.run.over
          ? t('The others play on, and you keep a save of the game as it is now.')
          : t('Its link or its code takes you back in.')}
      </p>
      {exportCampaign && (
        <p class="note">
          {t(
            'Your campaign is kept for {host} only. If the next invitation has another address, drop the file on the game there.',
            { host: location.host },
          )}
        </p>
      )}
    </Panel>
  );
}
