import type { VNode } from 'preact';
import type { Copy } from '../../saves/storage/catalogue';
import { DELETED_PROFILES_KEPT, REPLACED_KEPT } from '../../saves/storage/transaction';
import { t } from '../../text';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { describeRun, SaveCard, slotLabel, withKeyWarning } from './save-card';
import { LoadButton } from './slots';

function Undo({ what, name, restore }: { what: Copy | string; name: string; restore(): Promise<boolean> }): VNode {
  const { nav, saves, notices } = useServices();
  const profile = typeof what === 'string' ? saves.catalogue.profileOf(what) : undefined;
  const warning = withKeyWarning(t('It will be gone for good.'), profile);
  const discard = (): void =>
    nav.confirm(t('Discard {name}?', { name }), warning, t('Discard'), () => void saves.discard(what));
  const undo = (): void => void restore().then((done) => done && notices.say('good', t('Restored')));
  return (
    <>
      <Chip text={t('Restore')} first label={t('Restore {name}', { name })} onPress={undo} />
      <Chip text={t('Discard')} label={t('Discard {name}', { name })} onPress={discard} />
    </>
  );
}

/** Saves that were written over or deleted, and deleted profiles. */
export function Replaced(): VNode {
  const { saves } = useServices();
  const { catalogue, slots } = saves;
  return (
    <Panel title={t('Recently replaced')} size="tall">
      <p class="note">
        {t(
          'Up to {saves, plural, one {# save that was} other {# saves that were}} written over or deleted, and {profiles, plural, one {# deleted profile} other {# deleted profiles}}. Earlier points of one run and those with the least play make room first, and your furthest run in each mode always stays.',
          { saves: REPLACED_KEPT, profiles: DELETED_PROFILES_KEPT },
        )}
      </p>
      {slots.replaced.map((copy) => {
        const name = describeRun(copy.summary);
        const heading = t('From {slot}', { slot: slotLabel(copy.slot) });
        return (
          <SaveCard key={copy.key[2]} heading={heading} save={copy.summary}>
            <LoadButton copy={copy} label={t('Load {name}', { name })} />
            <Undo what={copy} name={name} restore={() => slots.restore(copy)} />
          </SaveCard>
        );
      })}
      {catalogue.deletedOwners.map((owner) => {
        const { name = t('Recovered'), lifetime } = catalogue.profileOf(owner) ?? {};
        const note = t('Deleted profile · {time} played', { time: duration(lifetime?.ticks ?? 0) });
        return (
          <Row key={owner} name={name} note={note}>
            <Undo what={owner} name={name} restore={() => saves.restoreProfile(owner)} />
          </Row>
        );
      })}
    </Panel>
  );
}
