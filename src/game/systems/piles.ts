import { type Circle, type Size, wrap } from '../../math/wrap';

const PILE = { cell: 4, most: 30 };

/** Things that lie on each other all touch, and one tick of thousands of those would take minutes. */
export function isPiled(things: readonly Circle[], { width, height }: Size): boolean {
  const counts = new Map<string, number>();
  for (const { x, y } of things) {
    const cell = [wrap(x, width), wrap(y, height)].map((place) => Math.floor(place / PILE.cell)).join();
    counts.set(cell, (counts.get(cell) ?? 0) + 1);
  }
  const area = things.reduce((sum, { radius }) => sum + Math.PI * radius * radius, 0);
  return Math.max(0, ...counts.values()) > PILE.most || area > width * height;
}
