import { blankLevel } from '../../src/features/editor/actions';
import { fieldsOf, fitted } from '../../src/features/editor/fields';
import { PIECE_TYPES, PIECES } from '../../src/game/levels/pieces';
import { problemWithLevel, readDraft } from '../../src/game/levels/problems';

/** A piece whose every field is at one of its limits, at its default, or anywhere between. */
export function randomPiece(random, type, { width, height }) {
  const halves = { x: width / 2, x2: width / 2, y: height / 2, y2: height / 2 };
  const pick = (field) => {
    const { name, options, min, max, usual } = field;
    if (options) return random.pick(options);
    if (name in halves) return fitted(field, random.spread(halves[name]));
    if (name === 'channel') return random.pick([1, 2]);
    return fitted(field, random.pick([min, max, usual ?? min, usual ?? max, random.range(min, max)]));
  };
  return { type, ...Object.fromEntries(fieldsOf(type).map((field) => [field.name, pick(field)])) };
}

/** A level that can be played, with whichever of so many random pieces leave it so. */
export function randomLevel(random, kind, tries) {
  const edges = random.pick(kind === 'trick' ? ['walls', 'spikes', 'wrap'] : ['walls', 'ends-wrap', 'wrap']);
  const size = { width: random.pick([96, 130, 192]), height: random.pick([54, 108]) };
  const types = PIECE_TYPES[kind].filter((type) => PIECES[type].count === undefined);
  let level = { ...blankLevel(kind), ...size, edges, ...(kind === 'trick' && { gun: true }) };
  for (let left = tries; left > 0; left--) {
    const larger = readDraft({ ...level, pieces: [...level.pieces, randomPiece(random, random.pick(types), size)] });
    if (!problemWithLevel(larger)) level = larger;
  }
  return level;
}

/** A trick shot with so many pieces in rows: rocks, targets and short walls. */
export function crowdedLevel(count) {
  const pieces = Array.from({ length: count - 1 }, (_, at) => {
    const [x, y] = [-86 + (at % 60) * 3, -50 + Math.floor(at / 60) * 3];
    return [
      { type: 'rock', x, y, size: 0 },
      { type: 'target', x, y, size: 0 },
      { type: 'wall', x, y, x2: x + 0.2, y2: y },
    ][at % 3];
  });
  const title = `${count} pieces`;
  return readDraft({
    ...blankLevel('trick'),
    title,
    width: 192,
    height: 108,
    pieces: [{ type: 'ship', x: -92, y: 0 }, ...pieces],
  });
}
