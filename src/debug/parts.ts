import type { App } from '../app/app';
import type { Loop } from '../app/loop';
import type { OnlineService } from '../app/online/service';
import type { Probe } from '../app/probe';
import type { ReplayService } from '../app/replays/service';
import type { Speaker } from '../audio/speaker';
import type { View } from '../render/view';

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
