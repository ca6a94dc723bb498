// Saves belong to the origin, so the address never moves: on another port a player would find none of theirs.
export const HOST = '127.0.0.1';
export const PORT = 4979;
