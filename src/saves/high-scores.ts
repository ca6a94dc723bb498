import { Dexie, type Table } from 'dexie';
import type { ModeId } from '../game/modes/mode';

export class HighScores {
  readonly best: Partial<Record<ModeId, number>> = {};
  private readonly table: Table<{ mode: ModeId; score: number }, ModeId>;

  constructor() {
    const database = new Dexie('asteroids-3d');
    database.version(1).stores({ highScores: 'mode' });
    this.table = database.table('highScores');
  }

  async load(): Promise<void> {
    for (const { mode, score } of await this.table.toArray()) this.best[mode] = score;
  }

  async record(mode: ModeId, score: number): Promise<void> {
    if (score <= (this.best[mode] ?? 0)) return;
    this.best[mode] = score;
    await this.table.put({ mode, score });
  }
}
