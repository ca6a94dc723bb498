import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { App } from '../app/app';
import type { Keeper } from '../app/keeper';
import type { Transfers } from '../app/transfers';
import type { Updates } from '../app/updates';
import type { Controls } from '../input/controls';
import type { Persistence } from '../saves/persistence';
import type { SaveService } from '../saves/service';
import type { Notices } from './notices';

/** What the screens may read and call. */
export interface Services {
  app: App;
  controls: Controls;
  saves: SaveService;
  keeper: Keeper;
  transfers: Transfers;
  persistence: Persistence;
  notices: Notices;
  updates: Updates;
  /** A view that is not fixed on the whole arena gets a radar. */
  camera: { readonly fixed: boolean; readonly yaw: number };
  sound(cue: 'menuMove' | 'menuPress'): void;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error('A screen was drawn outside the root that provides its services.');
  return services;
}
