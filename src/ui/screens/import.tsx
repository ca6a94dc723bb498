import type { VNode } from 'preact';
import type { Screen } from '../../app/screens';
import { type ContentsOf, MANUAL_SLOTS, type Score } from '../../saves/model/schemas';
import { rank } from '../../saves/model/scores';
import { rowsOf, SECTIONS, settingOf } from '../../saves/model/settings';
import { type Services, useServices } from '../context';
import { beforeLeavingRun } from '../guards';
import { Button } from '../parts/button';
import { Panel } from '../parts/panel';
import { SaveCard, slotLabel } from '../parts/save-card';
import { ScoreTable } from '../parts/score-table';
import { Lifetime } from './records';
import { fillSlot } from './slots';

interface Preview {
  body: VNode;
  /** The ways to take it in, by the words on their buttons. */
  ways: Record<string, () => void>;
}

type Finish = (written: Promise<boolean>) => void;

function profilePreview(services: Services, contents: ContentsOf<'profile'>, finish: Finish): Preview {
  const { app, saves } = services;
  const { profile, slots } = contents;
  const { name } = saves.profile;
  const take = (owner?: string): void =>
    beforeLeavingRun(services, () => {
      // A run in progress belongs to the profile that is being left.
      if (!app.session.demo) app.quit();
      finish(saves.importProfile(contents, owner));
    });
  const replace = (): void =>
    app.confirm(
      'Replace this profile?',
      `“${name}” will lose its own saves, scores and settings for good.`,
      'Replace',
      () => take(saves.catalogue.owner),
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
        </p>
        <Lifetime profile={profile} />
        {Object.entries(slots).map(([slot, save]) => (
          <SaveCard key={slot} heading={slotLabel(slot)} save={save} />
        ))}
      </>
    ),
    ways: { 'Add as a new profile': () => take(), 'Replace mine': replace },
  };
}

function slotPreview(services: Services, { save }: ContentsOf<'slot'>, finish: Finish): Preview {
  const { saves } = services;
  const ways = MANUAL_SLOTS.map((slot) => [
    `Into ${slotLabel(slot)}${saves.newest(slot) ? ' (used)' : ''}`,
    () => fillSlot(services, slot, () => finish(saves.save(saves.claim(slot), save, false))),
  ]);
  return { body: <SaveCard heading="One saved run" save={save} />, ways: Object.fromEntries(ways) };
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
  const merged = rank([...held, ...scores]);
  const missingFrom = (rows: readonly Score[], others: readonly Score[]): Score[] =>
    rows.filter((row) => !others.some((other) => JSON.stringify(other, Object.keys(row)) === JSON.stringify(row)));
  const entering = missingFrom(merged, held);
  const leaving = missingFrom(held, merged);
  return {
    body: (
      <>
        <p>
          Scores in the file: {scores.length}. New to your top tens: {entering.length}.
        </p>
        {entering.length > 0 && <ScoreTable rows={entering} mixed />}
        {leaving.length > 0 && <p class="problem">These scores of yours will be replaced or pushed out:</p>}
        {leaving.length > 0 && <ScoreTable rows={leaving} mixed />}
      </>
    ),
    ways: {
      'Merge scores': () =>
        finish(saves.importInto((profile) => ({ ...profile, scores: rank([...profile.scores, ...scores]) }))),
    },
  };
}

export function Import({ screen }: { screen: Extract<Screen, { name: 'import' }> }): VNode {
  const services = useServices();
  const { app, notices } = services;
  const { contents } = screen;
  const finish: Finish = (written) => {
    app.close(screen);
    void written.then((done) => done && notices.say('good', 'Imported'));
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
      {body}
    </Panel>
  );
}
