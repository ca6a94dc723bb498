import { join } from 'node:path';
import { Piscina } from 'piscina';
import { log } from './log';

type PoolOptions = ConstructorParameters<typeof Piscina>[0];

/** `script` is one of the build's entries, which lie in `dist/cli/` beside this code. */
export function threadPool<Task, Result>(script: 'sqlite' | 'replays', options: PoolOptions): Piscina<Task, Result> {
  const filename = join(import.meta.dirname, `${script}.js`);
  // Some of the flags that Node itself may have been given are refused in a thread.
  const pool = new Piscina<Task, Result>({ filename, execArgv: [], recordTiming: false, ...options });
  // A thread that fails with a task rejects that task. One that fails with none is replaced.
  return pool.on('error', (error) => log.error(error));
}
