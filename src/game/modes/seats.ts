/** The choices by which a room's server tells the rules that a player has come for a bot's seat, or has left their own. */
export const SEAT_CHOICES = { take: 'take-seat', leave: 'leave-seat' } as const;

/** What a player who wins too seldom or too often is given, to even a match. */
export const HANDICAPS = ['helped', 'even', 'hindered'] as const;
export type Handicap = (typeof HANDICAPS)[number];

export const nextHandicap = (now: Handicap): Handicap => HANDICAPS[(HANDICAPS.indexOf(now) + 2) % HANDICAPS.length];

/** Two teams of two follow from one number: the seat of the first seat's ally. */
export const ALLIES = [1, 2, 3] as const;
export const teamOf = (seat: number, ally = 1): number => Number(seat !== 0 && seat !== ally);
