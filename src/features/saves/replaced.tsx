import type { VNode } from 'preact';
import type { Copy } from '../../saves/storage/catalogue';
import { DELETED_PROFILES_KEPT, REPLACED_KEPT } from '../../saves/storage/transaction';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { describeRun, keyWarning, SaveCard, slotLabel } from './save-card';
import { LoadButton } from './slots';

function Undo({ what, label, restore }: { what: Copy | string; label: string; restore(): Promise<boolean> }): VNode {
  const { nav, saves, notices } = useServices();
  const warning = typeof what === 'string' ? keyWarning(saves.catalogue.profileOf(what)) : '';
  const discard = (): void =>
    nav.confirm(`Discard ${label}?`, `It will be gone for good.${warning}`, 'Discard', () => void saves.discard(what));
  return (
    <>
      <Button
        kind="chip"
        first
        label={`Restore ${label}`}
        onPress={() => void restore().then((done) => done && notices.say('good', 'Restored'))}
      >
        Restore
      </Button>
      <Button kind="chip" label={`Discard ${label}`} onPress={discard}>
        Discard
      </Button>
    </>
  );
}

/** Saves that were written over or deleted, and deleted profiles. */
export function Replaced(): VNode {
  const { saves } = useServices();
  const { catalogue, slots } = saves;
  return (
    <Panel title="Recently replaced" size="tall">
      <p class="note">
        Up to {REPLACED_KEPT} saves that were written over or deleted, and {DELETED_PROFILES_KEPT} deleted profiles.
        Earlier points of one run and those with the least play make room first, and your furthest run in each mode
        always stays.
      </p>
      {slots.replaced.map((copy) => {
        const label = describeRun(copy.summary);
        return (
          <SaveCard key={copy.key[2]} heading={`From ${slotLabel(copy.slot)}`} save={copy.summary}>
            <LoadButton copy={copy} label={label} />
            <Undo what={copy} label={label} restore={() => slots.restore(copy)} />
          </SaveCard>
        );
      })}
      {catalogue.deletedOwners.map((owner) => {
        const { name = 'Recovered', lifetime } = catalogue.profileOf(owner) ?? {};
        return (
          <Row key={owner} name={name} note={`Deleted profile · ${duration(lifetime?.ticks ?? 0)} played`}>
            <Undo what={owner} label={name} restore={() => saves.restoreProfile(owner)} />
          </Row>
        );
      })}
    </Panel>
  );
}
