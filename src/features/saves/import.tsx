import type { VNode } from 'preact';
import type { Reading } from '../../saves/formats';
import { CODE_PAGES } from '../../saves/formats/code-pages';
import type { Question, ReadChoices } from '../../saves/formats/codec';
import { isSamePlayer } from '../../saves/model/profile';
import { asImported } from '../../saves/model/progress';
import { type ContentsOf, MANUAL_SLOTS, type Profile, type Score } from '../../saves/model/schemas';
import { mergeScores } from '../../saves/model/score-tables';
import { rowsOf, SECTIONS, settingOf } from '../../saves/model/settings';
import { summarise } from '../../saves/model/summary';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { andList } from '../../text/format';
import { rich } from '../../text/rich';
import { useScreen, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Facts } from '../../ui/parts/facts';
import { Panel } from '../../ui/parts/panel';
import { accountOf } from '../leaderboards/account';
import { beforeLeavingRun } from '../play/flows';
import { ScoreTable } from '../records/score-table';
import { importProfile, whileImporting } from './file-flows';
import type { MergeOffer } from './merge';
import { SaveCard, slotLabel, withKeyWarning } from './save-card';
import { fillSlot } from './slots';

type Action = [text: string, act: () => void];

interface Preview {
  body: VNode;
  /** The buttons that import it. */
  actions: Action[];
}

type Finish = (written: Promise<boolean>) => void;

const Strong = ({ text }: { text: string }): VNode => (
  <b>
    <bdi>{text}</bdi>
  </b>
);

/** Says where the profile's runs are listed. A key works only on the server that issued it. */
function placesNote(profile: Profile): string {
  const here = accountOf(profile);
  if (here?.listedAs !== undefined)
    return t(
      '{isOn, select, true {It has its places on these leaderboards, and publishing is on.} other {It has its places on these leaderboards, and publishing is off.}}',
      { isOn: here.isOn },
    );
  const servers = profile.accounts.filter(({ listedAs }) => listedAs !== undefined).map(({ server }) => server);
  if (servers.length === 0) return '';
  return t('Its places are on the leaderboards of {servers}, and not on these.', { servers: andList(servers) });
}

function Gains({ gains, hasClash }: MergeOffer): VNode {
  if (Object.keys(gains).length === 0) return <p>{t('Merging gains nothing: you have all of this already.')}</p>;
  return (
    <>
      <h3>{t('Merging gains')}</h3>
      <Facts facts={gains} />
      <p class="note">
        {t('A merge leaves your name and settings as they are.')}{' '}
        {hasClash && t('Where two saves share a slot, the other goes to Load → Recently replaced.')}
      </p>
    </>
  );
}

function profilePreview(
  services: Services,
  contents: ContentsOf<'profile'>,
  merge: MergeOffer,
  finish: Finish,
): Preview {
  const { nav, runner, saves } = services;
  const { profile, slots } = contents;
  const { name } = saves.profile;
  const isOwn = isSamePlayer(saves.profile, profile);
  const take = (write: () => Promise<boolean>): void =>
    beforeLeavingRun(services, () => {
      // A run in progress belongs to the profile that is being left.
      if (!runner.session.demo) runner.quit();
      finish(importProfile(services, contents, write()));
    });
  const warning = t(
    '“{name}” goes with its own saves, scores and settings. You can get it back from Load → Recently replaced.',
    { name },
  );
  const detail = isOwn ? warning : withKeyWarning(warning, saves.profile);
  const replace = (): void =>
    nav.confirm(t('Replace this profile?'), detail, t('Replace'), () =>
      take(() => saves.importProfile(contents, saves.owner)),
    );
  const askToMerge = (): void =>
    nav.confirm(
      t('Is this profile yours too?'),
      t('It was not made from “{name}”. Once merged, the two cannot be separated.', { name }),
      t('Merge'),
      () => take(merge.write),
    );
  const merging: Action = [t('Merge'), isOwn ? () => take(merge.write) : askToMerge];
  const adding: Action = [t('Add as a new profile'), () => take(() => saves.importProfile(contents))];
  const details = [
    t('Scores: {n, number}.', { n: profile.scores.length }),
    t('Saves: {n, number}.', { n: Object.keys(slots).length }),
    contents.replays && t('Replays: {n, number}.', { n: contents.replays.length }),
    contents.levels && t('Levels: {n, number}.', { n: contents.levels.length }),
    placesNote(profile),
  ];
  return {
    body: (
      <>
        <p>
          {rich('The profile {name}, with its settings.', { name: <Strong text={profile.name} /> })}{' '}
          {details.filter(Boolean).join(' ')}
        </p>
        <Gains {...merge} />
        {Object.entries(slots).map(([slot, save]) => (
          <SaveCard key={slot} heading={slotLabel(slot)} save={summarise(save)} />
        ))}
      </>
    ),
    actions: [...(isOwn ? [merging, adding] : [adding, merging]), [t('Replace mine'), replace]],
  };
}

function slotPreview(services: Services, { save }: ContentsOf<'slot'>, finish: Finish): Preview {
  const { saves } = services;
  const into = (slot: string, isUsed: boolean): string =>
    t('{isUsed, select, true {Into {slot} (used)} other {Into {slot}}}', { slot, isUsed });
  const actions: Preview['actions'] = MANUAL_SLOTS.map((slot) => [
    into(slotLabel(slot), saves.slots.newest(slot) !== undefined),
    () => fillSlot(services, slot, () => finish(saves.slots.import(slot, save))),
  ]);
  const taken = asImported(saves.profile, save);
  const body = (
    <>
      <SaveCard heading={t('One saved run')} save={summarise(taken)} />
      <p>
        {t('Only the slot that you choose changes.')}{' '}
        {taken.ranked
          ? t('This is one of your own runs, so its score counts if you play on.')
          : t('Its score will not enter your tables.')}
      </p>
    </>
  );
  return { body, actions };
}

