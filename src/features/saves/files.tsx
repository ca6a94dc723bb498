import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { FormatName } from '../../saves/formats';
import type { Contents } from '../../saves/model/schemas';
import type { RecordKey } from '../../saves/storage/backend';
import type { Persistence } from '../../saves/storage/persistence';
import type { Services } from '../../shell/services';
import { type Message, msg, t } from '../../text';
import { moment } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { hasPublished, withTokensSwapped } from '../leaderboards/account';
import { download, fileName } from './download';
import { exportFile, offerFile, passwordPrompt } from './file-flows';
import { slotLabel } from './save-card';
import { StorageWarning } from './storage-warning';

const PERSISTENCE: Record<Persistence['state'], Message> = {
  granted: msg('Granted: the browser will not clear your saves by itself.'),
  refused: msg('Not granted: the browser may clear your saves if space runs short, so export now and then.'),
  'not asked': msg('Not granted yet. The game asks once you have something to keep.'),
  unsupported: msg('Not offered here, so export now and then.'),
};

function exporter(services: Services, format: FormatName, contents: Contents, label: string): () => void {
  return () =>
    void exportFile(services, format, { contents, label }).catch((error: Error) =>
      services.notices.say('bad', t('Could not export. {reason}', { reason: error.message })),
    );
}

export function Export({ contents: whole, label }: { contents: Contents; label: string }): VNode {
  const services = useServices();
  const [hasKeys, setHasKeys] = useState(false);
  const contents =
    whole.kind === 'profile' && !hasKeys ? { ...whole, profile: { ...whole.profile, accounts: [] } } : whole;
  const { nav } = services;
  const note = t('There is no way to open the file without it.');
  const submit = (password: string): Promise<void> => exportFile(services, 'lockedSav', { contents, label, password });
  const askForPassword = (): void => nav.open(passwordPrompt(t('Lock the file'), t('Export'), submit, note));
  const canLock = window.isSecureContext;
  return (
    <Panel title={t('Export', {}, 'heading')}>
      {whole.kind === 'profile' && hasPublished(whole.profile) && (
        <Row
          name={t('Your key to the leaderboards')}
          note={
            hasKeys
              ? t(
                  'The file brings your places to another device. Whoever has it can remove your runs, so do not share it.',
                )
              : t('The file is safe to share. Include the key to take your places to another device.')
          }
        >
          <Choice
            label={t('Your key to the leaderboards')}
            options={[false, true]}
            value={hasKeys}
            name={(isIncluded) => (isIncluded ? t('Include') : t('Leave out'))}
            onChange={setHasKeys}
          />
        </Row>
      )}
      <Row name={t('Save file', {}, 'noun')} note={t('Small, and checked for damage.')}>
        <Chip text=".sav" first label={t('Export .sav')} onPress={exporter(services, 'sav', contents, label)} />
      </Row>
      <Row name={t('Text')} note={t('For reading and editing.')}>
        <Chip text="JSON" label={t('Export JSON')} onPress={exporter(services, 'json', contents, label)} />
      </Row>
      <Row
        name={t('Save file with a password')}
        note={
          canLock
            ? t('Encrypted.')
            : t('Unavailable: browsers withhold encryption from pages on plain HTTP. Use HTTPS or localhost.')
        }
      >
        <Chip text={t('Set password')} disabled={!canLock} onPress={askForPassword} />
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
      (error: Error) => notices.say('bad', t('Could not read it. {reason}', { reason: error.message })),
    );
  const remove = (): void => void saves.deleteSetAside(place);
  const discard = (): void =>
    nav.confirm(t('Discard this copy?'), t('It will be gone for good.'), t('Discard'), remove);
  const title = t('Set aside: {slot}', { slot: slotLabel(name) });
  return (
    <Row name={title} note={t('The game could not use it. It may still import once mended.')}>
      <Chip text={t('Download')} onPress={save} />
      <Chip text={t('Discard')} onPress={discard} />
    </Row>
  );
}

export function Files(): VNode {
  const services = useServices();
  const { nav, saves, persistence } = services;
  const { exportedAt, settings, scores } = saves.profile;
  const lastExport = exportedAt ? t('Last export: {date}', { date: moment(exportedAt) }) : t('Last export: never');
  const exportProfile = async (): Promise<void> =>
    nav.open({ name: 'export', contents: await saves.exportProfile(), label: 'profile' });
  const exportSettings = exporter(services, 'ini', { kind: 'settings', settings }, 'settings');
  const picker = useRef<HTMLInputElement>(null);
  const picked = (input: HTMLInputElement): void => {
    for (const file of input.files ?? []) void offerFile(services, file);
    input.value = '';
  };
  return (
    <Panel title={t('Files')}>
      <StorageWarning />
      <Row name={t('Your whole profile')} note={lastExport}>
        <Chip text={t('Export profile')} first onPress={exportProfile} />
      </Row>
      <Row name={t('Parts of it')} note={t('For a text editor or a spreadsheet.')}>
        <Chip text={t('Settings INI')} onPress={exportSettings} />
        <Chip text={t('Scores CSV')} onPress={exporter(services, 'csv', { kind: 'scores', scores }, 'scores')} />
      </Row>
      <Row name={t('Import', {}, 'heading')} note={t('Or drop a file on the game. You see a preview first.')}>
        <Chip text={t('Choose a file')} onPress={() => picker.current?.click()} />
        <input type="file" hidden ref={picker} onChange={(event) => picked(event.currentTarget)} />
      </Row>
      <Row name={t('Persistent storage')} note={PERSISTENCE[persistence.state]()}>
        {persistence.state !== 'granted' && persistence.state !== 'unsupported' && (
          <Chip text={t('Ask now')} onPress={() => void persistence.request()} />
        )}
      </Row>
      {saves.setAside.map((place) => (
        <SetAside key={place.join()} place={place} />
      ))}
    </Panel>
  );
}
