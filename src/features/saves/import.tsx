import type { VNode } from 'preact';
import type { Reading } from '../../saves/formats';
import { CODE_PAGES } from '../../saves/formats/code-pages';
import type { Question, ReadChoices } from '../../saves/formats/codec';
import { isSamePlayer } from '../../saves/model/profile';
import { asImported } from '../../saves/model/progress';
import type { Profile } from '../../saves/model/schemas';
import { type ContentsOf, MANUAL_SLOTS, type Score } from '../../saves/model/schemas';
import { mergeScores } from '../../saves/model/score-tables';
import { rowsOf, SECTIONS, settingOf } from '../../saves/model/settings';
import { summarise } from '../../saves/model/summary';
import type { Services } from '../../shell/services';
import { useScreen, useServices } from '../../ui/hooks';
import { Button } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { accountOf } from '../leaderboards/account';
import { beforeLeavingRun } from '../play/flows';
import { Lifetime } from '../records/records';
import { ScoreTable } from '../records/score-table';
import { importProfile, whileImporting } from './file-flows';
import { KEPT_UNDER, keyWarning, SaveCard, slotLabel } from './save-card';
import { fillSlot } from './slots';

interface Preview {
  body: VNode;
  /** The ways to take it in, by the words on their buttons. */
  ways: Record<string, () => void>;
}

type Finish = (written: Promise<boolean>) => void;

/** A key opens only its own server's boards. */
function placesNote(profile: Profile): string {
  const here = accountOf(profile);
  if (here?.listedAs !== undefined)
    return ` It has its places on these leaderboards, and publishing is ${here.isOn ? 'on' : 'off'}.`;
  const elsewhere = profile.accounts.filter(({ listedAs }) => listedAs !== undefined).map(({ server }) => server);
  return elsewhere.length > 0
    ? ` Its places are on the leaderboards of ${elsewhere.join(', ')}, and not on these.`
    : '';
}

function profilePreview(services: Services, contents: ContentsOf<'profile'>, finish: Finish): Preview {
  const { nav, runner, saves } = services;
  const { profile, slots } = contents;
  const { name } = saves.profile;
  const take = (owner?: string): void =>
    beforeLeavingRun(services, () => {
      // A run in progress belongs to the profile that is being left.
      if (!runner.session.demo) runner.quit();
      finish(importProfile(services, contents, owner));
    });
  const replace = (): void =>
    nav.confirm(
      'Replace this profile?',
      `“${name}” goes with its own saves, scores and settings. You can get it back from ${KEPT_UNDER}.${isSamePlayer(saves.profile, profile) ? '' : keyWarning(saves.profile)}`,
      'Replace',
      () => take(saves.owner),
    );
  return {
    body: (
      <>
        <p>
          The profile{' '}
          <b>
            <bdi>{profile.name}</bdi>
          </b>
          , with its settings. Scores: {profile.scores.length}. Saves: {Object.keys(slots).length}.
          {contents.replays && ` Replays: ${contents.replays.length}.`}
          {placesNote(profile)}
        </p>
        <Lifetime profile={profile} />
        {Object.entries(slots).map(([slot, save]) => (
          <SaveCard key={slot} heading={slotLabel(slot)} save={summarise(save)} />
        ))}
      </>
    ),
    ways: { 'Add as a new profile': () => take(), 'Replace mine': replace },
  };
}

function slotPreview(services: Services, { save }: ContentsOf<'slot'>, finish: Finish): Preview {
  const { saves } = services;
  const ways = MANUAL_SLOTS.map((slot) => [
    `Into ${slotLabel(slot)}${saves.slots.newest(slot) ? ' (used)' : ''}`,
    () => fillSlot(services, slot, () => finish(saves.slots.import(slot, save))),
  ]);
  const taken = asImported(saves.profile, save);
  const body = (
    <>
      <SaveCard heading="One saved run" save={summarise(taken)} />
      <p>
        Only the slot that you choose changes.{' '}
        {taken.ranked
          ? 'This is one of your own runs, so its score counts if you play on.'
          : 'Its score will not enter your tables.'}
      </p>
    </>
  );
  return { body, ways: Object.fromEntries(ways) };
}

