import type { FormatName } from '../../saves/formats';
import type { ReadChoices } from '../../saves/formats/codec';
import { LIMITS, refuseOver } from '../../saves/model/limits';
import type { Contents, ContentsOf } from '../../saves/model/schemas';
import type { SaveService } from '../../saves/service';
import type { App } from '../../shell/app';
import { fetchPart } from '../../shell/browser/missing-part';
import type { Screen } from '../../shell/screen-types';
import type { ReplayAutosaver } from '../replays/autosaver';
import type { ReplayService } from '../replays/service';

/** Loaded on first use: most sittings never touch a file. */
const formats = (): Promise<typeof import('../../saves/formats')> => fetchPart(import('../../saves/formats'));

const IMPORTING_KEY = 'asteroids-3d:importing';

/** It may be blocked, and then so is the database. */
function inSessionStorage(work: (storage: Storage) => void): void {
  try {
    work(sessionStorage);
  } catch {}
}

export function download(name: string, data: Uint8Array | Blob | string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([data as BlobPart], { type: 'application/octet-stream' }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Letters and digits of any script, and nothing that a file system would take as a path or an extension. */
export function fileName(...parts: string[]): string {
  const words = parts.map((part) =>
    [...part.replace(/[^\p{L}\p{N}\p{M}]+/gu, '-').replace(/^-|-$/g, '')].slice(0, 30).join(''),
  );
  return ['asteroids', ...words.filter(Boolean)].join('-');
}

/** Files in and out. */
export class FileTransfers {
  constructor(
    private readonly app: App,
    private readonly saves: SaveService,
    private readonly replays: () => Promise<ReplayService>,
  ) {}

  /** Before an update removes this version's files, fetches the part of them that a save may yet need. */
  preload(): void {
    Promise.all([formats(), this.replays()]).catch(() => {});
  }

  async export(format: FormatName, contents: Contents, label: string, password?: string): Promise<void> {
    const { CODECS, writeFile } = await formats();
    const now = new Date().toISOString();
    const replays = (contents.kind === 'profile' && (await (await this.autosaver())?.exported())) || [];
    download(
      `${fileName(this.saves.profile.name, label, now.slice(0, 10))}.${CODECS[format].extension}`,
      await writeFile(format, { ...contents, ...(replays.length > 0 && { replays }) }, password),
    );
    if (contents.kind === 'profile') void this.saves.update((profile) => ({ ...profile, exportedAt: now }));
  }

  /** The replays follow the profile, and cannot cost it anything. */
  async importProfile(contents: ContentsOf<'profile'>, replacing?: string): Promise<boolean> {
    const isWritten = await this.saves.importProfile(contents, replacing);
    if (isWritten && contents.replays) await (await this.autosaver())?.adopt(contents.replays);
    return isWritten;
  }

  /** Shows that an import is under way until it is stored. If the page closes first, the next start says so. */
  async whileImporting(file: string, stored: Promise<boolean>): Promise<boolean> {
    const working: Screen = { name: 'working', title: 'Importing', detail: 'Keep this page open.' };
    this.app.open(working);
    inSessionStorage((storage) => storage.setItem(IMPORTING_KEY, file));
    return stored.finally(() => {
      inSessionStorage((storage) => storage.removeItem(IMPORTING_KEY));
      this.app.close(working);
    });
  }

  reportInterrupted(): void {
    inSessionStorage((storage) => {
      const file = storage.getItem(IMPORTING_KEY);
      const detail = `The page closed while ${file} was being stored. If anything of it is missing, import it again.`;
      storage.removeItem(IMPORTING_KEY);
      if (file !== null) this.app.open({ name: 'message', title: 'An import was interrupted', detail });
    });
  }

  /** Reads a file and shows its preview. Nothing is stored until the player agrees there. */
  async offer(file: File): Promise<void> {
    const { app } = this;
    let shown: Screen | undefined;
    const preview = async (choices: ReadChoices): Promise<void> => {
      refuseOver(file.size, LIMITS.fileBytes, 'The file');
      const { readFile, replayFileIn, AmbiguityError } = await formats();
      const bytes = new Uint8Array(await file.arrayBuffer());
      const replay = replayFileIn(bytes);
      if (replay) return void (await this.replays()).openChallenge(replay);
      const outcome = await readFile(bytes, choices).catch((error: unknown) => {
        if (error instanceof AmbiguityError) return { question: error.question };
        throw error;
      });
      const reread = (more: ReadChoices): void => void preview({ ...choices, ...more }).catch(refuse);
      if (shown) app.close(shown);
      shown = { name: 'import', file: file.name, reread, ...outcome };
      app.open(shown);
    };
    const refuse = (error: Error): void => {
      const submit = (password: string): Promise<void> => preview({ password });
      if (error.name === 'PasswordError')
        app.open({ name: 'ask', title: 'This file is locked', label: 'Password', secret: true, verb: 'Open', submit });
      else app.open({ name: 'message', title: 'Nothing was imported', detail: `${file.name}: ${error.message}` });
    };
    app.pause(true);
    await preview({}).catch(refuse);
  }

  /** If its code cannot be fetched, the profile goes without its replays. */
  private autosaver(): Promise<ReplayAutosaver | undefined> {
    const detail = 'The rest of the profile is whole. Reload the game and try again to take the replays too.';
    return this.replays().then(
      ({ autosaver }) => autosaver,
      () => void this.app.open({ name: 'message', title: 'Replays were left out', detail }),
    );
  }

  listenForDrops(): void {
    window.addEventListener('dragover', (event) => event.preventDefault());
    window.addEventListener('drop', (event) => {
      const files = [...(event.dataTransfer?.files ?? [])];
      if (files.length > 0) event.preventDefault();
      // Each gets its own preview, and they open one under another.
      for (const file of files.slice(0, 10)) void this.offer(file);
    });
  }
}
