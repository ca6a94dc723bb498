import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { FormatName } from '../../saves/formats';
import type { Contents } from '../../saves/model/schemas';
import type { RecordKey } from '../../saves/storage/backend';
import type { Persistence } from '../../saves/storage/persistence';
import type { Services } from '../../shell/services';
import { moment } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { hasPublished, withTokensSwapped } from '../leaderboards/account';
import { download, fileName } from './download';
import { exportFile, offerFile } from './file-flows';
import { slotLabel } from './save-card';
import { StorageWarning } from './storage-warning';

const PERSISTENCE: Record<Persistence['state'], string> = {
  granted: 'Granted: the browser will not clear your saves by itself.',
  refused: 'Not granted: the browser may clear your saves if space runs short, so export now and then.',
  'not asked': 'Not granted yet. The game asks once you have something to keep.',
  unsupported: 'Not offered here, so export now and then.',
};

function exporter(services: Services, format: FormatName, contents: Contents, label: string): () => void {
  return () =>
    void exportFile(services, format, { contents, label }).catch((error: Error) =>
      services.notices.say('bad', `Could not export. ${error.message}`),
    );
}

export function Export({ contents: whole, label }: { contents: Contents; label: string }): VNode {
  const services = useServices();
  const [hasKeys, setHasKeys] = useState(false);
  const contents =
    whole.kind === 'profile' && !hasKeys ? { ...whole, profile: { ...whole.profile, accounts: [] } } : whole;
  const { nav } = services;
  const note = 'There is no way to open the file without it.';
  const submit = (password: string): Promise<void> => exportFile(services, 'lockedSav', { contents, label, password });
  const canLock = window.isSecureContext;
  return (
    <Panel title="Export">
      {whole.kind === 'profile' && hasPublished(whole.profile) && (
        <Row
          name="Your key to the leaderboards"
          note={
            hasKeys
              ? 'The file brings your places to another device. Whoever has it can remove your runs, so do not share it.'
              : 'The file is safe to share. Include the key to take your places to another device.'
          }
        >
          <Choice
            label="Your key to the leaderboards"
            options={[false, true]}
            value={hasKeys}
            name={(isIncluded) => (isIncluded ? 'Include' : 'Leave out')}
            onChange={setHasKeys}
          />
        </Row>
      )}
      <Row name="Save file" note="Small, and checked for damage.">
        <Button kind="chip" first label="Export .sav" onPress={exporter(services, 'sav', contents, label)}>
          .sav
        </Button>
      </Row>
      <Row name="Text" note="For reading and editing.">
        <Button kind="chip" label="Export JSON" onPress={exporter(services, 'json', contents, label)}>
          JSON
        </Button>
      </Row>
      <Row
        name="Save file with a password"
        note={
          canLock
            ? 'Encrypted.'
            : 'Unavailable: browsers withhold encryption from pages on plain HTTP. Use HTTPS or localhost.'
        }
      >
        <Button
          kind="chip"
          disabled={!canLock}
          onPress={() =>
            nav.open({
              name: 'ask',
              title: 'Lock the file',
              label: 'Password',
              secret: true,
              note,
              verb: 'Export',
              submit,
            })
          }
        >
          Set password
        </Button>
      </Row>
    </Panel>
  );
}

function SetAside({ place }: { place: RecordKey }): VNode {
  const { nav, saves, notices } = useServices();
  const [, name, serial] = place;
  const save = (): Promise<void> =>
    saves.readSetAside(place).then(
      (text) => download(`${fileName('set-aside', name, String(serial))}.json`, withTokensSwapped(text)),
      (error: Error) => notices.say('bad', `Could not read it. ${error.message}`),
    );
  return (
    <Row name={`Set aside: ${slotLabel(name)}`} note="The game could not use it. It may still import once mended.">
      <Button kind="chip" onPress={save}>
        Download
      </Button>
      <Button
        kind="chip"
        onPress={() =>
          nav.confirm(
            'Discard this copy?',
            'It will be gone for good.',
            'Discard',
            () => void saves.deleteSetAside(place),
          )
        }
      >
        Discard
      </Button>
    </Row>
  );
}

export function Files(): VNode {
  const services = useServices();
  const { nav, saves, persistence } = services;
  const { exportedAt, settings, scores } = saves.profile;
  const picker = useRef<HTMLInputElement>(null);
  const picked = (input: HTMLInputElement): void => {
    for (const file of input.files ?? []) void offerFile(services, file);
    input.value = '';
  };
  return (
    <Panel title="Files">
      <StorageWarning />
      <Row name="Your whole profile" note={`Last export: ${exportedAt ? moment(exportedAt) : 'never'}`}>
        <Button
          kind="chip"
          first
          onPress={async () => nav.open({ name: 'export', contents: await saves.exportProfile(), label: 'profile' })}
        >
          Export profile
        </Button>
      </Row>
      <Row name="Parts of it" note="For a text editor or a spreadsheet.">
        <Button kind="chip" onPress={exporter(services, 'ini', { kind: 'settings', settings }, 'settings')}>
          Settings INI
        </Button>
        <Button kind="chip" onPress={exporter(services, 'csv', { kind: 'scores', scores }, 'scores')}>
          Scores CSV
        </Button>
      </Row>
      <Row name="Import" note="Or drop a file on the game. You see a preview first.">
        <Button kind="chip" onPress={() => picker.current?.click()}>
          Choose a file
        </Button>
        <input type="file" hidden ref={picker} onChange={(event) => picked(event.currentTarget)} />
      </Row>
      <Row name="Persistent storage" note={PERSISTENCE[persistence.state]}>
        {persistence.state !== 'granted' && persistence.state !== 'unsupported' && (
          <Button kind="chip" onPress={() => void persistence.request()}>
            Ask now
          </Button>
        )}
      </Row>
      {saves.setAside.map((place) => (
        <SetAside key={place.join()} place={place} />
      ))}
    </Panel>
  );
}
