export const ONLINE_ERRORS = {
  notOnline: (mode: string, modes: string): string => `Cannot host: ${mode} is not played online. These are: ${modes}`,
};

/** Why a room cannot be entered or stayed in. The game detects the last three itself; the rest are the server's codes. */
export const ROOM_PROBLEMS = {
  gone: {
    title: 'This room has gone',
    detail: 'No room has this code. It closes ten minutes after everyone has left, or the code may be mistyped.',
  },
  full: { title: 'This room is full', detail: 'It already has all the players and watchers that a room can hold.' },
  version: {
    title: 'Another version of the game',
    detail: 'This page has a different version of the game from the server, and the two would not play out alike.',
  },
  removed: { title: 'Removed from the room', detail: 'The host has removed you from this room.' },
  replaced: { title: 'Playing in another tab', detail: 'This room is open in too many tabs, so this one has left it.' },
  busy: {
    title: 'Too many tries',
    detail: 'The server has had too many requests from your network. Wait a minute, and try again.',
  },
  crowded: {
    title: 'The server is full',
    detail: 'The server has as many rooms or connections as it allows, in all or from your network.',
  },
  foreign: {
    title: 'The server does not know this site',
    detail:
      'It takes players only from the addresses that its operator has named, with --public-address or --allow-origin.',
  },
  invalid: { title: 'Disconnected', detail: 'The server could not read a message from this game.' },
  flooding: { title: 'Disconnected', detail: 'This game sent more messages than the server allows.' },
  stopping: { title: 'The server has stopped', detail: 'Its operator has shut it down, so the room is closed.' },
  unavailable: {
    title: 'The server is in trouble',
    detail: 'It cannot open or find rooms at the moment. Try again in a minute.',
  },
  unreachable: {
    title: 'The server cannot be reached',
    detail: 'There was no answer from the game’s server. Check your connection. Everything else works offline.',
  },
  noServer: {
    title: 'No online play here',
    detail: 'This site has only the game’s files, and no server for playing online. Everything else works as usual.',
  },
  lost: { title: 'The connection is lost', detail: 'The server has been out of reach for two minutes.' },
};
export type RoomProblem = keyof typeof ROOM_PROBLEMS;

export const EMPTY_SEAT_NAME = 'Autopilot';
export const BOT_NAME = 'Bot';
