import './level-map.css';
import type { VNode } from 'preact';
import { endsOf } from '../../game/levels/capsule';
import type { Level } from '../../game/levels/level';
import { outlineOf, PIECES, type Piece } from '../../game/levels/pieces';

export type Sketch = Pick<Level, 'width' | 'height' | 'pieces'>;

/** Each piece is one stroke with round ends, which for most is a dot. A field is a faint one, as wide as it acts. */
function Stroke({ piece, width }: { piece: Piece; width: number }): VNode {
  const { shape, field, color } = PIECES[piece.type];
  const isRiver = piece.type === 'river';
  const capsule = { ...outlineOf(piece), ...(isRiver && { x: 0, halfLength: width / 2 }) };
  const [from, to] = endsOf(capsule);
  return (
    <path
      d={`M${from.x} ${-from.y}L${to.x} ${-to.y}`}
      stroke={color(piece)}
      stroke-width={Math.max(1, 2 * ('range' in piece && !shape ? piece.range / 3 : capsule.radius))}
      stroke-linecap={isRiver ? 'butt' : undefined}
      opacity={(field && !shape) || isRiver ? 0.35 : 1}
    />
  );
}

/** A level from above, small. */
export function LevelMap({ level: { width, height, pieces } }: { level: Sketch }): VNode {
  return (
    <svg class="level-map" viewBox={`${-width / 2} ${-height / 2} ${width} ${height}`} aria-hidden="true">
      {pieces.map((piece, at) => (
        <Stroke key={at} piece={piece} width={width} />
      ))}
    </svg>
  );
}
