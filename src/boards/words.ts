import { msg, t } from '../text';
import { dayName } from '../text/format';
import { shippedTitleOf } from '../text/levels';
import type { Board } from './board';

const ARENA_BOARDS = {
  arcade: msg('Arcade, {shape, select, square {square} medium {medium} other {long}} arena'),
  coOp: msg('Arcade co-op, {shape, select, square {square} medium {medium} other {long}} arena'),
  siege: msg('Siege, {shape, select, square {square} medium {medium} other {long}} arena'),
};

/** "14th of 212". */
export function placeText({ rank, total }: { rank: number; total: number }): string {
  return t('{rank, selectordinal, one {#st} two {#nd} few {#rd} other {#th}} of {total, number}', { rank, total });
}

export function boardName({ mode, players, day, rocks, shape, level = '' }: Board): string {
  if (mode === 'trick')
    return t('Trick shots, {title}', { title: shippedTitleOf(level) ?? t('A level from the gallery') });
  if (mode !== 'storm') return ARENA_BOARDS[players > 1 ? 'coOp' : mode]({ shape });
  return day
    ? t('Daily Storm, {day}', { day: dayName(day) })
    : t('Storm, {rocks, plural, one {# rock} other {# rocks}}', { rocks });
}
