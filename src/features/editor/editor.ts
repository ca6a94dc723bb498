import { batch, computed, type Signal, signal } from '@preact/signals';
import { dequal } from 'dequal/lite';
import type { Level } from '../../game/levels/level';
import type { Piece, PieceType } from '../../game/levels/pieces';
import { problemsWithLevel } from '../../game/levels/problems';
import { clamp } from '../../math/scalar';
import type { Point } from '../../math/wrap';
import { type Edit, moveWithin, selectedIn, withAdded, withChanged, withoutSelected } from './actions';
import type { Camera } from './camera';
import { boundsOf, type Mirror, moved, resized, turned } from './geometry';
import type { Trails } from './trails';

/** The grid's steps, in the order in which its button takes them. At 0 there is none. */
export const GRIDS = [2, 1, 0];
const FINEST = 0.1;
const UNDO_STEPS = 500;
/** Changes of one kind that come closer together than this are undone as one, like letters that are typed. */
const MERGE_MS = 900;
/** A duplicate lies this far from its original. */
const DUPLICATE_BY = { x: 4, y: -4 };

/** One level that is being edited, with its history and the state of the tools. It knows nothing of storage or input. */
export class Editor {
  /** What is shown, which in the middle of a drag is ahead of what is `settled`. */
  readonly shown: Signal<Edit>;
  readonly settled: Signal<Level>;
  readonly problems = computed(() => [...problemsWithLevel(this.settled.value)]);
  /** The type of piece that a press places. With none, a press selects. */
  readonly tool = signal<PieceType | undefined>(undefined);
  readonly grid = signal(GRIDS[0]);
  readonly mirror: Signal<Mirror>;
  /** The tick that the time slider is at. */
  readonly tick = signal(0);
  readonly camera = signal<Camera | undefined>(undefined);
  /** Where keys and a pad point. It is shown once they have moved it. */
  readonly cursor = signal<Point | undefined>(undefined);
  /** A selection's box, or a line to a gate, while it is being dragged out. */
  readonly band = signal<{ kind: 'box' | 'line'; from: Point; to: Point } | undefined>(undefined);
  readonly trails = signal<Trails | undefined>(undefined);
  readonly past = signal<readonly Edit[]>([]);
  readonly future = signal<readonly Edit[]>([]);
  /** The sizes of the level and the canvas that the camera was last fitted to. */
  fittedTo = '';
  private settledSelection: readonly number[] = [];
  private last = { kind: '', at: 0 };

  constructor(
    level: Level,
    private readonly now: () => number,
  ) {
    this.shown = signal({ level, selection: [] });
    this.settled = signal(level);
    // A fight is fair only if every start is alike.
    this.mirror = signal(level.kind === 'brawl' ? 'both' : 'none');
  }

  get edit(): Edit {
    return this.shown.value;
  }

  get selected(): Piece[] {
    return selectedIn(this.edit);
  }

  get step(): number {
    return this.grid.value || FINEST;
  }

  /** The nearest spot that is on the grid, and inside the level by `gap`. */
  snap({ x, y }: Point, gap = 0): Point {
    const { width, height } = this.edit.level;
    const along = (value: number, half: number): number =>
      Number(clamp(Math.round(value / this.step) * this.step, gap - half, half - gap).toFixed(1));
    return { x: along(x, width / 2), y: along(y, height / 2) };
  }

  select(selection: readonly number[]): void {
    this.settledSelection = selection;
    this.shown.value = { level: this.settled.peek(), selection };
  }

  /** Shows a drag so far. It ends with `commit` or `cancel`. */
  preview(edit: Edit): void {
    batch(() => {
      this.tick.value = 0;
      this.shown.value = edit;
    });
  }

  cancel(): void {
    this.band.value = undefined;
    this.select(this.settledSelection);
  }

  /** Makes a change that can be undone. Changes of one `kind` in quick succession are undone together. */
  commit(edit: Edit, kind = ''): void {
    const before = { level: this.settled.peek(), selection: this.settledSelection };
    if (dequal(edit.level, before.level)) {
      this.select(edit.selection);
      return;
    }
    const isMerged = kind !== '' && kind === this.last.kind && this.now() - this.last.at < MERGE_MS;
    batch(() => {
      if (!isMerged) this.past.value = [...this.past.peek().slice(1 - UNDO_STEPS), before];
      this.future.value = [];
      this.settle(edit);
    });
    this.last = { kind, at: this.now() };
  }

  undo(): void {
    this.travel(this.past, this.future);
  }

  redo(): void {
    this.travel(this.future, this.past);
  }

  change(make: (piece: Piece) => Piece, kind?: string): void {
    const { edit } = this;
    this.commit(withChanged(edit, make, this.mirror.value), kind && `${kind} ${edit.selection}`);
  }

  add(pieces: readonly Piece[]): void {
    this.commit(withAdded(this.edit, pieces, this.mirror.value));
  }

  remove(): void {
    this.commit(withoutSelected(this.edit, this.mirror.value));
  }

  nudge(by: Point): void {
    const way = moveWithin(this.edit.level, this.selected, by);
    this.change((piece) => moved(piece, way), 'nudge');
  }

  turn(degrees: number): void {
    const { middle } = boundsOf(this.selected);
    this.change((piece) => turned(piece, middle, degrees), 'turn');
  }

  resize(factor: number): void {
    const { middle } = boundsOf(this.selected);
    this.change((piece) => resized(piece, middle, factor), 'resize');
  }

  /** Adds copies of some pieces round a spot or, with none, beside where they were. */
  paste(pieces: readonly Piece[], at?: Point): void {
    if (pieces.length === 0) return;
    const { middle } = boundsOf(pieces);
    const onGrid = (value: number): number => Math.round(value / this.step) * this.step;
    const by = at ? { x: onGrid(at.x - middle.x), y: onGrid(at.y - middle.y) } : DUPLICATE_BY;
    const way = moveWithin(this.edit.level, pieces, by);
    this.add(pieces.map((piece) => moved(piece, way)));
  }

  private travel(from: Signal<readonly Edit[]>, to: Signal<readonly Edit[]>): void {
    const next = from.peek().at(-1);
    if (!next) return;
    batch(() => {
      to.value = [...to.peek(), { level: this.settled.peek(), selection: this.settledSelection }];
      from.value = from.peek().slice(0, -1);
      this.settle(next);
    });
    this.last = { kind: '', at: 0 };
  }

  private settle(edit: Edit): void {
    this.settledSelection = edit.selection;
    this.settled.value = edit.level;
    this.preview(edit);
  }
}
