import { headingOf } from '../../math/turning';
import { offset, type Point, type Size } from '../../math/wrap';
import { face } from '../../physics/body';
import { tabulate } from '../../schema/tables';
import type { ReadonlyEntity } from '../entities';
import type { ReadonlyStructure } from '../entities/structure';
import type { ReadonlyRun } from '../readonly-run';
import type { Run } from '../run';
import { AT_REST, createStructure, newBodyStart } from '../systems/bodies';
import { TICK_SECONDS } from '../time';
import { type Capsule, crosses } from './capsule';
import { type Level, piecesOf, planeSizeOf } from './level';
import { PIECES, type Piece } from './pieces';
import { GOALS, type Goal, type Mover, type PieceKind, type Placed } from './pieces/piece-kind';

/** What a run saves of its pieces, by their index. */
export interface PieceStates {
  firstIds: number[];
  memories: number[];
}

export interface PlacedPiece extends Placed<Piece> {
  readonly kind: PieceKind<Piece>;
}

export function capsuleOf({ body, halfLength = 0 }: ReadonlyStructure): Capsule {
  const { position, radius } = body;
  return { x: position.x, y: position.y, radius, halfLength, heading: halfLength > 0 ? headingOf(body) : 0 };
}

export function buildPiece(run: Run, { piece, kind, index }: PlacedPiece): void {
  const shape = kind.shape?.(piece, 0);
  if (shape) {
    const start = newBodyStart(run, { at: shape, velocity: AT_REST, radius: shape.radius });
    const state = { kind: 'fixture', health: 1, maxHealth: 1, piece: index, halfLength: shape.halfLength } as const;
    face(createStructure(run, start, state).body, shape.heading);
  }
  kind.build?.(run, piece);
}

/** A level's pieces in one run. It holds nothing that changes, so it needs no saving or rewinding. */
export class Course {
  readonly pieces: readonly PlacedPiece[];
  readonly fields: readonly PlacedPiece[];
  readonly goals: Record<Goal, readonly PlacedPiece[]>;
  readonly planeSize: Size;
  private readonly switches = new Map<number | undefined, PlacedPiece[]>();

  constructor(
    level: Level,
    private readonly states: PieceStates,
  ) {
    this.planeSize = planeSizeOf(level);
    this.pieces = piecesOf(level).map((piece, index) => this.place(piece, index));
    this.fields = this.pieces.filter(({ kind }) => kind.field);
    this.goals = tabulate(GOALS, (goal) => this.pieces.filter(({ kind, piece }) => kind.goal?.(piece) === goal));
    for (const placed of this.pieces) {
      const channel = placed.kind.powers?.(placed.piece);
      if (channel) this.switches.set(channel, [...(this.switches.get(channel) ?? []), placed]);
    }
  }

  /** Adds the bodies of the pieces, or of the first `count` of them. */
  build(run: Run, count?: number): void {
    for (const placed of this.pieces.slice(0, count)) {
      this.states.firstIds[placed.index] = run.nextId;
      this.states.memories[placed.index] = 0;
      buildPiece(run, placed);
    }
  }

  /** The piece whose fixed body an entity is. */
  pieceOf(entity: ReadonlyEntity): PlacedPiece | undefined {
    return entity.type === 'structure' && entity.kind === 'fixture' ? this.pieces[entity.piece ?? -1] : undefined;
  }

  isActive({ tick }: ReadonlyRun, placed: PlacedPiece): boolean {
    return placed.kind.isActive?.(placed, tick * TICK_SECONDS) ?? true;
  }

  /** Whether the straight way between two spots is free of what would stop a throw or, with `isRope`, a rope. */
  isClear(run: ReadonlyRun, from: Point, to: Point, { but = 0, isRope = true } = {}): boolean {
    const way = offset(from, to, this.planeSize);
    return !run.structures.some((fixture) => {
      const placed = fixture.id === but ? undefined : this.pieceOf(fixture);
      const { stops, consumes } = placed?.kind ?? {};
      const blocks = stops === 'everything' || consumes || (isRope && stops === 'brittle');
      return placed && blocks && this.isActive(run, placed) && crosses(capsuleOf(fixture), from, way, this.planeSize);
    });
  }

  /** Has the fields act on something for one tick. `entered` is called for each that it has only just come into. */
  carry(mover: Mover, entered?: (placed: PlacedPiece) => void): void {
    const { position, velocity } = mover;
    for (const placed of this.fields) {
      const { piece, kind } = placed;
      if (!kind.field?.covers(piece, position, this.planeSize)) continue;
      const before = { x: position.x - velocity.x * TICK_SECONDS, y: position.y - velocity.y * TICK_SECONDS };
      const isNew = entered && !kind.field.covers(piece, before, this.planeSize);
      kind.field.act(piece, mover, this.planeSize);
      if (isNew) entered(placed);
    }
  }

  private place(piece: Piece, index: number): PlacedPiece {
    const { states, switches } = this;
    return {
      piece,
      index,
      kind: PIECES[piece.type],
      get firstId(): number {
        return states.firstIds[index] ?? 0;
      },
      get memory(): number {
        return states.memories[index] ?? 0;
      },
      set memory(value: number) {
        states.memories[index] = value;
      },
      isOn: (channel) => switches.get(channel)?.every(({ memory }) => memory > 0) ?? false,
      switchesOf: (channel) => switches.get(channel)?.map((each) => each.piece) ?? [],
      sees: (run, spot) => this.isClear(run, piece, spot, { but: states.firstIds[index] }),
    };
  }
}
