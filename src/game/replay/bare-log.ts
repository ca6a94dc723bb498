import { fromBase64, toBase64 } from '../../schema/base64';
import { DIGEST_TICKS } from './digest';
import { InputReader } from './input-reader';
import { InputWriter } from './input-writer';
import type { Log } from './log';

/** The same untuned run, without input changes that last no tick and without digests past its end. */
export function withBareLog<T extends Log>(log: T): T {
  const reader = new InputReader(fromBase64(log.inputs), log);
  const writer = new InputWriter(log.from);
  for (let tick = log.from; tick < log.ticks; tick++) {
    reader.advance(tick);
    for (let player = 0; player < log.players; player++) writer.write(tick, player, reader.inputs[player]);
  }
  const digests = 1 + Math.floor(log.ticks / DIGEST_TICKS) - Math.floor(log.from / DIGEST_TICKS);
  return { ...log, inputs: toBase64(writer.endedAt(log.ticks)), digests: log.digests.slice(0, digests) };
}
