import type { VNode } from 'preact';
import { nameSchema } from '../../saves/model/schemas';
import { validate } from '../../schema/fields';
import { t } from '../../text';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { withKeyWarning } from './save-card';
import { StorageWarning } from './storage-warning';

export function Profiles(): VNode {
  const { nav, saves } = useServices();
  const { owner, catalogue } = saves;
  const profiles = catalogue.owners.map((id) => [id, catalogue.profileOf(id) ?? saves.profile] as const);
  const askName = (title: string, verb: string, initial: string, use: (name: string) => Promise<boolean>): void =>
    nav.open({
      name: 'ask',
      title,
      label: t('Name'),
      verb,
      initial,
      submit: async (text) => void (await use(validate(nameSchema, text, t('The name')))),
    });
  const byAge = profiles.toSorted((a, b) => a[1].createdAt.localeCompare(b[1].createdAt));
  const create = (): void =>
    askName(t('New profile'), t('Create'), t('Pilot {number}', { number: profiles.length + 1 }), (name) =>
      saves.createProfile(name),
    );
  return (
    <Panel title={t('Profiles')} footer={<Button onPress={create}>{t('New profile')}</Button>}>
      <StorageWarning />
      {byAge.map(([id, stored]) => {
        const { name, lifetime } = id === owner ? saves.profile : stored;
        const rename = (chosen: string): Promise<boolean> =>
          saves.update((profile) => ({ ...profile, name: chosen }), id);
        const askToRename = (): void => askName(t('Rename profile'), t('Rename'), name, rename);
        const warning = t(
          '“{name}” goes with its saves, scores and settings. You can get it back from Load → Recently replaced.',
          { name },
        );
        const remove = (): void => void saves.deleteProfile(id);
        const askToDelete = (): void =>
          nav.confirm(t('Delete this profile?'), withKeyWarning(warning, stored), t('Delete'), remove);
        const note = t('Runs {runs, number} · {time} played', { runs: lifetime.runs, time: duration(lifetime.ticks) });
        return (
          <Row key={id} name={name} note={note}>
            <Chip
              text={id === owner ? t('In use') : t('Use')}
              first={id === owner}
              pressed={id === owner}
              label={id === owner ? t('In use: {name}', { name }) : t('Use {name}', { name })}
              onPress={() => void saves.switchProfile(id)}
            />
            <Chip text={t('Rename')} label={t('Rename {name}', { name })} onPress={askToRename} />
            <Chip text={t('Delete')} label={t('Delete {name}', { name })} onPress={askToDelete} />
          </Row>
        );
      })}
    </Panel>
  );
}
