import type { VNode } from 'preact';
import { hasPoints } from '../../game/modes';
import { briefingOf, MODE_TEXT } from '../../modes';
import { MODE_SCREENS } from '../../modes/screens';
import { type Message, msg, t } from '../../text';
import { count } from '../../text/format';
import { duration } from '../../ui/format';
import { useSampled, useScreenInput, useServices } from '../../ui/hooks';
import { ChainCounter, shownChain } from '../../ui/hud/chain-counter';
import { Button } from '../../ui/parts/button';
import { Icon, Strokes } from '../../ui/parts/icon';
import type { Viewer } from './replay-driver';
import { ScoreCurve } from './score-curve';
import { ORBIT_KEYS, useOrbit } from './use-orbit';
import { COMMANDS, type CommandName, pressViewerButton, pressViewerKey } from './viewer-commands';
import { fieldOf } from './words';

const BUTTONS = {
  lastHighlight: [msg('Previous highlight'), 'M12 6 5 12 12 18Z M20 6 13 12 20 18Z'],
  stepBack: [msg('Back one frame'), 'M6 6V18 M18 6 10 12 18 18Z'],
  stepOn: [msg('Forward one frame'), 'M18 6V18 M6 6 14 12 6 18Z'],
  nextHighlight: [msg('Next highlight'), 'M12 6 19 12 12 18Z M4 6 11 12 4 18Z'],
  slower: [msg('Slower'), 'M6 12H18'],
  faster: [msg('Faster'), 'M6 12H18M12 6V18'],
  picture: [msg('Save a picture'), 'M3 7H7L9 4H15L17 7H21V19H3Z M8.5 13A3.5 3.5 0 1 0 8.5 12.9'],
  clip: [msg('Make a clip'), 'M3 5H21V19H3Z M7 5V19M17 5V19 M3 9.5H7M3 14.5H7M17 9.5H21M17 14.5H21'],
} satisfies Partial<Record<CommandName, [label: Message, path: string]>>;
const CAMERA_PATH = 'M2 7H15V17H2Z M15 11 22 7V17L15 13';
const FRACTIONS: Record<number, string | undefined> = { 0.25: '¼', 0.5: '½' };
const CAMERA_NAME = msg('{camera, select, tipped {Tipped} overhead {Overhead} chase {Chase} other {Orbit}}');
const CAMERA_LABEL = msg('Camera: {camera, select, tipped {tipped} overhead {overhead} chase {chase} other {orbit}}');

function Hints(): VNode {
  const { device, keyboard } = useServices().controls;
  if (device === 'touch') return <p class="hints">{t('Drag to orbit · pinch to zoom')}</p>;
  const labelOf = (name: CommandName): string => {
    const command = COMMANDS[name];
    if (device === 'pad' && 'pad' in command) return command.pad;
    return 'signs' in command ? command.signs[0] : keyboard.labels.of(command.keys[0]);
  };
  const hint = (words: string, ...labels: string[]): VNode => (
    <span class={`keys ${device}`}>
      {labels.map((label) => (
        <kbd key={label}>{label}</kbd>
      ))}
      {words}
    </span>
  );
  const keys = Object.values(ORBIT_KEYS).map((code) => keyboard.labels.of(code));
  return (
    <p class="hints">
      {hint(t('Play', {}, 'play a replay'), labelOf('play'))}
      {hint(t('Seek'), labelOf('rewind'), labelOf('skip'))}
      {hint(t('Frame'), labelOf('stepBack'), labelOf('stepOn'))}
      {hint(t('Speed'), labelOf('slower'), labelOf('faster'))}
      {hint(t('Camera'), labelOf('camera'))}
      {hint(t('Picture'), labelOf('picture'))}
      {hint(t('Orbit', {}, 'move the camera'), ...(device === 'pad' ? [t('Right stick')] : keys.slice(0, 4)))}
      {hint(t('Zoom'), ...(device === 'pad' ? [labelOf('further'), labelOf('closer')] : keys.slice(4)))}
    </p>
  );
}

