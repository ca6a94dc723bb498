import type { ComponentChildren } from 'preact';
import type { ArenaLevel } from '../game/levels/level';
import type { ModeOptions } from '../game/modes';
import type { ReadonlyRun } from '../game/readonly-run';
import type { Action } from '../schema/actions';
import type { DeepReadonly } from '../schema/tables';
import type { PlayOptions } from '../shell/session';
import type { Message } from '../text';
import type { IconName } from '../ui/parts/icon';

/** The text that announces a moment of a run. */
export interface Banner {
  title: string;
  detail?: string;
}

export interface Lesson {
  text: Message;
  /** Replaces `text` when the tether is a toggle. */
  toggleText?: Message;
  /** Replaces `text` when the tether is worked by swipes. */
  swipeText?: Message;
  controls: Action[];
}

/** What a mode adds to the HUD. */
export interface Briefing {
  heading: string;
  objective: string;
  /** 0…1. */
  progress: number;
  counters: { name: string; icon: IconName; value: string; control?: Action }[];
  lesson?: Lesson;
}

export interface BuildPart {
  icon: IconName;
  name: string;
  text: string;
  group: string;
}

/** What a mode adds to the results. */
export interface Summary {
  title: string;
  story?: string;
  /** The URL parameters that open the same field. */
  link?: string;
  facts: Record<string, string>;
  build?: BuildPart[];
  /** Where the score came from. */
  sources?: { name: string; points: number }[];
  /** The medals that a score can earn, lowest first. `id` is the medal's CSS class. */
  marks?: { id: string; name: string; score: number; isEarned: boolean }[];
}

/** How a replay is introduced and shared. */
export interface ReplayWords {
  headline: string;
  /** The title of the card for a friend's replay. */
  title: string;
  /** What the replay's player did: "scored". */
  deed: string;
  shareButton: string;
  /** The text that is sent with the replay's link. */
  invitation: string;
  /** What the friend will be able to do. */
  promise: ComponentChildren;
}

/** A mode's words. The rules have only ids and values. */
export interface ModeText<State = object, News extends { id: string } = { id: string }> {
  name: Message;
  pitch: Message;
  /** What the mode calls a wave: alone, with its `{number}`, and where a room goes on from a save. */
  stage: Message;
  stageNumber: Message;
  resumingFrom?: Message;
  /** Shown on the mode's card, in place of the high score. */
  cardNote?: Message;
  /** In place of "Play again". Online, the results then offer it too. */
  rematch?: Message;
  /** In place of "Arcade co-op". */
  partyName?(ships: number): string;
  /** In place of the words that tell of a replay's score. */
  replayWords?(field: string): ReplayWords;
  /** For a mode that is played online: what a room calls it, and its options in a few words. */
  online?: { name: Message; pitch: Message; describe?(options: ModeOptions): string };
  /** Returns undefined for an unknown variant, such as one that a player typed into a spreadsheet. */
  variantName?(variant: string): string | undefined;
  /** For a mode with a table for each variant: the name of the page of Records that shows it. */
  pageName?(variant: string): string;
  banner?(news: News): Banner;
  briefing?(run: ReadonlyRun, state: DeepReadonly<State>): Briefing;
  /** Whether there are lessons still to come, which the choice `skip-lessons` would drop. */
  isTeaching?(state: DeepReadonly<State>): boolean;
  summary?(run: ReadonlyRun, state: DeepReadonly<State>): Summary;
}

export interface SetupProps {
  players: number;
  /** For a room's host: takes the options, in place of starting a run. */
  pick?(options: PlayOptions): void;
  /** For a room's host: the room's current options. */
  planned?: ModeOptions;
  /** A player's arena to start with. */
  made?: ArenaLevel;
}
