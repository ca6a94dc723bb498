import type { VNode } from 'preact';
import { nameSchema } from '../../saves/model/schemas';
import { validate } from '../../schema/fields';
import { count } from '../../text/format';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { KEPT_UNDER, keyWarning } from './save-card';
import { StorageWarning } from './storage-warning';

export function Profiles(): VNode {
  const { nav, saves } = useServices();
  const { owner, catalogue } = saves;
  const profiles = catalogue.owners.map((id) => [id, catalogue.profileOf(id) ?? saves.profile] as const);
  const askName = (title: string, verb: string, initial: string, use: (name: string) => Promise<boolean>): void =>
    nav.open({
      name: 'ask',
      title,
      label: 'Name',
      verb,
      initial,
      submit: async (text) => void (await use(validate(nameSchema, text, 'The name'))),
    });
  const byAge = profiles.toSorted((a, b) => a[1].createdAt.localeCompare(b[1].createdAt));
  return (
    <Panel
      title="Profiles"
      footer={
        <Button
          onPress={() =>
            askName('New profile', 'Create', `Pilot ${profiles.length + 1}`, (name) => saves.createProfile(name))
          }
        >
          New profile
        </Button>
      }
    >
      <StorageWarning />
      {byAge.map(([id, stored]) => {
        const { name, lifetime } = id === owner ? saves.profile : stored;
        const rename = (chosen: string): Promise<boolean> =>
          saves.update((profile) => ({ ...profile, name: chosen }), id);
        return (
          <Row key={id} name={name} note={`Runs ${count(lifetime.runs)} · ${duration(lifetime.ticks)} played`}>
            <Button
              kind="chip"
              first={id === owner}
              pressed={id === owner}
              label={`${id === owner ? 'In use:' : 'Use'} ${name}`}
              onPress={() => void saves.switchProfile(id)}
            >
              {id === owner ? 'In use' : 'Use'}
            </Button>
            <Button
              kind="chip"
              label={`Rename ${name}`}
              onPress={() => askName('Rename profile', 'Rename', name, rename)}
            >
              Rename
            </Button>
            <Button
              kind="chip"
              label={`Delete ${name}`}
              onPress={() =>
                nav.confirm(
                  'Delete this profile?',
                  `“${name}” goes with its saves, scores and settings. You can get it back from ${KEPT_UNDER}.${keyWarning(stored)}`,
                  'Delete',
                  () => void saves.deleteProfile(id),
                )
              }
            >
              Delete
            </Button>
          </Row>
        );
      })}
    </Panel>
  );
}