function settingsPreview({ saves }: Services, { settings }: ContentsOf<'settings'>, finish: Finish): Preview {
  const changes = SECTIONS.flatMap((section) =>
    rowsOf(section).flatMap(([key, { label }]) => {
      const [from, to] = [saves.profile.settings, settings].map((side) => String(settingOf(side, section, key)));
      return from === to ? [] : t('{setting} ({section}): {from} → {to}', { setting: label(), section, from, to });
    }),
  );
  return {
    body: (
      <>
        <p>{changes.length > 0 ? t('These settings will change:') : t('These settings are the same as yours.')}</p>
        <ul>
          {changes.map((change, at) => (
            <li key={at}>{change}</li>
          ))}
        </ul>
      </>
    ),
    actions: [[t('Apply settings'), () => finish(saves.importInto((profile) => ({ ...profile, settings })))]],
  };
}

function scoresPreview({ saves }: Services, { scores }: ContentsOf<'scores'>, finish: Finish): Preview {
  const held = saves.profile.scores;
  const merged = mergeScores(held, scores);
  const missingFrom = (rows: readonly Score[], others: readonly Score[]): Score[] =>
    rows.filter((row) => !others.some((other) => JSON.stringify(other, Object.keys(row)) === JSON.stringify(row)));
  const entering = missingFrom(merged, held);
  const leaving = missingFrom(held, merged);
  const merge = (): void =>
    finish(saves.importInto((profile) => ({ ...profile, scores: mergeScores(profile.scores, scores) })));
  return {
    body: (
      <>
        <p>
          {t('Scores in the file: {n, number}.', { n: scores.length })}{' '}
          {t('New to your tables: {n, number}.', { n: entering.length })}
          {entering.length < scores.length && ` ${t('The others are there already, or too low for a place.')}`}
        </p>
        {entering.length > 0 && <ScoreTable rows={entering} mixed />}
        {leaving.length > 0 && <p class="problem">{t('These scores of yours will be replaced or pushed out:')}</p>}
        {leaving.length > 0 && <ScoreTable rows={leaving} mixed />}
      </>
    ),
    actions: [[t('Merge scores'), merge]],
  };
}

type ImportScreen = { file: string; merge?: MergeOffer; reread(choices: ReadChoices): void } & (
  | Reading
  | { question: Question }
);

function questionPreview({ text, choice, answers }: Question, reread: ImportScreen['reread']): Preview {
  return {
    // There can be too many answers for a footer, which does not scroll.
    body: (
      <>
        <p role="alert">
          {text} {choice !== 'encoding' && t('Which is meant? The rest of the file is read the same way.')}
        </p>
        <div class="chips">
          {answers.map(({ value, meaning }, at) => (
            <Button text={meaning} key={value} first={at === 0} onPress={() => reread({ [choice]: value })} />
          ))}
        </div>
      </>
    ),
    actions: [],
  };
}

function CodePage({ legacy, reread }: Required<Pick<Reading, 'legacy'>> & Pick<ImportScreen, 'reread'>): VNode {
  const words = <Strong text={legacy.words.join(' · ')} />;
  return (
    <>
      <p>
        {rich(
          'The file does not say how its letters are encoded. Some of its words read as {words}. If they look wrong, choose its language.',
          { words },
        )}
      </p>
      <Choice
        label={t('Code page')}
        options={Object.keys(CODE_PAGES)}
        value={legacy.codePage}
        name={(label) => CODE_PAGES[label]()}
        onChange={(encoding) => reread({ encoding })}
      />
    </>
  );
}

export function Import(screen: ImportScreen): VNode {
  const self = useScreen();
  const services = useServices();
  const { nav, notices } = services;
  const reading = 'question' in screen ? undefined : screen;
  const finish: Finish = (written) => {
    nav.close(self);
    void whileImporting(services, screen.file, written).then((done) => done && notices.say('good', t('Imported')));
  };
  const preview = (): Preview => {
    if ('question' in screen) return questionPreview(screen.question, screen.reread);
    const { contents } = screen;
    if (contents.kind === 'profile') return profilePreview(services, contents, screen.merge as MergeOffer, finish);
    if (contents.kind === 'slot') return slotPreview(services, contents, finish);
    return contents.kind === 'settings'
      ? settingsPreview(services, contents, finish)
      : scoresPreview(services, contents, finish);
  };
  const { body, actions } = preview();
  const footer = actions.map(([text, act], at) => <Button text={text} key={at} first={at === 0} onPress={act} />);
  return (
    <Panel title={t('Import', {}, 'heading')} readOnly={reading !== undefined} footer={footer.length > 0 && footer}>
      <p class="note">{screen.file}</p>
      {reading && reading.notes.length > 0 && (
        <ul class="import-notes" aria-label={t('Ignored or changed')}>
          {reading.notes.map((note, at) => (
            <li key={at}>{note}</li>
          ))}
        </ul>
      )}
      {reading?.legacy && <CodePage legacy={reading.legacy} reread={screen.reread} />}
      {body}
    </Panel>
  );
}
