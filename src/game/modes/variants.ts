/** What a score was made under: a version of its mode's rules, and the id of a difficulty or a field. */
export interface Variant {
  rules: number;
  id: string;
}

/** Writes and reads a variant as the one word that scores and replays store, such as `acts-2000-rocks`. */
export class VariantFormat {
  /** `prefixes` has one for each version of the rules, from 1. The first is empty, and none may ever change. */
  constructor(private readonly prefixes: readonly string[]) {}

  write({ rules, id }: Variant): string {
    return this.prefixes[rules - 1] + id;
  }

  read(stored: string): Variant {
    const at = this.prefixes.findLastIndex((prefix) => stored.startsWith(prefix));
    return { rules: at + 1, id: stored.slice(this.prefixes[at].length) };
  }

  /** Whether a stored variant belongs to the newest rules. */
  isCurrent(stored: string): boolean {
    return this.read(stored).rules === this.prefixes.length;
  }
}
