import type { VNode } from 'preact';
import { ROCK_RADII } from '../../game/entities/rock';
import { disc, endsOf } from '../../game/levels/capsule';
import type { Level } from '../../game/levels/level';
import { PIECES, type Piece } from '../../game/levels/pieces';
import { spanOf } from '../../game/levels/pieces/fields';

/** Each piece is one stroke with round ends, which for most is a dot. A field is a faint one, as wide as it acts. */
function Stroke({ piece }: { piece: Piece }): VNode {
  const { shape, field, color } = PIECES[piece.type];
  const radius =
    'size' in piece
      ? ROCK_RADII[piece.size]
      : 'width' in piece
        ? piece.width / 2
        : 'range' in piece
          ? piece.range / 3
          : 1.8;
  const capsule = shape?.(piece, 0) ?? ('x2' in piece ? spanOf(piece, radius) : disc(piece, radius));
  const [from, to] = endsOf(capsule);
  return (
    <path
      d={`M${from.x} ${-from.y}L${to.x} ${-to.y}`}
      stroke={color(piece)}
      stroke-width={Math.max(1, capsule.radius * 2)}
      opacity={field && !shape ? 0.35 : 1}
    />
  );
}

/** A level from above, small. */
export function LevelMap({ level: { width, height, pieces } }: { level: Level }): VNode {
  return (
    <svg class="level-map" viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`} aria-hidden="true">
      {pieces.map((piece, at) => (
        <Stroke key={at} piece={piece} />
      ))}
    </svg>
  );
}
