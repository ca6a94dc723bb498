import { msg } from '../text';

/** Why a room cannot be entered or stayed in. The game detects the last three itself; the rest are the server's codes. */
export const ROOM_PROBLEMS = {
  gone: {
    title: msg('This room has gone'),
    detail: msg('No room has this code. It closes ten minutes after everyone has left, or the code may be mistyped.'),
  },
  full: {
    title: msg('This room is full'),
    detail: msg('It already has all the players and watchers that a room can hold.'),
  },
  version: {
    title: msg('Another version of the game'),
    detail: msg('This page has a different version of the game from the server, and the two would not play out alike.'),
  },
  removed: { title: msg('Removed from the room'), detail: msg('The host has removed you from this room.') },
  barred: {
    title: msg('No Quick match'),
    detail: msg('The server’s operator has barred this player from playing with strangers.'),
  },
  replaced: {
    title: msg('Playing in another tab'),
    detail: msg('This room is open in too many tabs, so this one has left it.'),
  },
  busy: {
    title: msg('Too many tries'),
    detail: msg('The server has had too many requests from your network. Wait a minute, and try again.'),
  },
  crowded: {
    title: msg('The server is full'),
    detail: msg('The server has as many rooms or connections as it allows, in all or from your network.'),
  },
  foreign: {
    title: msg('The server does not know this site'),
    detail: msg(
      'Its operator has to start it with --trust-proxy if it is behind a tunnel or a proxy, or else name this site with --allow-origin.',
    ),
  },
  invalid: { title: msg('Disconnected'), detail: msg('The server could not read a message from this game.') },
  flooding: { title: msg('Disconnected'), detail: msg('This game sent more messages than the server allows.') },
  stopping: {
    title: msg('The server is stopping'),
    detail: msg('Its rooms go on if it is back within ten minutes.'),
  },
  unavailable: {
    title: msg('The server is in trouble'),
    detail: msg('It cannot open or find rooms at the moment. Try again in a minute.'),
  },
  unreachable: {
    title: msg('The server cannot be reached'),
    detail: msg('There was no answer from the game’s server. Check your connection. Everything else works offline.'),
  },
  noServer: {
    title: msg('No online play here'),
    detail: msg(
      'This site has only the game’s files, and no server for playing online. Everything else works as usual.',
    ),
  },
  lost: { title: msg('The connection is lost'), detail: msg('The server has been out of reach for two minutes.') },
};
export type RoomProblem = keyof typeof ROOM_PROBLEMS;

/** The server sends these as the names of seats with no player, and gives them to no member. */
export const EMPTY_SEAT_NAME = 'Autopilot';
export const BOT_NAME = 'Bot';
