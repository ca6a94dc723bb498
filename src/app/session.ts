import type { Run } from '../game/run';

/** A run, and what the app knows about it that the rules do not. */
export interface Session {
  readonly run: Run;
  /** The same however often the run is saved and loaded. */
  readonly id: string;
  /** The autopilot's run behind the title. */
  readonly demo: boolean;
  ranked: boolean;
  /** `waiting` runs once the player acts; `held`, only when the debug tools say so. */
  clock: 'running' | 'waiting' | 'held';
  ticksSinceOver: number;
}

export function randomSeed(): number {
  return crypto.getRandomValues(new Uint32Array(1))[0];
}

export function newSession(run: Run, changes: Partial<Session> = {}): Session {
  const id = `${Date.now().toString(36)}-${randomSeed().toString(36)}`;
  return { run, id, demo: false, ranked: true, clock: 'running', ticksSinceOver: 0, ...changes };
}
