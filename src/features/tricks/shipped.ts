import type { TrickLevel } from '../../game/levels/level';
import { readLevel } from '../../game/levels/problems';
import { SHIPPED_LEVELS } from '../../text/levels';

const FILES = import.meta.glob<string>('../../../assets/levels/*.level', {
  eager: true,
  query: '?raw',
  import: 'default',
});

export interface ShippedLevel {
  slug: string;
  /** The hash that its times are kept under. */
  id: string;
  level: TrickLevel;
}

export const documentOf = (slug: string): unknown => JSON.parse(FILES[`../../../assets/levels/${slug}.level`]);

export function readShippedLevels(): ShippedLevel[] {
  return SHIPPED_LEVELS.map(({ slug, id }) => ({ slug, id, level: readLevel(documentOf(slug)) as TrickLevel }));
}
