import type { VNode } from 'preact';
import { PIECES, type PieceType } from '../../game/levels/pieces';
import { t } from '../../text';
import { Strokes } from '../../ui/parts/icon';
import { newPiece } from './actions';
import { toolsFor } from './commands';
import type { Editor } from './editor';

const RING = 'M4 12A8 8 0 1 0 4 11.9';
const SUN = 'M7 12A5 5 0 1 0 7 11.9 M12 1V4M12 20V23M1 12H4M20 12H23M4 4 6 6M20 4 18 6M4 20 6 18M20 20 18 18';
const BUMPER = `${RING} M9 12A3 3 0 1 0 9 11.9 M1 8 2 12 1 16M23 8 22 12 23 16`;
/** Strokes on a 24 × 24 grid. A type with none is a ring. */
const ICONS: Partial<Record<PieceType | 'select', string>> = {
  select: 'M5 3 19 12 12 13.5 9 21Z',
  ship: 'M12 2 20 21 12 17 4 21Z',
  start: 'M12 2 20 21 12 17 4 21Z',
  rock: 'M8 3 16 2 22 9 19 13 21 18 13 22 4 18 2 9Z',
  target: 'M3 12A9 9 0 1 0 3 11.9 M9 12A3 3 0 1 0 9 11.9',
  pod: 'M8 5H16L20 12 16 19H8L4 12Z M9 12H15',
  dock: 'M8 3H3V8M16 3H21V8M3 16V21H8M21 16V21H16 M9 12A3 3 0 1 0 9 11.9',
  exit: `${RING} M8 12H16M13 9 16 12 13 15`,
  wall: 'M2 8H22V16H2Z M9 8V16M15 8V16',
  bumper: BUMPER,
  kicker: BUMPER,
  glass: 'M2 7H22V17H2Z M7 14 10 10M12 14 15 10',
  fence: 'M2 12H22 M4 6V18M9.5 6V18M14.5 6V18M20 6V18',
  gate: 'M3 5V19M21 5V19 M3 9H10V15H3M21 9H14V15H21',
  switch: 'M7 6A8 8 0 1 0 17 6 M12 2V12',
  sun: SUN,
  star: SUN,
  well: 'M12 12A2 2 0 0 1 15 14 4.5 4.5 0 0 1 7 14 7 7 0 0 1 14 5 9 9 0 0 1 21 15',
  current: 'M2 6H17M2 12H22M2 18H17 M18 8 22 12 18 16',
  river: 'M2 7C6 3 8 11 12 7S18 11 22 7 M2 16C6 12 8 20 12 16S18 20 22 16',
  portal: 'M6 4A3.5 8 0 1 0 6.1 4 M18 4A3.5 8 0 1 0 18.1 4',
  anchor: 'M10 4A2 2 0 1 0 10 3.9 M12 6V21 M7 10H17 M4 15C5 22 19 22 20 15',
  pendulum: 'M4 3H14 M9 3 15 14 M13 17.5A4 4 0 1 0 13 17.4',
  arm: 'M3 19 21 5 M9.5 12A2.5 2.5 0 1 0 9.5 11.9 M5 9A8 8 0 0 1 11 4M19 15A8 8 0 0 1 13 20',
  spikes: 'M2 19 5 6 8.5 19 12 6 15.5 19 19 6 22 19Z',
  saw: 'M12 2 14 6 19 5 18 10 22 12 18 14 19 19 14 18 12 22 10 18 5 19 6 14 2 12 6 10 5 5 10 6Z M12 12V12.1',
  laser: 'M2 8H6V16H2Z M22 8H18V16H22Z M6 12H18',
  turret: 'M4 15A6 6 0 1 0 4 14.9 M13 12 21 4',
  hulk: 'M2 13 6 9H11L13 12 15 9H20L22 13 18 16H5Z M8 9V6',
};

/** `picked` is told whether the press was by keys or a pad, which then go on in the level. */
export function Palette({ editor, picked }: { editor: Editor; picked(byKeys: boolean): void }): VNode {
  const { tool, settled } = editor;
  const entry = (type: PieceType | undefined): VNode => (
    <button
      key={type}
      type="button"
      class="button"
      aria-pressed={tool.value === type}
      style={{
        '--piece': type && PIECES[type].color(newPiece({ ...settled.peek(), pieces: [] }, type, { x: 0, y: 0 })),
      }}
      onClick={({ detail }) => {
        tool.value = type === tool.value ? undefined : type;
        picked(detail === 0);
      }}
    >
      <Strokes path={ICONS[type ?? 'select'] ?? RING} />
      {type ? PIECES[type].name() : t('Select')}
    </button>
  );
  return (
    <fieldset class="editor-palette strip" aria-label={t('Pieces')}>
      {[undefined, ...toolsFor(editor)].map(entry)}
    </fieldset>
  );
}
