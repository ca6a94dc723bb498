import type { OpenReplay } from '../features/replays/open-replay';
import type { Viewer } from '../features/replays/replay-driver';
import type { ModeId, ModeOptions } from '../game/modes';
import type { RunOptions } from '../game/options';
import type { Reading } from '../saves/formats';
import type { Question, ReadChoices } from '../saves/formats/codec';
import type { Contents, SlotName } from '../saves/model/schemas';
import type { BindingSection } from '../saves/model/settings';
import type { Action } from '../schema/actions';

export type PlayOptions = Omit<RunOptions, 'seed'> & { seed?: number };

export type ReplayScreen =
  | { name: 'replays' }
  /** With `next`, that follows as soon as the replay has been played through; and a card that `isPassing` then closes. */
  | { name: 'replay'; opened: OpenReplay; next?: 'watch' | 'race'; isPassing?: boolean }
  | { name: 'share'; opened: OpenReplay }
  | { name: 'viewer'; viewer: Viewer }
  | { name: 'boards'; board?: string }
  /** The question whether to publish. `agreed` follows a yes. */
  | { name: 'consent'; agreed?(): void }
  | { name: 'published' };

export type Screen =
  | ReplayScreen
  | { name: 'title' | 'modes' | 'results' | 'settings' | 'records' | 'profiles' | 'files' }
  | { name: 'achievements' | 'credits' | 'replaced' | 'orphaned' }
  | { name: 'pause'; asked: boolean }
  | { name: 'licence'; title: string; text: string }
  /** What a profile has collected in a mode. */
  | { name: 'collection'; mode: ModeId }
  /** With `pick`, the options go there and start no run. */
  | { name: 'setup'; mode: ModeId; players: number; planned?: ModeOptions; pick?(options: PlayOptions): void }
  /** `onBack` comes with the code for online play. Until then the screen only says what is being opened. */
  | { name: 'lobby'; onBack?(): void; invitation?: string }
  /** Those of a race that this player is no longer flying. */
  | { name: 'standings' }
  /** Something that must not be interrupted, and that closes this when it is done. */
  | { name: 'working'; title: string; detail: string }
  /** A choice that the run is waiting for. */
  | { name: 'interlude'; choice: string }
  /** Waiting for the key or button to bind. */
  | { name: 'capture'; section: BindingSection; action: Action }
  | { name: 'slots'; purpose: 'save' | 'load' }
  | { name: 'slot'; slot: SlotName }
  | { name: 'export'; contents: Contents; label: string }
  | ({ name: 'import'; file: string; reread(choices: ReadChoices): void } & (Reading | { question: Question }))
  | { name: 'confirm'; question: string; detail: string; verb: string; proceed(): void }
  | { name: 'message'; title: string; detail: string; retry?(): void; retryVerb?: string }
  | {
      name: 'ask';
      title: string;
      label: string;
      initial?: string;
      secret?: boolean;
      note?: string;
      verb: string;
      /** What it throws is shown beside the field. */
      submit(text: string): Promise<void>;
    };
