import { toJsonSchema } from '@valibot/to-json-schema';
import { LEVEL_LIMITS, levelSchema } from '../../src/game/levels/level';
import { PIECE_TYPES, pieceSchemaOf } from '../../src/game/levels/pieces';

export const SCHEMA_FILE = 'docs/level.schema.json';

/** For an editor of text to check a level by. It leaves out the checks that are code, which `inspect` makes. */
export function levelJsonSchema() {
  const schema = toJsonSchema(levelSchema, { errorMode: 'ignore' });
  for (const { properties } of schema.oneOf) {
    const kind = properties.kind.const;
    const { $schema: _, ...items } = toJsonSchema(pieceSchemaOf(PIECE_TYPES[kind]));
    properties.pieces = { type: 'array', maxItems: LEVEL_LIMITS[kind === 'trick' ? 'pieces' : 'arenaPieces'], items };
  }
  return JSON.parse(JSON.stringify({ ...schema, title: 'An Asteroids 3D level' }));
}
