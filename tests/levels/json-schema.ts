import { toJsonSchema } from '@valibot/to-json-schema';
import { LEVEL_LIMITS, levelSchema } from '../../src/game/levels/level';
import { pieceSchema } from '../../src/game/levels/pieces';

export const SCHEMA_FILE = 'docs/level.schema.json';

/** For an editor of text to check a level by. It leaves out the checks that are code, which `inspect` makes. */
export function levelJsonSchema() {
  const { $schema: _, ...piece } = toJsonSchema(pieceSchema);
  const schema = toJsonSchema(levelSchema, { errorMode: 'ignore' });
  schema.properties.pieces = { type: 'array', maxItems: LEVEL_LIMITS.pieces, items: piece };
  return JSON.parse(JSON.stringify({ ...schema, title: 'An Asteroids 3D level' }));
}
