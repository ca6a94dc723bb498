import type { VNode } from 'preact';
import { MANUAL_SLOTS, type Save, SLOT_NAMES, type SlotName } from '../../saves/model/schemas';
import { type Services, useServices } from '../context';
import { beforeLeavingRun, beforeTakingAutosave } from '../guards';
import { Button } from '../parts/button';
import { Panel } from '../parts/panel';
import { overwriteWarning, SaveCard, slotLabel } from '../parts/save-card';
import { StorageWarning } from '../parts/storage-warning';

/** Does something to a slot, after asking if that would cover what is in it. */
export function fillSlot({ app, saves }: Services, slot: SlotName, fill: () => void): void {
  const held = saves.newest(slot)?.save;
  if (held) app.confirm(`Overwrite ${slotLabel(slot)}?`, overwriteWarning(slot, held), 'Overwrite', fill);
  else fill();
}

function LoadButton({ save, label, first }: { save: Save; label: string; first: boolean }): VNode {
  const services = useServices();
  const load = (): void => beforeTakingAutosave(services, save.run.mode, () => services.app.load(save), save.runId);
  return (
    <Button
      kind="chip"
      first={first}
      label={`Load ${label}`}
      disabled={save.run.over}
      onPress={() => beforeLeavingRun(services, load)}
    >
      Load
    </Button>
  );
}

export function SaveSlots(): VNode {
  const services = useServices();
  const { app, saves, autosaver } = services;
  const exportRun = (): void => {
    const save = autosaver.current();
    if (save) app.open({ name: 'export', contents: { kind: 'slot', save }, label: save.run.mode });
  };
  return (
    <Panel title="Save" footer={<Button onPress={exportRun}>Export this run to a file</Button>}>
      <StorageWarning />
      {MANUAL_SLOTS.map((slot, at) => (
        <SaveCard key={slot} heading={slotLabel(slot)} save={saves.newest(slot)?.save}>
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
  const { app, saves } = useServices();
  const filled = SLOT_NAMES.flatMap(
    (slot) => saves.catalogue.slots[slot]?.slice(0, 1).map(({ save }) => ({ slot, save })) ?? [],
  );
  return (
    <Panel title="Load">
      <StorageWarning />
      {filled.length === 0 && (
        <p>Nothing is saved yet. A run saves itself as you play, and the pause menu has three slots of your own.</p>
      )}
      {filled.map(({ slot, save }) => (
        <SaveCard key={slot} heading={slotLabel(slot)} save={save}>
          <LoadButton save={save} label={slotLabel(slot)} first />
          <Button kind="chip" label={`More for ${slotLabel(slot)}`} onPress={() => app.open({ name: 'slot', slot })}>
            More
          </Button>
        </SaveCard>
      ))}
    </Panel>
  );
}

/** One slot's copies, and what else can be done with it. */
export function SlotDetails({ slot }: { slot: SlotName }): VNode {
  const { app, saves } = useServices();
  const copies = saves.catalogue.slots[slot] ?? [];
  const remove = (): void => {
    app.back();
    void saves.deleteSlot(slot);
  };
  const restore = (save: Save): void => void saves.save(saves.claim(slot), save, false);
  const footer = copies.length > 0 && (
    <>
      <Button
        onPress={() =>
          app.open({ name: 'export', contents: { kind: 'slot', save: copies[0].save }, label: slotLabel(slot) })
        }
      >
        Export
      </Button>
      <Button
        kind="danger"
        onPress={() =>
          app.confirm(
            `Delete ${slotLabel(slot)}?`,
            `${overwriteWarning(slot, copies[0].save)} Its earlier copies go too.`,
            'Delete',
            remove,
          )
        }
      >
        Delete
      </Button>
    </>
  );
  return (
    <Panel title={slotLabel(slot)} footer={footer}>
      {copies.map(({ serial, save }, at) => (
        <SaveCard key={serial} heading={at === 0 ? 'Newest copy' : `Earlier copy ${at}`} save={save}>
          <LoadButton save={save} label={at === 0 ? 'the newest copy' : `earlier copy ${at}`} first />
          {at > 0 && (
            <Button kind="chip" label={`Restore earlier copy ${at}`} onPress={() => restore(save)}>
              Restore
            </Button>
          )}
        </SaveCard>
      ))}
    </Panel>
  );
}