function settingsPreview({ saves }: Services, { settings }: ContentsOf<'settings'>, finish: Finish): Preview {
  const changes = SECTIONS.flatMap((section) =>
    rowsOf(section).flatMap(([key, { label }]) => {
      const [from, to] = [saves.profile.settings, settings].map((side) => settingOf(side, section, key));
      return from === to ? [] : `${label} (${section}): ${from} → ${to}`;
    }),
  );
  return {
    body: (
      <>
        <p>{changes.length > 0 ? 'These settings will change:' : 'These settings are the same as yours.'}</p>
        <ul>
          {changes.map((change) => (
            <li key={change}>{change}</li>
          ))}
        </ul>
      </>
    ),
    ways: { 'Apply settings': () => finish(saves.importInto((profile) => ({ ...profile, settings }))) },
  };
}

function scoresPreview({ saves }: Services, { scores }: ContentsOf<'scores'>, finish: Finish): Preview {
  const held = saves.profile.scores;
  const merged = mergeScores(held, scores);
  const missingFrom = (rows: readonly Score[], others: readonly Score[]): Score[] =>
    rows.filter((row) => !others.some((other) => JSON.stringify(other, Object.keys(row)) === JSON.stringify(row)));
  const entering = missingFrom(merged, held);
  const leaving = missingFrom(held, merged);
  return {
    body: (
      <>
        <p>
          Scores in the file: {scores.length}. New to your tables: {entering.length}.
          {entering.length < scores.length && ' The others are there already, or too low for a place.'}
        </p>
        {entering.length > 0 && <ScoreTable rows={entering} mixed />}
        {leaving.length > 0 && <p class="problem">These scores of yours will be replaced or pushed out:</p>}
        {leaving.length > 0 && <ScoreTable rows={leaving} mixed />}
      </>
    ),
    ways: {
      'Merge scores': () =>
        finish(saves.importInto((profile) => ({ ...profile, scores: mergeScores(profile.scores, scores) }))),
    },
  };
}

type ImportScreen = { file: string; reread(choices: ReadChoices): void } & (Reading | { question: Question });

function Ambiguity({ screen, question }: { screen: ImportScreen; question: Question }): VNode {
  const footer = question.answers.map(({ value, meaning }, at) => (
    <Button key={value} first={at === 0} onPress={() => screen.reread({ [question.choice]: value })}>
      {meaning}
    </Button>
  ));
  return (
    <Panel title="Import" footer={footer}>
      <p class="note">{screen.file}</p>
      <p role="alert">{question.text} Which is meant? The rest of the file is read the same way.</p>
    </Panel>
  );
}

function CodePage({ legacy, reread }: Required<Pick<Reading, 'legacy'>> & Pick<ImportScreen, 'reread'>): VNode {
  return (
    <>
      <p>
        The file does not say how its letters are encoded. If these look wrong, choose its language:{' '}
        <b>
          <bdi>{legacy.words.join(' · ')}</bdi>
        </b>
      </p>
      <Choice
        label="Code page"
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
  if ('question' in screen) return <Ambiguity screen={screen} question={screen.question} />;
  const { contents, notes, legacy } = screen;
  const finish: Finish = (written) => {
    nav.close(self);
    void whileImporting(services, screen.file, written).then((done) => done && notices.say('good', 'Imported'));
  };
  const preview = (): Preview => {
    if (contents.kind === 'profile') return profilePreview(services, contents, finish);
    if (contents.kind === 'slot') return slotPreview(services, contents, finish);
    return contents.kind === 'settings'
      ? settingsPreview(services, contents, finish)
      : scoresPreview(services, contents, finish);
  };
  const { body, ways } = preview();
  const footer = Object.entries(ways).map(([words, take], at) => (
    <Button key={words} first={at === 0} onPress={take}>
      {words}
    </Button>
  ));
  return (
    <Panel title="Import" readOnly footer={footer}>
      <p class="note">{screen.file}</p>
      {notes.length > 0 && (
        <ul class="import-notes" aria-label="Ignored or changed">
          {notes.map((note, at) => (
            <li key={at}>{note}</li>
          ))}
        </ul>
      )}
      {legacy && <CodePage legacy={legacy} reread={screen.reread} />}
      {body}
    </Panel>
  );
}
