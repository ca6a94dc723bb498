import { IDLE } from '../../src/game/input';
import { Indexer } from '../../src/game/replay/indexer';
import { Playback } from '../../src/game/replay/playback';
import { Recorder } from '../../src/game/replay/recorder';
import { verify } from '../../src/game/replay/verify';
import { startRun } from '../../src/game/start';
import { tick } from '../../src/game/tick';
import { TICKS_PER_SECOND, ticks } from '../../src/game/time';
import { Random } from '../../src/math/random';
import { readReplay, writeReplay } from '../../src/saves/replays/file';
import { linkTo } from '../../src/saves/replays/link';
import { seeds } from '../support/game';
import { replayOf } from '../support/replays';
import { atMost, median, reported } from './measure';

const OPTIONS = { mode: 'storm', seed: 20_261_221, daily: true };
const ADDRESS = 'https://games.example.org/asteroids-3d/';
const ROUNDS = 5;

function timed(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

/** Presses and releases at uneven gaps, five a second, over the keys that Storm has. Chance packs worse than a player does. */
function keyPresses() {
  const random = Random.seeded(1);
  let input = IDLE;
  return Array.from({ length: ticks(180) }, () => {
    if (!random.chance(5 / TICKS_PER_SECOND)) return [input];
    const key = random.pick(['turn', 'turn', 'turn', 'thrust', 'thrust', 'fire', 'tether', 'shield']);
    const pressed = { turn: random.pick([-1, 1]), thrust: random.pick([1, 1, 1, -1]) }[key] ?? true;
    input = { ...input, [key]: input[key] ? IDLE[key] : pressed };
    return [input];
  });
}

export function replays() {
  const inputs = keyPresses();
  const run = startRun(OPTIONS);
  const recorder = Recorder.starting(run, OPTIONS);
  const spent = { ticking: 0, recording: 0 };
  for (const each of inputs) {
    spent.ticking += timed(() => tick(run, each));
    spent.recording += timed(() => recorder.ticked(each) ?? (run.tick % ticks(15) === 0 && recorder.log()));
  }
  const file = writeReplay(replayOf({ run, log: () => recorder.log() }));
  const replay = readReplay(file);
  const indexer = () => {
    const made = new Indexer(replay);
    verify(readReplay(file), { watch: (watched) => made.take(watched) });
    return made.result;
  };
  const bare = () => {
    const again = startRun(OPTIONS);
    for (const each of inputs) tick(again, each);
  };
  const { keyframes } = indexer();
  const rounds = seeds(ROUNDS).map(() => [bare, () => verify(readReplay(file)), indexer].map(timed));
  const over = (at) => median(rounds.map((times) => times[at] / times[0]));
  const tickTime = median(rounds.map(([time]) => time)) / inputs.length;

  // The worst is to the tick before a keyframe, from further on.
  const playback = new Playback(replay);
  const timeSeek = ({ tick: next }) => {
    playback.seek(next, keyframes);
    return timed(() => playback.seek(next - 1, keyframes));
  };
  // Whole passes, so that one slow moment of the machine cannot spoil every try at the same seek.
  const passes = seeds(3).map(() => keyframes.slice(1).map(timeSeek));
  const seeks = passes[0].map((_, at) => median(passes.map((times) => times[at])));
  console.log(`\nReplays: a tick takes ${tickTime.toFixed(3)} ms, and the file is ${file.length} bytes`);
  return [
    atMost('a link to three minutes of Storm by keys, characters', linkTo(ADDRESS, file).length, 3000),
    atMost('recording, % of a Storm tick', (100 * spent.recording) / spent.ticking, 5),
    atMost('verifying ÷ the bare ticks', over(1), 1.3),
    atMost('verifying and indexing ÷ the bare ticks', over(2), 1.3),
    atMost('the slowest seek, in ticks', Math.max(...seeks) / tickTime, 400),
    reported('keyframes, MB', keyframes.reduce((sum, { state }) => sum + state.length, 0) / 1e6),
  ];
}
