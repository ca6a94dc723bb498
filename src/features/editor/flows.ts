import { effect, untracked } from '@preact/signals';
import * as v from 'valibot';
import { type Level, titleField } from '../../game/levels/level';
import { type Draft, draftFrom, newDraft } from '../../saves/levels/draft';
import { validate } from '../../schema/fields';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { beforeLeavingRun } from '../play/flows';
import { sayUnchanged } from '../replays/flows';
import { withName } from '../saves/name-flow';
import { blankLevel } from './actions';
import type { EditorService, OpenDraft } from './service';
import { StageDriver } from './stage-driver';
import { problemText } from './words';

function screenFor(services: Services, open: OpenDraft): Screen {
  const { address, editor } = services;
  const screen: Screen = { name: 'editor', open, driver: new StageDriver(open.editor, services) };
  // The id changes if another tab has the same draft.
  const isOpen = (): boolean => editor.loadedValue.service.current.value === open;
  const stop = effect(() => {
    const { id } = open.saver.draft.value;
    if (isOpen()) address.keep(`#edit=${id}`, isOpen);
    else queueMicrotask(stop);
  });
  return screen;
}

export function edit(services: Services, draft: Draft): void {
  const screen = screenFor(services, services.editor.loadedValue.service.open(draft));
  services.nav.change((screens) => [...screens.filter(({ name }) => name !== 'editor' && name !== 'level'), screen]);
}

export const create = (services: Services, kind: Level['kind']): void => edit(services, newDraft(blankLevel(kind)));
export const remix = (services: Services, level: Level): void => edit(services, draftFrom(level));

/** After a reload. A draft that was never changed was never stored, and then the list opens. */
export async function reopen(services: Services, id: string): Promise<void> {
  const library = services.playerLevels.loadedValue.service;
  await library.refresh().catch(() => {});
  const draft = library.kept.find((each) => each.id === id && !each.deletedAt && !each.isFriend);
  services.nav.open({ name: 'yourLevels' });
  if (draft) edit(services, draft);
}

export function leave({ nav, runner, editor }: Services): void {
  const { service } = editor.loadedValue;
  const hasTried = service.isTrying;
  service.close();
  if (!hasTried) {
    nav.change((screens) => screens.filter(({ name }) => name !== 'editor'));
    return;
  }
  runner.quit();
  nav.open({ name: 'levels' });
  nav.open({ name: 'yourLevels' });
}

/** A try takes the place of the run behind the editor, so it asks first if that run is not saved. */
export function tryLevel(services: Services, { editor }: OpenDraft): void {
  const [problem] = editor.problems.peek();
  if (!problem) beforeLeavingRun(services, () => services.editor.loadedValue.service.try());
  else {
    services.notices.say('bad', problemText(problem, editor.settled.peek()));
    if (problem.index !== undefined) editor.select([problem.index]);
  }
}

export function share(services: Services, open: OpenDraft): void {
  const { nav, editor } = services;
  const show = async (): Promise<void> => {
    // A level that is shared is kept, even if it is just as it was opened.
    await open.saver.change();
    const tryIt = (): void => tryLevel(services, open);
    nav.open({
      name: 'shareLevel',
      level: editor.loadedValue.service.sharedLevel(open),
      draft: open.saver.draft.peek(),
      tryIt,
    });
  };
  const submit = async (text: string): Promise<void> => {
    const title = validate(v.pipe(titleField, v.nonEmpty()), text.trim(), t('The title'));
    open.editor.commit({ ...open.editor.edit, level: { ...open.editor.settled.peek(), title } });
    withName(services, () => void show());
  };
  if (open.editor.settled.peek().title.trim()) withName(services, () => void show());
  else
    nav.open({
      name: 'ask',
      title: t('What is it called?'),
      label: t('Title', {}, 'of a level'),
      verb: t('Use this title'),
      submit,
    });
}

export function deleteDraft(services: Services, { saver }: OpenDraft): void {
  const { notices, playerLevels } = services;
  leave(services);
  void saver
    .change()
    .then(() => playerLevels.loadedValue.service.mark(saver.draft.peek(), { deletedAt: new Date().toISOString() }))
    .then(() => notices.say('good', t('You can get it back under Deleted')), sayUnchanged(notices));
}

/** Whatever would pause a try, or show its results, goes back to the editor instead. */
export function followTries(services: Services, service: EditorService): void {
  const { runner, nav } = services;
  effect(() => {
    const open = service.current.value;
    if (!open || !service.isTrying || !(runner.paused.value || runner.hasResults.value)) return;
    untracked(() => {
      service.endTry();
      nav.change(() => [screenFor(services, open)]);
    });
  });
}
