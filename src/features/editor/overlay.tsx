import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { type Capsule, endsOf } from '../../game/levels/capsule';
import type { Point, Size } from '../../math/wrap';
import { type Camera, matrixOf, toScreen } from './camera';
import { shownHandles } from './drags';
import type { Editor } from './editor';
import { shapesOf } from './geometry';
import type { Handle } from './handles';
import { problemText } from './words';

// What the editor draws over the game's picture. The plane lies flat on the screen, so SVG can do that exactly.

/** The grid's lines are never closer than this many pixels. */
const GRID_PIXELS = 14;
const MAX_MARKED = 12;
/** In a 24 × 24 square round the handle. */
const GLYPHS: Record<Handle['kind'], string> = {
  end: '',
  size: 'M-4 4 4-4M0-4H4V0M0 4H-4V0',
  turn: 'M4-2A4.5 4.5 0 1 0 4 2.5M4.5-5.5V-1.5H.5',
  velocity: 'M-4.5 0H4.5M.5-4 4.5 0 .5 4',
  patrol: 'M-5 0H5M-2-3-5 0-2 3M2-3 5 0 2 3',
  link: 'M1-5.5-3.5 1H0L-1 5.5 3.5-1H0Z',
};

function outlinePath(capsule: Capsule): string {
  const radius = capsule.radius + 0.5;
  const [from, to] = endsOf(capsule);
  const [x, y] = [-Math.sin(capsule.heading) * radius, Math.cos(capsule.heading) * radius];
  const round = `A${radius} ${radius} 0 0 0`;
  return `M${from.x + x} ${from.y + y}L${to.x + x} ${to.y + y}${round} ${to.x - x} ${to.y - y}L${from.x - x} ${from.y - y}${round} ${from.x + x} ${from.y + y}`;
}

const line = (from: Point, to: Point): string => `M${from.x} ${from.y}L${to.x} ${to.y}`;

function gridPath({ width, height }: Size, step: number): string {
  const lines = (half: number, draw: (at: number) => string): string =>
    Array.from({ length: 2 * Math.floor(half / step) + 1 }, (_, nth) =>
      draw((nth - Math.floor(half / step)) * step),
    ).join('');
  return (
    lines(width / 2, (x) => `M${x} ${-height / 2}v${height}`) + lines(height / 2, (y) => `M${-width / 2} ${y}h${width}`)
  );
}

/** The grid, the mirrors and the last try, none of which changes in a drag. */
function Guides({ editor, scale }: { editor: Editor; scale: number }): VNode {
  const { settled, grid, mirror, trails } = editor;
  const { width, height } = settled.value;
  const step = grid.value * 2 ** Math.max(0, Math.ceil(Math.log2(GRID_PIXELS / (grid.value * scale))));
  const paths = useMemo(() => [trails.value?.shipPath, trails.value?.throwPaths], [trails.value]);
  return (
    <>
      {grid.value > 0 && <path class="grid" d={gridPath(settled.value, step)} />}
      {['x', 'both'].includes(mirror.value) && <path class="mirror" d={`M0 ${-height / 2}v${height}`} />}
      {['y', 'both'].includes(mirror.value) && <path class="mirror" d={`M${-width / 2} 0h${width}`} />}
      <path class="trail" d={paths[0]} />
      <path class="trail thrown" d={paths[1]} />
    </>
  );
}

function Selection({ editor }: { editor: Editor }): VNode {
  const { selected, band } = editor;
  const [one] = selected.length === 1 ? selected : [];
  const { kind, from, to } = band.value ?? {};
  return (
    <>
      <path class="selected" d={selected.flatMap(shapesOf).map(outlinePath).join('')} />
      {one && 'range' in one && <circle class="reach" cx={one.x} cy={one.y} r={one.range} />}
      {from && to && (
        <path class={kind} d={kind === 'box' ? `M${from.x} ${from.y}H${to.x}V${to.y}H${from.x}Z` : line(from, to)} />
      )}
    </>
  );
}

function Handles({ editor, camera }: { editor: Editor; camera: Camera }): VNode {
  return (
    <>
      {shownHandles(editor).map(({ kind, at, from }, nth) => {
        const [spot, start] = [toScreen(camera, at), from && toScreen(camera, from)];
        const points = start && (kind === 'velocity' || kind === 'patrol');
        const degrees = points ? (Math.atan2(spot.y - start.y, spot.x - start.x) * 180) / Math.PI : 0;
        return (
          <g key={nth} class="handle" data-handle={kind}>
            {start && <path class="stem" d={line(start, spot)} />}
            <circle cx={spot.x} cy={spot.y} r={kind === 'end' ? 7 : 10} />
            <path d={GLYPHS[kind]} transform={`translate(${spot.x} ${spot.y}) rotate(${degrees})`} />
          </g>
        );
      })}
    </>
  );
}

function Marks({ editor, camera }: { editor: Editor; camera: Camera }): VNode {
  const { problems, settled, cursor, trails, tick } = editor;
  const level = settled.value;
  const ghost = tick.value > 0 ? trails.value?.ship[tick.value - 1] : undefined;
  const at = (spot: Point): string => `translate(${Object.values(toScreen(camera, spot))})`;
  return (
    <>
      {problems.value.slice(0, MAX_MARKED).map((problem, nth) => {
        const piece = problem.index !== undefined && level.pieces[problem.index];
        return (
          piece && (
            <g key={nth} class="fault" transform={at(shapesOf(piece)[0])}>
              <path d="M0-24 10-6H-10Z" />
              <path d="M0-18V-13M0-9.5V-9" />
              {nth === 0 && <text y="-30">{problemText(problem, level)}</text>}
            </g>
          )
        );
      })}
      {ghost && <circle class="ghost" r="7" transform={at(ghost)} />}
      {cursor.value && <path class="cursor" d="M-14 0H-5M5 0H14M0-14V-5M0 5V14" transform={at(cursor.value)} />}
    </>
  );
}

export function FieldOverlay({ editor }: { editor: Editor }): VNode | undefined {
  const camera = editor.camera.value;
  return (
    camera && (
      <svg class="editor-overlay" aria-hidden="true">
        <g transform={matrixOf(camera)}>
          <Guides editor={editor} scale={camera.scale} />
          <Selection editor={editor} />
        </g>
        <Marks editor={editor} camera={camera} />
        <Handles editor={editor} camera={camera} />
      </svg>
    )
  );
}
