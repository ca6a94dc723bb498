import type { Action } from '../schema/actions';
import { type Message, msg } from '.';

export const ACTION_TEXT: Record<Action, Message> = {
  forward: msg('Thrust', 'control'),
  reverse: msg('Reverse', 'control'),
  left: msg('Turn left'),
  right: msg('Turn right'),
  fire: msg('Fire', 'control'),
  tether: msg('Tether', 'control'),
  hyperspace: msg('Hyperspace'),
  shield: msg('Shield', 'control'),
  bomb: msg('Bomb', 'control'),
  repair: msg('Repair kit'),
  camera: msg('Camera'),
  help: msg('Online: “Help!”'),
  here: msg('Online: “Here!”'),
  nice: msg('Online: “Nice!”'),
  pause: msg('Pause', 'control'),
};

/** What to do with the touch stick, for the actions that have no touch button. */
export const STICK_HINTS: Partial<Record<Action, Message>> = {
  forward: msg('Push it out'),
  left: msg('Point the stick'),
};
