// This file imports nothing. The game's schemas and tables change, and a released step must never change with them.

export type Json = Record<string, unknown>;

/** Turns a document of one version into the next, without changing the one it is given. */
export type Step = (document: Json) => Json;

/** `STEPS[0]` takes version 1 to 2, and so on. Add to the end only. */
export const STEPS: readonly Step[] = [];

export function versionAfter(steps: readonly Step[]): number {
  return steps.length + 1;
}

export function migrate(document: Json, from: number, steps: readonly Step[]): Json {
  return steps.slice(from - 1).reduce((older, step) => step(older), document);
}
