import type { VNode } from 'preact';
import type { SlotName } from '../../saves/model/schemas';
import { MANUAL_SLOTS, SLOT_NAMES } from '../../saves/model/schemas';
import type { Copy } from '../../saves/storage/catalogue';
import type { Services } from '../../shell/services';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { loadCopy } from '../play/flows';
import { overwriteWarning, SaveCard, slotLabel } from './save-card';
import { StorageWarning } from './storage-warning';

/** Does something to a slot, after asking if that would cover what is in it. */
export function fillSlot({ nav, saves }: Services, slot: SlotName, fill: () => void): void {
  const held = saves.slots.newest(slot);
  if (held) nav.confirm(`Overwrite ${slotLabel(slot)}?`, overwriteWarning(held), 'Overwrite', fill);
  else fill();
}

export function exportCurrentRun({ nav, autosaver }: Services): void {
  const save = autosaver.current();
  if (save) nav.open({ name: 'export', contents: { kind: 'slot', save }, label: save.run.mode });
}

export function LoadButton({ copy, label }: { copy: Copy; label: string }): VNode {
  const services = useServices();
  return (
    <Button
      kind="chip"
      first
      label={`Load ${label}`}
      disabled={copy.summary.over}
      onPress={() => loadCopy(services, copy)}
    >
      Load
    </Button>
  );
}

export function SaveSlots(): VNode {
  const services = useServices();
  const { saves, autosaver } = services;
  return (
    <Panel title="Save" footer={<Button onPress={() => exportCurrentRun(services)}>Export this run to a file</Button>}>
      <StorageWarning />
      {MANUAL_SLOTS.map((slot, at) => (
        <SaveCard key={slot} heading={slotLabel(slot)} save={saves.slots.newest(slot)?.summary}>
          <Button
            kind="chip"
            first={at === 0}
            label={`Save to ${slotLabel(slot)}`}
            onPress={() => fillSlot(services, slot, () => void autosaver.saveTo(slot))}
          >
            Save
          </Button>
        </SaveCard>
      ))}
    </Panel>
  );
}

export function LoadSlots(): VNode {
  const { nav, saves } = useServices();
  const filled = SLOT_NAMES.flatMap((slot) => saves.slots.newest(slot) ?? []);
  const replaced = saves.slots.replaced.length + saves.catalogue.deletedOwners.length;
  const footer = replaced > 0 && (
    <Button onPress={() => nav.open({ name: 'replaced' })}>Recently replaced · {replaced}</Button>
  );
  return (
    <Panel title="Load" footer={footer}>
      <StorageWarning />
      {filled.length === 0 && (
        <p>Nothing is saved yet. A run saves itself as you play, and the pause menu has three slots of your own.</p>
      )}
      {filled.map((copy) => (
        <SaveCard key={copy.slot} heading={slotLabel(copy.slot)} save={copy.summary}>
          <LoadButton copy={copy} label={slotLabel(copy.slot)} />
          <Button
            kind="chip"
            label={`More for ${slotLabel(copy.slot)}`}
            onPress={() => nav.open({ name: 'slot', slot: copy.slot })}
          >
            More
          </Button>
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
    nav.confirm(`Delete ${slotLabel(slot)}?`, overwriteWarning(newest), 'Delete', () => {
      nav.back();
      void saves.slots.delete(slot);
    });
  const footer = newest && (
    <>
      <Button onPress={exportIt}>Export</Button>
      <Button kind="danger" onPress={remove}>
        Delete
      </Button>
    </>
  );
  return (
    <Panel title={slotLabel(slot)} footer={footer}>
      {copies.map((copy, at) => (
        <SaveCard key={copy.key[2]} heading={at === 0 ? 'Newest copy' : `Earlier copy ${at}`} save={copy.summary}>
          <LoadButton copy={copy} label={at === 0 ? 'the newest copy' : `earlier copy ${at}`} />
          {at > 0 && (
            <Button kind="chip" label={`Restore earlier copy ${at}`} onPress={() => void saves.slots.restore(copy)}>
              Restore
            </Button>
          )}
        </SaveCard>
      ))}
    </Panel>
  );
}
