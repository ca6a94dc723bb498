/** The choices by which a room's server tells the rules that a player has come for a bot's seat, or has left their own. */
export const SEAT_CHOICES = { take: 'take-seat', leave: 'leave-seat' } as const;
