import type { Board } from './board';

const ORDINALS = new Intl.PluralRules('en', { type: 'ordinal' });
const SUFFIXES: Partial<Record<Intl.LDMLPluralRule, string>> = { one: 'st', two: 'nd', few: 'rd' };
const MODE_NAMES = { arcade: 'Arcade', siege: 'Siege', storm: 'Storm' };

const count = (value: number): string => value.toLocaleString('en');

/** "14th of 212". */
export function placeText({ rank, total }: { rank: number; total: number }): string {
  return `${count(rank)}${SUFFIXES[ORDINALS.select(rank)] ?? 'th'} of ${count(total)}`;
}

/** "Daily Storm, 2026-12-31", or "Arcade co-op". */
export function boardName({ mode, players, day, rocks, shape }: Board): string {
  const name = `${day ? 'Daily ' : ''}${MODE_NAMES[mode]}${players > 1 ? ' co-op' : ''}`;
  const field = day ?? (rocks ? `${count(rocks)} rocks` : shape && `${shape} arena`);
  return field ? `${name}, ${field}` : name;
}
