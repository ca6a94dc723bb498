import { wrap } from 'comlink';
import { useEffect, useState } from 'preact/hooks';
import type { Level } from '../../game/levels/level';
import type { LevelCheck } from '../../saves/levels/check';
import { fromReply, inWords } from '../../schema/coded-error';
import { explainMissingPart } from '../../shell/browser/missing-part';
import type { check } from './check-worker';

/** With neither field, the level is still being played through. */
export interface CheckState {
  passed?: LevelCheck;
  problem?: string;
}

/** Plays a level through in a worker, for as long as the component is there. */
export function useCheck(level: Level | undefined): CheckState {
  const [state, setState] = useState<CheckState & { level?: Level }>({});
  useEffect(() => {
    if (!level) return undefined;
    const worker = new Worker(new URL('./check-worker.ts', import.meta.url), { type: 'module' });
    const failed = ({ message }: Error): void => setState({ level, problem: message });
    worker.onerror = (): void => void explainMissingPart().then(failed);
    wrap<typeof check>(worker)(level)
      .then((reply) => fromReply(reply))
      .then(
        (result) => setState(result.flaw ? { level, problem: inWords(result.flaw) } : { level, passed: result }),
        failed,
      )
      .finally(() => worker.terminate());
    return () => worker.terminate();
  }, [level]);
  return state.level === level ? state : {};
}
