import { TICKS_PER_SECOND } from '../game/time';

export function duration(ticks: number): string {
  const seconds = Math.floor(ticks / TICKS_PER_SECOND);
  const minutes = Math.floor(seconds / 60);
  const two = (value: number): string => String(value % 60).padStart(2, '0');
  return minutes < 60 ? `${minutes}:${two(seconds)}` : `${Math.floor(minutes / 60)}:${two(minutes)}:${two(seconds)}`;
}

/** For a countdown, which shows 1 until it has run out. */
export const secondsIn = (ticks: number): number => Math.ceil(ticks / TICKS_PER_SECOND);
