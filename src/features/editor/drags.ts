import { PIECES, type PieceType } from '../../game/levels/pieces';
import type { Point } from '../../math/wrap';
import { moveWithin, newPiece, selectedIn, twinsOf, withAdded, withChanged, withJoined } from './actions';
import type { Editor } from './editor';
import { hasField, withFields } from './fields';
import { moved, pieceAt, piecesWithin } from './geometry';
import { type Handle, handlesOf } from './handles';

/** In pixels: how far a handle stands from its piece, and how far off a press may be. */
export const HANDLE_GAP = 30;
const REACH = { mouse: 8, touch: 20 };

/** What a press on the level goes on to do. Spots are on the plane. `move` is called only once the pointer has really moved. */
export interface Drag {
  move(at: Point): void;
  end(at: Point, hasMoved: boolean): void;
}

export interface Press {
  at: Point;
  isTouch?: boolean;
  /** Shift is held, so the press adds to the selection. */
  isAdding?: boolean;
}

/** A tool that draws from one spot to another always draws, so that a wall can begin where the last one ends. */
const draws = (tool: PieceType | undefined): boolean => tool !== undefined && hasField({ type: tool }, 'x2');

export function shownHandles({ selected, tool, camera }: Editor): Handle[] {
  return selected.length === 1 && !draws(tool.value)
    ? handlesOf(selected[0], HANDLE_GAP / (camera.value?.scale ?? 1))
    : [];
}

function placing(editor: Editor, type: PieceType, pressed: Point): Drag {
  const { edit, mirror } = editor;
  const gap = PIECES[type].shape || PIECES[type].field ? 0 : 2;
  const from = editor.snap(pressed, gap);
  const placedTo = (at: Point): ReturnType<typeof withAdded> => {
    const to = editor.snap(at, gap);
    const isDrawn = draws(type) && (to.x !== from.x || to.y !== from.y);
    return withAdded(
      edit,
      [draws(type) ? newPiece(edit.level, type, from, isDrawn ? to : undefined) : newPiece(edit.level, type, to)],
      mirror.value,
    );
  };
  return {
    move: (at) => editor.preview(placedTo(at)),
    end: (at, hasMoved) => editor.commit(placedTo(hasMoved ? at : pressed)),
  };
}

function joining(editor: Editor, from: Point, reach: number): Drag {
  const { edit, band } = editor;
  return {
    move(to): void {
      band.value = { kind: 'line', from, to };
    },
    end(at): void {
      band.value = undefined;
      editor.commit(withJoined(edit, edit.selection[0], pieceAt(edit.level.pieces, at, reach * 2)) ?? edit);
    },
  };
}

function pulling(editor: Editor, handle: Handle): Drag {
  const { edit, mirror, grid } = editor;
  const twins = twinsOf(edit, mirror.value);
  return {
    move(at): void {
      const changes = handle.dragTo(at, editor.snap(at), grid.value > 0);
      editor.preview(withChanged(edit, (piece) => withFields(piece, changes), mirror.value, twins));
    },
    end: () => editor.commit(editor.edit),
  };
}

function moving(editor: Editor, index: number, { at: pressed, isAdding }: Press): Drag {
  const { selection } = editor.edit;
  const wasSelected = selection.includes(index);
  if (!wasSelected) editor.select(isAdding ? [...selection, index] : [index]);
  const { edit, mirror, step } = editor;
  const [held, pieces, twins] = [edit.level.pieces[index], selectedIn(edit), twinsOf(edit, mirror.value)];
  return {
    move(at): void {
      // The piece that is held goes on the grid, and the others keep their places beside it.
      const along = (axis: 'x' | 'y'): number =>
        Math.round((held[axis] + at[axis] - pressed[axis]) / step) * step - held[axis];
      const by = moveWithin(edit.level, pieces, { x: along('x'), y: along('y') });
      editor.preview(withChanged(edit, (piece) => moved(piece, by), mirror.value, twins));
    },
    end(_, hasMoved): void {
      if (hasMoved) editor.commit(editor.edit);
      else if (wasSelected) editor.select(isAdding ? selection.filter((other) => other !== index) : [index]);
    },
  };
}

function boxing(editor: Editor, { at: from, isAdding }: Press): Drag {
  const { edit, band } = editor;
  return {
    move(to): void {
      band.value = { kind: 'box', from, to };
    },
    end(at, hasMoved): void {
      band.value = undefined;
      const boxed = hasMoved ? piecesWithin(edit.level.pieces, from, at) : [];
      editor.select([...new Set([...(isAdding ? edit.selection : []), ...boxed])]);
    },
  };
}

/** What a press means: a handle before a piece, and a piece before the empty floor. */
export function pressOn(editor: Editor, press: Press): Drag {
  const { at, isTouch } = press;
  const [tool, { pieces }] = [editor.tool.value, editor.edit.level];
  const reach = REACH[isTouch ? 'touch' : 'mouse'] / (editor.camera.value?.scale ?? 1);
  const gapTo = (handle: Handle): number => Math.hypot(handle.at.x - at.x, handle.at.y - at.y);
  const [handle] = shownHandles(editor)
    .filter((each) => gapTo(each) < reach + reach / 2)
    .sort((a, b) => gapTo(a) - gapTo(b));
  editor.tick.value = 0;
  // While placing, a press beside the last piece is for the next one, unless it goes on to drag the handle there.
  const floor = tool && handle && placing(editor, tool, at);
  const pull = handle && (handle.kind === 'link' ? joining(editor, handle.from ?? at, reach) : pulling(editor, handle));
  if (pull) return { move: pull.move, end: (end, hasMoved) => (floor && !hasMoved ? floor : pull).end(end, hasMoved) };
  const index = draws(tool) ? -1 : pieceAt(pieces, at, tool ? 0 : reach);
  // A piece can be placed in a current or a river.
  const isFloor = index < 0 || (tool && pieces[index].type !== tool && hasField(pieces[index], 'width'));
  if (!isFloor) return moving(editor, index, press);
  return tool ? placing(editor, tool, at) : boxing(editor, press);
}
