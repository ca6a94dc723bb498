import { effect } from '@preact/signals';
import type { Level } from '../../game/levels/level';
import type { FormatName, Reading } from '../../saves/formats';
import type { ReadChoices } from '../../saves/formats/codec';
import { LIMITS, refuseOver } from '../../saves/model/limits';
import type { Contents, ContentsOf } from '../../saves/model/schemas';
import { fetchPart } from '../../shell/browser/missing-part';
import type { Screen } from '../../shell/navigation';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import type { ReplayAutosaver } from '../replays/autosaver';
import { download, fileName } from './download';

/** Loaded on first use: most visits never touch a file. */
const formats = (): Promise<typeof import('../../saves/formats')> => fetchPart(import('../../saves/formats'));

const IMPORTING_KEY = 'asteroids-3d:importing';

/** Ignores blocked storage: the database is then blocked too, so there is no import to track. */
function inSessionStorage(work: (storage: Storage) => void): void {
  try {
    work(sessionStorage);
  } catch {}
}

/** If the replays' code cannot be fetched, a profile goes without its replays. */
function replayAutosaver({ nav, replays }: Services): Promise<ReplayAutosaver | undefined> {
  const detail = t('The rest of the profile is whole. Reload the game and try again to take the replays too.');
  return replays.load().then(
    ({ service }) => service.autosaver,
    () => void nav.open({ name: 'message', title: t('Replays were left out'), detail }),
  );
}

export async function exportFile(
  services: Services,
  format: FormatName,
  { contents, label, password }: { contents: Contents; label: string; password?: string },
): Promise<void> {
  const { saves } = services;
  const { CODECS, writeFile } = await formats();
  const now = new Date().toISOString();
  const replays = (contents.kind === 'profile' && (await (await replayAutosaver(services))?.exported())) || [];
  // Unlike a replay, a level is the player's own work, so an export does not go ahead without them.
  const levels = contents.kind === 'profile' ? await (await services.playerLevels.load()).service.exported() : [];
  download(
    `${fileName(saves.profile.name, label, now.slice(0, 10))}.${CODECS[format].extension}`,
    await writeFile(
      format,
      { ...contents, ...(replays.length > 0 && { replays }), ...(levels.length > 0 && { levels }) },
      password,
    ),
  );
  if (contents.kind === 'profile') void saves.update((profile) => ({ ...profile, exportedAt: now }));
}

/** The replays and the levels are stored once the profile has been, so that failing to store them cannot lose it. */
export async function importProfile(
  services: Services,
  contents: ContentsOf<'profile'>,
  written: Promise<boolean>,
): Promise<boolean> {
  const isWritten = await written;
  if (isWritten && contents.replays) await (await replayAutosaver(services))?.adopt(contents.replays);
  const { levels } = contents;
  if (isWritten && levels)
    await services.playerLevels
      .load()
      .then(({ service }) => service.adopt(levels))
      .catch(({ message: detail }: Error) =>
        services.nav.open({ name: 'message', title: t('Levels were left out'), detail }),
      );
  return isWritten;
}

/** Shows that an import is under way until it is stored. If the page closes first, the next start says so. */
export function whileImporting({ nav }: Services, file: string, stored: Promise<boolean>): Promise<boolean> {
  const working: Screen = { name: 'working', title: t('Importing'), detail: t('Keep this page open.') };
  nav.open(working);
  inSessionStorage((storage) => storage.setItem(IMPORTING_KEY, file));
  return stored.finally(() => {
    inSessionStorage((storage) => storage.removeItem(IMPORTING_KEY));
    nav.close(working);
  });
}

export function passwordPrompt(
  title: string,
  verb: string,
  submit: (text: string) => Promise<void>,
  note?: string,
): Screen {
  return { name: 'ask', title, label: t('Password'), secret: true, note, verb, submit };
}

/** Reads a file and shows its preview. The file is stored only once the player agrees there. */
export async function offerFile(services: Services, file: File): Promise<void> {
  const { nav, runner, replays, playerLevels } = services;
  let shown: Screen | undefined;
  const preview = async (choices: ReadChoices): Promise<void> => {
    refuseOver(file.size, LIMITS.fileBytes, t('The file'));
    const { readFile, replayFileIn, isLevelFile, readDraftFile, AmbiguityError } = await formats();
    const bytes = new Uint8Array(await file.arrayBuffer());
    const replay = replayFileIn(bytes);
    if (replay) return void (await replays.load()).openChallenge(services, replay);
    const read = async (): Promise<Reading | { level: Level }> =>
      isLevelFile(file.name, bytes) ? { level: readDraftFile(bytes, choices) } : readFile(bytes, choices);
    const outcome = await read().catch((error: unknown) => {
      if (error instanceof AmbiguityError) return { question: error.question };
      throw error;
    });
    const reread = (more: ReadChoices): void => void preview({ ...choices, ...more }).catch(refuse);
    const profile = 'contents' in outcome && outcome.contents.kind === 'profile' ? outcome.contents : undefined;
    const merge = profile && (await (await fetchPart(import('./merge'))).offerMerge(services, profile));
    if (shown) nav.close(shown);
    if ('level' in outcome) return (await playerLevels.load()).showLevel(services, outcome.level);
    shown = { name: 'import', file: file.name, reread, merge, ...outcome };
    nav.open(shown);
  };
  const refuse = (error: Error): void => {
    const detail = t('{file}: {reason}', { file: file.name, reason: error.message });
    if (error.name !== 'PasswordError') nav.open({ name: 'message', title: t('Nothing was imported'), detail });
    else nav.open(passwordPrompt(t('This file is locked'), t('Open'), (password) => preview({ password })));
  };
  runner.pause(true);
  await preview({}).catch(refuse);
}

/** Takes files that are dropped on the page, and reports an import that the last page did not finish. */
export function followFiles(services: Services): void {
  const { nav, updates, replays, playerLevels } = services;
  window.addEventListener('dragover', (event) => event.preventDefault());
  window.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length > 0) event.preventDefault();
    // Each file gets its own preview on the stack of screens.
    for (const file of files.slice(0, 10)) void offerFile(services, file);
  });
  inSessionStorage((storage) => {
    const file = storage.getItem(IMPORTING_KEY);
    storage.removeItem(IMPORTING_KEY);
    if (file === null) return;
    const detail = t('The page closed while {file} was being stored. If anything of it is missing, import it again.', {
      file,
    });
    nav.open({ name: 'message', title: t('An import was interrupted'), detail });
  });
  // An update removes this version's chunks, so fetch the ones that a save may still need.
  effect(
    () =>
      void (
        updates.isReady &&
        Promise.all([formats(), import('./merge'), replays.load(), playerLevels.load()]).catch(() => {})
      ),
  );
}
