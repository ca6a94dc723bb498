import { verify } from '../../src/game/replay/verify';
import { readReplay } from '../../src/saves/replays/file';
import { firstDeparture } from '../golden/recording';

/** What is wrong with a golden run or replay in the engine that runs this, or nothing. */
export function faultOf(path, bytes) {
  try {
    if (path.endsWith('.replay')) return void verify(readReplay(bytes));
    const tick = firstDeparture(JSON.parse(new TextDecoder().decode(bytes)));
    return tick === undefined ? undefined : `differs by tick ${tick}`;
  } catch (error) {
    return error.message;
  }
}
