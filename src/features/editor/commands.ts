import { PIECE_TYPES, type PieceType } from '../../game/levels/pieces';
import type { PadButton } from '../../input/pad';
import { clamp } from '../../math/scalar';
import type { Point } from '../../math/wrap';
import { type Message, msg } from '../../text';
import { roomFor } from './actions';
import { holding, planeWay, toPlane, toScreen } from './camera';
import { pressOn } from './drags';
import { type Editor, GRIDS } from './editor';
import { boundsOf, MIRRORS } from './geometry';
import type { EditorService } from './service';

/** What a command works on. */
export interface Desk {
  editor: Editor;
  service: EditorService;
  /** Where a paste goes: under the mouse, if that is over the level. */
  pointer(): Point | undefined;
  /** The part of the screen that the level is shown in. */
  field(): DOMRect | undefined;
  fit(): void;
}

interface Command {
  name: Message;
  /** By `KeyboardEvent.key`, so that each is on its own letter in every layout. `+` stands for Ctrl, or ⌘. */
  keys: readonly string[];
  pad?: PadButton;
  /** Strokes on a 24 × 24 grid. */
  icon?: string;
  needsSelection?: boolean;
  run(desk: Desk): void;
}

const TURN = { coarse: 15, fine: 1 };
const GROWTH = 1.25;
const ZOOM = 1.3;
/** With Shift, an arrow key goes this many steps. */
const STRIDE = 5;

const after = <T>(options: readonly T[], current: T, by = 1): T =>
  options[(options.indexOf(current) + by + options.length) % options.length];

export const toolsFor = ({ settled }: Editor): PieceType[] =>
  PIECE_TYPES[settled.value.kind].filter((type) => roomFor(settled.value, type) > 0);

