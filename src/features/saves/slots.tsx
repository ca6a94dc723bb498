import type { VNode } from 'preact';
import { MANUAL_SLOTS, SLOT_NAMES, type SlotName } from '../../saves/model/schemas';
import type { Copy } from '../../saves/storage/catalogue';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { loadCopy } from '../play/flows';
import { overwriteWarning, SaveCard, slotLabel } from './save-card';
import { StorageWarning } from './storage-warning';

/** Calls `fill`, after asking first if the slot already holds a save. */
export function fillSlot({ nav, saves }: Services, slot: SlotName, fill: () => void): void {
  const held = saves.slots.newest(slot);
  if (held)
    nav.confirm(t('Overwrite {slot}?', { slot: slotLabel(slot) }), overwriteWarning(held), t('Overwrite'), fill);
  else fill();
}

export function exportCurrentRun({ nav, autosaver }: Services): void {
  const save = autosaver.current();
  if (save) nav.open({ name: 'export', contents: { kind: 'slot', save }, label: save.run.mode });
}

export function LoadButton({ copy, label }: { copy: Copy; label: string }): VNode {
  const services = useServices();
  const load = (): Promise<void> => loadCopy(services, copy);
  return <Chip text={t('Load')} first label={label} disabled={copy.summary.over} onPress={load} />;
}

export function SaveSlots(): VNode {
  const services = useServices();
  const { saves, autosaver } = services;
  const footer = <Button text={t('Export this run to a file')} onPress={() => exportCurrentRun(services)} />;
  return (
    <Panel title={t('Save', {}, 'heading')} footer={footer}>
      <StorageWarning />
      {MANUAL_SLOTS.map((slot, at) => (
        <SaveCard key={slot} heading={slotLabel(slot)} save={saves.slots.newest(slot)?.summary}>
          <Chip
            text={t('Save')}
            first={at === 0}
            label={t('Save to {slot}', { slot: slotLabel(slot) })}
            onPress={() => fillSlot(services, slot, () => void autosaver.saveTo(slot))}
          />
        </SaveCard>
      ))}
    </Panel>
  );
}

export function LoadSlots(): VNode {
  const { nav, saves } = useServices();
  const filled = SLOT_NAMES.flatMap((slot) => saves.slots.newest(slot) ?? []);
  const replaced = saves.slots.replaced.length + saves.catalogue.deletedOwners.length;
  const text = t('Recently replaced · {replaced, number}', { replaced });
  const footer = replaced > 0 && <Button text={text} onPress={() => nav.open({ name: 'replaced' })} />;
  return (
    <Panel title={t('Load', {}, 'heading')} footer={footer}>
      <StorageWarning />
      {filled.length === 0 && (
        <p>
          {t('Nothing is saved yet. A run saves itself as you play, and the pause menu has three slots of your own.')}
        </p>
      )}
      {filled.map((copy) => (
        <SaveCard key={copy.slot} heading={slotLabel(copy.slot)} save={copy.summary}>
          <LoadButton copy={copy} label={t('Load {name}', { name: slotLabel(copy.slot) })} />
          <Chip
            text={t('More')}
            label={t('More for {slot}', { slot: slotLabel(copy.slot) })}
            onPress={() => nav.open({ name: 'slot', slot: copy.slot })}
          />
        </SaveCard>
      ))}
    </Panel>
  );
}

/** One slot's copies, and what else can be done with it. */
export function SlotDetails({ slot }: { slot: SlotName }): VNode {
  const { nav, saves } = useServices();
  const copies = saves.slots.copiesIn(slot);
  const [newest] = copies;
  const exportIt = async (): Promise<void> => {
    const save = await saves.slots.read(newest);
    if (save) nav.open({ name: 'export', contents: { kind: 'slot', save }, label: slotLabel(slot) });
  };
  const remove = (): void =>
    nav.confirm(t('Delete {slot}?', { slot: slotLabel(slot) }), overwriteWarning(newest), t('Delete'), () => {
      nav.back();
      void saves.slots.delete(slot);
    });
  const footer = newest && (
    <>
      <Button onPress={exportIt}>{t('Export')}</Button>
      <Button text={t('Delete')} kind="danger" onPress={remove} />
    </>
  );
  return (
    <Panel title={slotLabel(slot)} footer={footer}>
      {copies.map((copy, at) => (
        <SaveCard
          key={copy.key[2]}
          heading={at === 0 ? t('Newest copy') : t('Earlier copy {number}', { number: at })}
          save={copy.summary}
        >
          <LoadButton
            copy={copy}
            label={at === 0 ? t('Load the newest copy') : t('Load earlier copy {number}', { number: at })}
          />
          {at > 0 && (
            <Chip
              text={t('Restore')}
              label={t('Restore earlier copy {number}', { number: at })}
              onPress={() => void saves.slots.restore(copy)}
            />
          )}
        </SaveCard>
      ))}
    </Panel>
  );
}
