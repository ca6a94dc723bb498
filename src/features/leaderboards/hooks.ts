import { useEffect, useState } from 'preact/hooks';
import { useServices } from '../../ui/hooks';
import type { BoardsClient } from './client';
import type { Publisher } from './publisher';

export interface Boards {
  client: BoardsClient;
  publisher: Publisher;
}

export const useBoards = (): Boards => useServices().leaderboards.loadedValue.service;

export interface Fetched<T> {
  /** The last answer, which stays while the next is on its way so that the screen does not jump. */
  value?: T;
  problem?: string;
  isLoading: boolean;
  again(): void;
}

/** Fetches again whenever `key` changes. An answer to an earlier key is dropped. With `everyMs`, also polls. */
export function useFetched<T>(key: unknown, fetchIt: () => Promise<T>, everyMs?: number): Fetched<T> {
  const [tries, setTries] = useState(0);
  const [answer, setAnswer] = useState<{ to?: string; value?: T; problem?: string }>({});
  const to = JSON.stringify([key, tries]);
  useEffect(() => {
    let isWanted = true;
    fetchIt().then(
      (value) => isWanted && setAnswer({ to, value }),
      ({ message }: Error) => isWanted && setAnswer({ to, problem: message }),
    );
    return () => {
      isWanted = false;
    };
  }, [to]);
  useEffect(() => {
    const timer = everyMs && answer.to === to && setTimeout(() => setTries(tries + 1), everyMs);
    return () => clearTimeout(timer || undefined);
  }, [answer, to]);
  return { ...answer, isLoading: answer.to !== to, again: () => setTries(tries + 1) };
}