function zoom({ editor: { camera, cursor }, field }: Desk, factor: number): void {
  const box = field();
  if (!camera.value || !box) return;
  const at = cursor.value
    ? toScreen(camera.value, cursor.value)
    : { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  camera.value = holding(camera.value, toPlane(camera.value, at), at, factor);
}

/** Moves the view just so far that a spot is in it. */
function reveal({ editor: { camera }, field }: Desk, spot: Point): void {
  const box = field();
  if (!camera.value || !box) return;
  const { x, y } = toScreen(camera.value, spot);
  camera.value = holding(camera.value, spot, {
    x: clamp(x, box.left + 8, box.right - 8),
    y: clamp(y, box.top + 8, box.bottom - 8),
  });
}

function selectNext(desk: Desk, by: number): void {
  const { level, selection } = desk.editor.edit;
  if (level.pieces.length === 0) return;
  const index = after([...level.pieces.keys()], selection.at(-1) ?? (by > 0 ? -1 : 0), by);
  desk.editor.tool.value = undefined;
  desk.editor.select([index]);
  reveal(desk, level.pieces[index]);
}

function pickTool({ editor }: Desk, by: number): void {
  editor.tool.value = after([undefined, ...toolsFor(editor)], editor.tool.value, by);
  editor.cursor.value ??= { x: 0, y: 0 };
}

function copy({ editor, service }: Desk): void {
  service.clipboard.value = editor.selected;
}

const turnBy =
  (way: number) =>
  ({ editor }: Desk): void =>
    editor.turn(way * TURN[editor.grid.value > 0 ? 'coarse' : 'fine']);

const TABLE = {
  undo: {
    name: msg('Undo'),
    keys: ['+z'],
    pad: 'LT',
    icon: 'M9 4 4 9 9 14 M4 9H14A5.5 5.5 0 0 1 14 20H9',
    run: ({ editor }) => editor.undo(),
  },
  redo: {
    name: msg('Redo'),
    keys: ['+y', '+Z'],
    pad: 'RT',
    icon: 'M15 4 20 9 15 14 M20 9H10A5.5 5.5 0 0 0 10 20H15',
    run: ({ editor }) => editor.redo(),
  },
  grid: {
    name: msg('Grid'),
    keys: ['g'],
    icon: 'M8 3V21M16 3V21M3 8H21M3 16H21',
    run({ editor: { grid } }): void {
      grid.value = after(GRIDS, grid.value);
    },
  },
  mirror: {
    name: msg('Mirror'),
    keys: ['m'],
    run({ editor: { mirror } }): void {
      mirror.value = after(MIRRORS, mirror.value);
    },
  },
  remove: {
    name: msg('Delete'),
    keys: ['Delete', 'Backspace'],
    pad: 'X',
    icon: 'M4 7H20 M9 7V3H15V7 M6 7 7 21H17L18 7 M10 11V17M14 11V17',
    needsSelection: true,
    run: ({ editor }) => editor.remove(),
  },
  duplicate: {
    name: msg('Duplicate'),
    keys: ['+d'],
    icon: 'M8 8H21V21H8Z M3 16V3H16 M14.5 11.5V17.5M11.5 14.5H17.5',
    needsSelection: true,
    run: ({ editor }) => editor.paste(editor.selected),
  },
  copy: { name: msg('Copy'), keys: ['+c'], icon: 'M8 8H21V21H8Z M3 16V3H16', needsSelection: true, run: copy },
  cut: {
    name: msg('Cut'),
    keys: ['+x'],
    needsSelection: true,
    run(desk): void {
      copy(desk);
      desk.editor.remove();
    },
  },
  paste: {
    name: msg('Paste'),
    keys: ['+v'],
    icon: 'M8 5H4V21H20V5H16 M8 3H16V8H8Z',
    run: ({ editor, service, pointer }) => editor.paste(service.clipboard.value, editor.cursor.value ?? pointer()),
  },
  turnLeft: {
    name: msg('Turn left'),
    keys: ['q'],
    icon: 'M5 9A8 8 0 1 1 4.5 14 M4 3V9H10',
    needsSelection: true,
    run: turnBy(1),
  },
  turnRight: {
    name: msg('Turn right'),
    keys: ['e'],
    icon: 'M19 9A8 8 0 1 0 19.5 14 M20 3V9H14',
    needsSelection: true,
    run: turnBy(-1),
  },
  shrink: {
    name: msg('Smaller'),
    keys: [','],
    icon: 'M21 3 14 10M14 4V10H20 M3 21 10 14M4 14H10V20',
    needsSelection: true,
    run: ({ editor }) => editor.resize(1 / GROWTH),
  },
  grow: {
    name: msg('Larger'),
    keys: ['.'],
    icon: 'M14 10 21 3M15 3H21V9 M10 14 3 21M3 15V21H9',
    needsSelection: true,
    run: ({ editor }) => editor.resize(GROWTH),
  },
  all: {
    name: msg('Select all'),
    keys: ['+a'],
    run: ({ editor }) => editor.select([...editor.edit.level.pieces.keys()]),
  },
  next: { name: msg('Next piece'), keys: ['n'], run: (desk) => selectNext(desk, 1) },
  previous: { name: msg('Previous piece'), keys: ['N'], run: (desk) => selectNext(desk, -1) },
  nextTool: { name: msg('Next tool'), keys: ['t'], pad: 'RB', run: (desk) => pickTool(desk, 1) },
  previousTool: { name: msg('Previous tool'), keys: ['T'], pad: 'LB', run: (desk) => pickTool(desk, -1) },
  zoomIn: { name: msg('Zoom in'), keys: ['+', '='], run: (desk) => zoom(desk, ZOOM) },
  zoomOut: { name: msg('Zoom out'), keys: ['-'], run: (desk) => zoom(desk, 1 / ZOOM) },
  fit: {
    name: msg('Show all'),
    keys: ['f'],
    pad: 'RS',
    icon: 'M3 9V3H9M15 3H21V9M21 15V21H15M9 21H3V15 M9 10H15V14H9Z',
    run: ({ fit }) => fit(),
  },
} satisfies Record<string, Command>;

export type CommandName = keyof typeof TABLE;
export const COMMANDS: Record<CommandName, Command> = TABLE;

/** Returns whether there was such a command. */
function runIf(desk: Desk, matches: (command: Command) => boolean): boolean {
  const command = Object.values(COMMANDS).find(matches);
  if (command && (!command.needsSelection || desk.editor.selected.length > 0)) command.run(desk);
  return command !== undefined;
}

export function runKey(desk: Desk, { key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): boolean {
  // A layout with no Latin letters has its shortcuts where the English one does.
  const letter = /^\p{L}$/u.test(key) ? (/^[a-z]$/i.test(key) ? key : code.slice(3)) : undefined;
  const name =
    (ctrlKey || metaKey ? '+' : '') +
    (letter === undefined ? key : shiftKey ? letter.toUpperCase() : letter.toLowerCase());
  return !altKey && runIf(desk, ({ keys }) => keys.includes(name));
}

export const runPadButton = (desk: Desk, button: PadButton): boolean => runIf(desk, ({ pad }) => pad === button);

/** An arrow key moves the selection or, with none or while placing, the cursor. `way` is on the screen. */
export function stepBy(desk: Desk, way: Point, isFar: boolean): void {
  const { editor } = desk;
  const { camera, cursor, tool, selected } = editor;
  if (!camera.value) return;
  const length = Math.max(editor.step, 0.5) * (isFar ? STRIDE : 1);
  const { x, y } = planeWay(camera.value, { x: way.x * length, y: way.y * length });
  if (selected.length > 0 && !tool.value) {
    cursor.value = undefined;
    editor.nudge({ x, y });
    reveal(desk, boundsOf(editor.selected).middle);
  } else {
    const from = cursor.value ?? { x: 0, y: 0 };
    cursor.value = editor.snap({ x: from.x + x, y: from.y + y });
    reveal(desk, cursor.value);
  }
}

/** Enter is a tap at the cursor. The first one only shows where that is. */
export function pressAtCursor({ editor }: Desk, isAdding: boolean): void {
  const at = editor.cursor.value;
  if (at) pressOn(editor, { at, isAdding }).end(at, false);
  else if (editor.selected.length === 0 || editor.tool.value) editor.cursor.value = { x: 0, y: 0 };
}
