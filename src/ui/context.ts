import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { App } from '../app/app';
import type { Controls } from '../input/controls';
import type { HighScores } from '../saves/high-scores';

/** What the screens may read and call. */
export interface Services {
  app: App;
  controls: Controls;
  scores: HighScores;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error('A screen was drawn outside the root that provides its services.');
  return services;
}
