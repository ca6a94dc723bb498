import type { Speaker } from '../audio/speaker';
import type { OnlineService } from '../features/online/service';
import type { ReplayService } from '../features/replays/service';
import type { View } from '../render/view';
import type { App } from '../shell/app';
import type { Loop } from '../shell/loop';
import type { Probe } from '../shell/probe';

export interface DebugParts {
  app: App;
  view: View;
  loop: Loop;
  probe: Probe;
  speaker: Speaker;
  replays(): Promise<ReplayService>;
  online(): Promise<OnlineService>;
  /** Nothing, until the player has gone online. */
  openedOnline(): OnlineService | undefined;
  /** The name of the look chosen in Settings. */
  lookName(): string;
}
