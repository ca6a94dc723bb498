import { SKETCH_PIECES } from '../../boards/gallery-api';
import type { BoardRefusal } from '../../boards/refusals';
import type { Level } from '../../game/levels/level';
import { outlineOf, PIECES, type Piece } from '../../game/levels/pieces';
import { checkLevel } from '../../saves/levels/check';
import { readLevelFile, withoutDefaults } from '../../saves/levels/file';
import { inWords } from '../../schema/coded-error';
import { SHIPPED_LEVELS } from '../../text/levels';
import { storedName } from '../boards/names';
import { publicName } from '../names/name-filter';
import type { LevelRow } from '../storage/tables';

// This runs in a worker thread.

/** A level that has been played through, and the file to keep, which has no author: that is the player's one name. */
export type ProvedLevel = Pick<LevelRow, 'id' | 'kind' | 'title' | 'name' | 'name_key' | 'ticks' | 'sketch'> & {
  file: Uint8Array;
};
export type RefusedLevel = { refusal: BoardRefusal; reason?: string };

/** The starts and the goals come first, and then whatever is largest. */
function sketchOf({ width, height, pieces }: Level): string {
  const weightOf = (piece: Piece): number => {
    const [{ count, goal }, { radius, halfLength }] = [PIECES[piece.type], outlineOf(piece)];
    return count ? 1000 : radius + halfLength + (goal?.(piece) ? 3 : 0);
  };
  const kept = new Set(pieces.toSorted((a, b) => weightOf(b) - weightOf(a)).slice(0, SKETCH_PIECES));
  return JSON.stringify({ width, height, pieces: pieces.filter((piece) => kept.has(piece)) });
}

/** Throws the reason if the file cannot be read. */
export function proveLevel(upload: Uint8Array): ProvedLevel | RefusedLevel {
  const level = readLevelFile(upload);
  const title = publicName(level.title);
  if (!title) return { refusal: 'badTitle' };
  const { id, flaw, ticks } = checkLevel(level);
  if (flaw) return { refusal: 'unproved', reason: inWords(flaw) };
  if (SHIPPED_LEVELS.some((shipped) => shipped.id === id)) return { refusal: 'takenLevel' };
  const { kind, author = '', remixOf: source } = level;
  const remixOf = source && {
    id: source.id,
    title: publicName(source.title),
    author: publicName(source.author ?? '') || undefined,
  };
  const kept = withoutDefaults({ ...level, title, remixOf, author: undefined, $schema: undefined });
  const file = new TextEncoder().encode(JSON.stringify(kept));
  return {
    id,
    kind,
    title,
    ...storedName(author),
    ticks: kind === 'trick' ? ticks : null,
    sketch: sketchOf(level),
    file,
  };
}
