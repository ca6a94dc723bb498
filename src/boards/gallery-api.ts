import * as v from 'valibot';
import { levelIdField } from '../game/levels/level';
import { PIECE_TYPES, pieceSchemaOf } from '../game/levels/pieces';
import { flag, listOf, oneOf, whole, within } from '../schema/fields';
import { Link } from '../schema/link';

// What the gallery's routes give. It is a lasting interface: add to it, and change nothing. See docs/gallery.md.

export const GALLERY_SORTS = ['newest', 'cleared'] as const;
export const GALLERY_PAGE = { default: 24, max: 50 };
export const REPORT_REASONS = ['offensive', 'copied', 'spam'] as const;
export type ReportReason = (typeof REPORT_REASONS)[number];
export const SKETCH_PIECES = 80;

/** Enough of a level for a small picture. A piece that this version does not know is left out. */
const sketchSchema = v.object({
  width: within(1, 1000),
  height: within(1, 1000),
  pieces: v.pipe(
    listOf(
      v.fallback(v.optional(pieceSchemaOf([...new Set(Object.values(PIECE_TYPES).flat())])), undefined),
      SKETCH_PIECES,
    ),
    v.transform((pieces) => pieces.filter((piece) => piece !== undefined)),
  ),
});

export const listingSchema = v.object({
  id: levelIdField,
  kind: oneOf(['trick', 'brawl']),
  title: v.string(),
  author: v.string(),
  /** The author's time, or null for an arena. */
  ticks: v.nullable(whole()),
  /** How many players are on its board. */
  clears: whole(),
  date: v.string(),
  /** It belongs to the token that came with the request. */
  own: flag,
  sketch: sketchSchema,
});
export const galleryPageSchema = v.object({
  levels: listOf(listingSchema, GALLERY_PAGE.max),
  /** The value for `after` that gives the next page. */
  next: v.nullable(v.string()),
});
export const listedLevelSchema = v.object({ ...listingSchema.entries, level: v.unknown() });

export type Listing = v.InferOutput<typeof listingSchema>;
export type GalleryPage = v.InferOutput<typeof galleryPageSchema>;
export interface GalleryQuery {
  sort: (typeof GALLERY_SORTS)[number];
  kind?: Listing['kind'];
  search?: string;
  after?: string;
  limit: number;
}

/** The id in a level's short link, or in the address that it leads to, however a chat or mail program has mangled it. */
export function levelIdIn(text: string): string | undefined {
  const link = new Link(text);
  return /^[\da-f]{20}(?![\da-z])/.exec((link.word('gallery') ?? link.after('/l/') ?? '').toLowerCase())?.[0];
}
