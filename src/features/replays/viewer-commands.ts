import { ticks } from '../../game/time';
import { isTyping } from '../../input/keyboard';
import type { PadButton } from '../../input/pad';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { makeClip } from '../clips/entry-flow';
import { CLIP_TICKS } from '../clips/stretch';
import { download } from '../saves/download';
import type { Viewer } from './replay-driver';
import { fileNameOf } from './words';

const SKIP = ticks(5);
const ZOOM_STEP = 1.3;

interface Command {
  /** Values of `KeyboardEvent.code`. */
  keys: string[];
  /** Characters that run the command, whichever key the layout puts them on. They take priority over `keys`. */
  signs?: string;
  pad?: PadButton;
  repeats?: boolean;
  /** The command works only while the timeline has the focus. Elsewhere its keys work the buttons. */
  onTimeline?: boolean;
  run(viewer: Viewer, services: Services): void;
}

function savePicture(viewer: Viewer, { notices }: Services): void {
  viewer.photograph().then(
    (picture) => {
      download(`${fileNameOf(viewer.replay, String(viewer.position))}.png`, picture);
      notices.say('good', t('Picture saved'));
    },
    (error: Error) => notices.say('bad', t('Could not save the picture. {reason}', { reason: error.message })),
  );
}

/** At either end of the replay, the clip is of its best moment instead. */
function clipFromHere(viewer: Viewer, services: Services): void {
  const { replay, index, position: from } = viewer;
  const isMidway = from > replay.from + SKIP && from < replay.ticks;
  viewer.isPlaying = false;
  void makeClip(services, replay, index, isMidway ? { from, to: from + CLIP_TICKS.usual } : undefined);
}

// biome-ignore format: a table reads best with one row to a line
export const COMMANDS = {
  play: { keys: ['Space', 'Enter'], pad: 'A', onTimeline: true, run: (viewer) => viewer.toggle() },
  pause: { keys: ['KeyP'], pad: 'Start', run: (viewer) => viewer.toggle() },
  rewind: { keys: ['ArrowLeft', 'KeyA'], pad: 'Left', repeats: true, onTimeline: true, run: (viewer) => viewer.seek(viewer.position - SKIP) },
  skip: { keys: ['ArrowRight', 'KeyD'], pad: 'Right', repeats: true, onTimeline: true, run: (viewer) => viewer.seek(viewer.position + SKIP) },
  start: { keys: ['Home'], run: (viewer) => viewer.seek(0) },
  end: { keys: ['End'], run: (viewer) => viewer.seek(viewer.end) },
  lastHighlight: { keys: ['KeyQ', 'PageUp'], run: (viewer) => viewer.toHighlight(-1) },
  nextHighlight: { keys: ['KeyE', 'PageDown'], run: (viewer) => viewer.toHighlight(1) },
  stepBack: { keys: ['Comma'], signs: ',<', pad: 'LT', repeats: true, run: (viewer) => viewer.stepBy(-1) },
  stepOn: { keys: ['Period'], signs: '.>', pad: 'RT', repeats: true, run: (viewer) => viewer.stepBy(1) },
  slower: { keys: ['Minus', 'NumpadSubtract'], signs: '-_', pad: 'LB', run: (viewer) => viewer.changeSpeed(-1) },
  faster: { keys: ['Equal', 'NumpadAdd'], signs: '+=', pad: 'RB', run: (viewer) => viewer.changeSpeed(1) },
  camera: { keys: ['KeyC', 'KeyV'], pad: 'Y', run: (viewer) => viewer.nextCamera() },
  closer: { keys: [], pad: 'RS', run: (viewer) => viewer.orbitBy({ zoom: 1 / ZOOM_STEP }) },
  further: { keys: [], pad: 'LS', run: (viewer) => viewer.orbitBy({ zoom: ZOOM_STEP }) },
  picture: { keys: ['KeyF'], pad: 'X', run: savePicture },
  clip: { keys: ['KeyM'], run: clipFromHere },
} satisfies Record<string, Command>;
export type CommandName = keyof typeof COMMANDS;

function press(services: Services, viewer: Viewer, matches: (command: Command) => boolean, isRepeat = false): boolean {
  const isOnTimeline = document.activeElement?.matches('.timeline input') ?? false;
  const command = Object.values<Command>(COMMANDS).find((each) => matches(each) && (isOnTimeline || !each.onTimeline));
  if (command && (command.repeats || !isRepeat)) command.run(viewer, services);
  viewer.wake();
  return command !== undefined;
}

export function pressViewerKey(services: Services, viewer: Viewer, event: KeyboardEvent): boolean {
  const { code, key, repeat, target } = event;
  const isTyped = ({ signs = '' }: Command): boolean => [...signs].includes(key);
  const isSign = Object.values<Command>(COMMANDS).some(isTyped);
  return !isTyping(target) && press(services, viewer, isSign ? isTyped : ({ keys }) => keys.includes(code), repeat);
}

export function pressViewerButton(services: Services, viewer: Viewer, button: PadButton): boolean {
  return press(services, viewer, ({ pad }) => pad === button);
}
