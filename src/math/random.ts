const RANGE = 0x1_0000_0000;

function scramble(value: number): number {
  let bits = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);
  return (bits ^ (bits >>> 15)) >>> 0;
}

/** A fixed number in 0…1 for a pair of integers: variety for an entity, with nothing to store. */
export function hash(id: number, salt: number): number {
  return scramble(scramble(id + 1) + Math.imul(salt, 0x9e3779b9)) / RANGE;
}

/** A seeded generator whose whole state is one 32-bit integer, so that it can be saved. */
export class Random {
  constructor(public state: number) {}

  static seeded(seed: number): Random {
    return new Random(scramble(scramble(seed) + Math.floor(seed / RANGE)));
  }

  next(): number {
    this.state = (this.state + 0x9e3779b9) >>> 0;
    return scramble(this.state) / RANGE;
  }

  range(low: number, high: number): number {
    return low + (high - low) * this.next();
  }

  spread(extent: number): number {
    return this.range(-extent, extent);
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  pick<T>(items: readonly T[]): T {
    return items[Math.floor(this.next() * items.length)];
  }

  shuffled<T>(items: readonly T[]): T[] {
    const left = [...items];
    return items.map(() => left.splice(Math.floor(this.next() * left.length), 1)[0]);
  }
}