function Timeline({ viewer, tick }: { viewer: Viewer; tick: number }): VNode {
  const { replay, index, end } = viewer;
  return (
    <div class="timeline" style={{ '--played': `${(100 * (tick - replay.from)) / (end - replay.from)}%` }}>
      <ScoreCurve index={index} from={replay.from} end={end} />
      <input
        type="range"
        aria-label={t('Timeline')}
        aria-valuetext={t('{time} of {length}', { time: duration(tick), length: duration(end) })}
        data-first
        min={replay.from}
        max={end}
        value={tick}
        onInput={({ currentTarget }) => viewer.seek(currentTarget.valueAsNumber)}
      />
    </div>
  );
}

export function ViewerScreen({ driver: viewer }: { driver: Viewer }): VNode {
  const services = useServices();
  const surface = useOrbit(viewer);
  const { isPlaying, speed, camera, isResting } = useSampled(() => {
    const { position, run, isPlaying, rate, camera, isResting } = viewer;
    // After a seek the run comes to the timeline's tick a frame later.
    const step = [isPlaying ? position >> 3 : position, run.tick === position];
    return { step, isPlaying, speed: rate, camera, isResting };
  });
  useScreenInput({
    key: (event) => pressViewerKey(services, viewer, event),
    button: (button) => pressViewerButton(services, viewer, button),
  });
  const { replay, index, run, position: tick } = viewer;
  const briefing = briefingOf(run);
  const chain = shownChain(viewer.viewpoint);
  const button = (name: keyof typeof BUTTONS): VNode => (
    <Button kind="small" label={BUTTONS[name][0]()} onPress={() => COMMANDS[name].run(viewer, services)}>
      <Strokes path={BUTTONS[name][1]} />
    </Button>
  );
  const ReplayOverlay = MODE_SCREENS[replay.mode]?.ReplayOverlay;
  const playLabel = isPlaying ? t('Playback: pause') : t('Playback: play');
  const score = index.scores[Math.min(tick, replay.ticks) - replay.from];
  const wake = (): void => viewer.wake();
  return (
    <section
      class="screen viewer"
      aria-label={t('Replay')}
      data-resting={isResting || undefined}
      onPointerMove={wake}
      onPointerDown={wake}
    >
      <div class="orbit-surface" ref={surface} />
      <div class="viewer-top">
        <Button kind="small" label={t('Back')} onPress={() => services.nav.back()}>
          <Icon name="back" />
        </Button>
        <div class="readout score">
          <h1 class="label">
            <bdi>{replay.name}</bdi>
          </h1>
          <b>{hasPoints(replay.mode) ? count(score) : briefing?.heading}</b>
        </div>
        <div class="readout stage">
          <span class="label">{fieldOf(replay)}</span>
          <b>{briefing?.objective ?? MODE_TEXT[replay.mode].stageNumber({ number: run.wave })}</b>
        </div>
      </div>
      {ReplayOverlay && <ReplayOverlay driver={viewer} />}
      {chain > 0 && <ChainCounter count={chain} />}
      <div class="viewer-bar">
        <Timeline viewer={viewer} tick={tick} />
        <div class="viewer-buttons">
          <div class="chips">
            {button('lastHighlight')}
            {button('stepBack')}
            <Button kind="chip" label={playLabel} onPress={() => viewer.toggle()}>
              <Icon name={isPlaying ? 'pause' : 'play'} />
            </Button>
            {button('stepOn')}
            {button('nextHighlight')}
          </div>
          <p class="clock">
            <b>{duration(tick)}</b> / {duration(viewer.end)}
          </p>
          <div class="chips">
            {button('slower')}
            <p class="speed">{FRACTIONS[speed] ?? count(speed)}×</p>
            {button('faster')}
          </div>
          <div class="chips">
            <Button kind="chip" label={CAMERA_LABEL({ camera })} onPress={() => viewer.nextCamera()}>
              <Strokes path={CAMERA_PATH} /> <span class="camera-name">{CAMERA_NAME({ camera })}</span>
            </Button>
            {button('picture')}
            {button('clip')}
          </div>
        </div>
        <Hints />
      </div>
    </section>
  );
}
