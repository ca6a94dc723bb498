/** A set of keys or a pad, by its number. */
export interface SeatDevice {
  kind: 'keys' | 'pad';
  index: number;
}

/** What steers each of a screen's ships, where the players have chosen. The mouse and touch always steer the first. */
export type Seating = readonly SeatDevice[];

/** Returns −1 if the device has no seat. */
export function seatOf(seating: Seating, { kind, index }: SeatDevice): number {
  return seating.findIndex((seat) => seat.kind === kind && seat.index === index);
}
