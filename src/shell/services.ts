import type { Signal } from '@preact/signals';
import type { Speaker } from '../audio/speaker';
import type { Controls } from '../input/controls';
import type { View } from '../render/view';
import type { SaveService } from '../saves/service';
import type { Persistence } from '../saves/storage/persistence';
import type { Address } from './browser/address';
import type { Updates } from './browser/updates';
import type { Clock } from './clock';
import type { ScreenStack } from './navigation';
import type { Notices } from './notices';
import type { Probe } from './probe';
import type { Runner } from './runner';
import type { SessionFactory } from './session-factory';

/** What screens and flows work with. `main.ts` builds it, and `features/index.ts` adds each feature's service to the type. */
export interface Services {
  nav: ScreenStack;
  runner: Runner;
  sessions: SessionFactory;
  saves: SaveService;
  persistence: Persistence;
  controls: Controls;
  view: View;
  speaker: Speaker;
  notices: Notices;
  address: Address;
  updates: Updates;
  clock: Clock;
  probe: Probe;
  /** Rises when what is sampled from a run should be read again. See `useSampled`. */
  pulse: Signal<number>;
  windowAspect(): number;
}
