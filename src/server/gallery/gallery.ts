import type { GalleryPage, GalleryQuery, Listing, ReportReason } from '../../boards/gallery-api';
import type { Level } from '../../game/levels/level';
import { LEVEL_LIMITS } from '../../game/levels/level';
import type { LeaderboardParts, Leaderboards } from '../boards/leaderboards';
import { BoardRefusalError } from '../boards/refusal';
import { secretIn, signature } from '../boards/secrets';
import { readGalleryPage, readListing } from './pages';
import { listedTitleOf, storeLevel } from './store';

/** The gallery's operations, with no HTTP in them. Methods throw a `BoardRefusalError` to refuse. */
export class Gallery {
  constructor(
    private readonly parts: LeaderboardParts,
    private readonly boards: Leaderboards,
  ) {}

  /** Plays the level through, and lists it. It is on disk when this returns its id. */
  async publish(file: Uint8Array, player: string, address: string): Promise<string> {
    const { work, now, maxBytes } = this.parts;
    const level = await work.proveLevel(file, address);
    if ('refusal' in level) throw new BoardRefusalError(level.refusal, level.reason);
    await this.boards.add((sql, serial) => storeLevel(sql, level, player, { serial, now: now(), maxBytes }));
    return level.id;
  }

  async page(query: GalleryQuery, viewer?: string): Promise<GalleryPage> {
    const { database } = this.parts;
    return database.exists ? readGalleryPage(await database.open(), query, viewer) : { levels: [], next: null };
  }

  listing(id: string): Promise<Listing> {
    return this.boards.found((sql) => readListing(sql, id), 'noSuchLevel');
  }

  /** `level` is the document as its file would have it, without its defaults. */
  level(id: string, viewer?: string): Promise<Listing & { level: Partial<Level> }> {
    return this.boards.found(async (sql) => {
      const listing = await readListing(sql, id, viewer);
      const stored = await sql.selectFrom('level_files').select('file').where('level', '=', id).executeTakeFirst();
      if (!listing || !stored) return undefined;
      const author = [...listing.author].slice(0, LEVEL_LIMITS.titleLength / 2).join('');
      return { ...listing, level: { ...JSON.parse(new TextDecoder().decode(stored.file)), author } };
    }, 'noSuchLevel');
  }

  /** An address counts once for each level. */
  async report(id: string, reason: ReportReason, address: string): Promise<void> {
    const { database, now } = this.parts;
    await this.listing(id);
    await database.change(async (sql) => {
      const report = {
        level: id,
        reporter: signature(await secretIn(sql), 'reporter', id, address),
        reason,
        reported_at: now(),
      };
      if ((await listedTitleOf(sql, id)) === undefined) return;
      await sql
        .insertInto('level_reports')
        .values(report)
        .onConflict((conflict) => conflict.doNothing())
        .execute();
    });
  }
}
