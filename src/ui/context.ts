import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { App } from '../app/app';
import type { Updates } from '../app/browser/updates';
import type { Autosaver } from '../app/persistence/autosaver';
import type { FileTransfers } from '../app/persistence/file-transfers';
import type { Controls } from '../input/controls';
import type { Point } from '../math/wrap';
import type { SaveService } from '../saves/service';
import type { Persistence } from '../saves/storage/persistence';
import type { TetherLesson } from './hud/tether-lesson';
import type { Notices } from './notices';

/** What the screens may read and call. */
export interface Services {
  app: App;
  controls: Controls;
  saves: SaveService;
  autosaver: Autosaver;
  transfers: FileTransfers;
  persistence: Persistence;
  notices: Notices;
  updates: Updates;
  tetherLesson: TetherLesson;
  /** A view that is not fixed on the whole arena gets a radar. */
  camera: { readonly fixed: boolean; readonly yaw: number; project(at: Point): Point };
  sound(cue: 'menuMove' | 'menuPress'): void;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

export function useServices(): Services {
  const services = useContext(ServicesContext);
  if (!services) throw new Error('A screen was drawn outside the root that provides its services.');
  return services;
}
