import type { RunOptions } from '../../game/options';
import { playTape } from '../../net/tape';
import type { InputBatch } from '../../net/wire';

export interface TapeRequest {
  options: RunOptions;
  tape: Pick<InputBatch, 'upTo' | 'changes'>;
}

addEventListener('message', ({ data }: MessageEvent<TapeRequest>) => postMessage(playTape(data.options, data.tape)));
