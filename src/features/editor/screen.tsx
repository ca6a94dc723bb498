import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { levelIdOf } from '../../game/levels/level';
import { ticks } from '../../game/time';
import { padLabel } from '../../input/key-labels';
import { timeText } from '../../modes/trick/text';
import { msg, t } from '../../text';
import { count } from '../../text/format';
import { useServices } from '../../ui/hooks';
import { onTap } from '../../ui/hud/tap';
import { Button } from '../../ui/parts/button';
import { Icon, Strokes } from '../../ui/parts/icon';
import { shownTitle } from '../player-levels/parts';
import { hintFor } from '../tricks/hints';
import { limitOf } from './actions';
import { fitting } from './camera';
import type { Desk } from './commands';
import { hasField } from './fields';
import { leave, share, tryLevel } from './flows';
import { Inspector } from './inspector';
import { FieldOverlay } from './overlay';
import { Palette } from './palette';
import { CommandButton } from './parts';
import { FieldPointers } from './pointers';
import type { OpenDraft } from './service';
import type { StageDriver } from './stage-driver';
import { useEditorInput } from './use-input';
import { problemText } from './words';

const LONGEST_FORECAST = ticks(15);
const MIRROR_ICONS = {
  none: 'M12 2V22 M8 7 3 17H8Z',
  x: 'M12 2V22 M8 7 3 17H8Z M16 7 21 17H16Z',
  y: 'M2 12H22 M7 8 17 3V8Z M7 16 17 21V16Z',
  both: 'M12 2V22M2 12H22 M8 8H4L8 4Z M16 8H20L16 4Z M8 16H4L8 20Z M16 16H20L16 20Z',
};
const MIRROR_LABEL = msg(
  'Mirror: {mirror, select, x {east and west} y {north and south} both {all four ways} other {off}}',
);

function Toolbar({ desk, open }: { desk: Desk; open: OpenDraft }): VNode {
  const services = useServices();
  const { past, future, grid, mirror } = desk.editor;
  const gridLabel = t('Grid: {step, plural, =0 {off} one {# unit} other {# units}}', { step: grid.value });
  return (
    <div class="editor-bar">
      <Button kind="small" label={t('Back')} onPress={() => leave(services)}>
        <Icon name="back" />
      </Button>
      <h1>
        <bdi>{shownTitle(desk.editor.settled.value)}</bdi>
      </h1>
      <CommandButton desk={desk} name="undo" unavailable={past.value.length === 0} />
      <CommandButton desk={desk} name="redo" unavailable={future.value.length === 0} />
      <CommandButton
        desk={desk}
        name="grid"
        label={gridLabel}
        pressed={grid.value > 0}
        badge={grid.value > 0 ? count(grid.value) : undefined}
      />
      <CommandButton
        desk={desk}
        name="mirror"
        label={MIRROR_LABEL({ mirror: mirror.value })}
        icon={MIRROR_ICONS[mirror.value]}
        pressed={mirror.value !== 'none'}
      />
      <Button kind="chip" label={t('Share')} onPress={() => share(services, open)}>
        <Strokes path="M12 15V3M8 7 12 3 16 7 M8 11H4V21H20V11H16" /> <span>{t('Share')}</span>
      </Button>
      <Button kind="primary" label={t('Play')} onPress={() => tryLevel(services, open)}>
        <Icon name="play" /> <span>{t('Play')}</span> {services.controls.device !== 'touch' && <PlayKey />}
      </Button>
    </div>
  );
}

/** What most needs saying: a fault, how the tool works, or what stands between the level and its link. */
function Status({ open: { editor, saver } }: { open: OpenDraft }): VNode {
  const { saves, controls } = useServices();
  const [level, [problem], tool] = [editor.settled.value, editor.problems.value, editor.tool.value];
  const { clear } = saver.draft.value;
  const isCleared = useMemo(() => clear !== undefined && clear.levelId === levelIdOf(level), [clear, level]);
  const isUnsaved = saver.isFailing.value || saves.status !== 'ready';
  const advice = (): string => {
    if (level.pieces.length >= limitOf(level)) return t('The level has as many pieces as it may.');
    if (tool) {
      const how = hasField({ type: tool }, 'x2')
        ? t('Drag to draw it.')
        : t('{device, select, touch {Tap to place it.} other {Click to place it.}}', { device: controls.device });
      return `${how} ${(level.kind === 'trick' && hintFor(tool)) || ''}`;
    }
    if (level.kind === 'brawl') return t('Pick a piece and place it. Play tries the arena against bots.');
    if (isCleared && clear) return t('Cleared in {time}, and ready to share.', { time: timeText(clear.proof.ticks) });
    return clear
      ? t('It has changed: clear it again to share it.')
      : t('Pick a piece and place it. Clear your level once to share it.');
  };
  return (
    <p class={`editor-status ${problem || isUnsaved ? 'problem' : isCleared && !tool ? 'cleared' : ''}`} role="status">
      {isUnsaved
        ? t('Not being saved. Use Share to save it as a file.')
        : problem
          ? problemText(problem, level)
          : advice()}
    </p>
  );
}

function TimeSlider({ desk }: { desk: Desk }): VNode {
  const { tick, problems } = desk.editor;
  // A level that breaks a limit could take minutes over a tick.
  const isTooHeavy = problems.value.some(
    ({ index, code }) => index === undefined && code !== 'noGoal' && code !== 'tooFewDocks',
  );
  return (
    <div class="editor-time slider">
      <Icon name="clock" />
      <input
        type="range"
        aria-label={t('Time')}
        aria-valuetext={timeText(tick.value)}
        max={LONGEST_FORECAST}
        step={3}
        value={tick.value}
        disabled={isTooHeavy}
        style={{ '--filled': `${(100 * tick.value) / LONGEST_FORECAST}%` }}
        onInput={({ currentTarget }) => Object.assign(tick, { value: currentTarget.valueAsNumber })}
      />
      <b>{timeText(tick.value)}</b>
      <CommandButton desk={desk} name="fit" />
    </div>
  );
}

export function EditorScreen({ open }: { open: OpenDraft; driver: StageDriver }): VNode {
  const services = useServices();
  const { editor } = open;
  const field = useRef<HTMLDivElement>(null);
  const pointers = useMemo(() => new FieldPointers(editor), [editor]);
  const desk = useMemo(
    (): Desk => ({
      editor,
      service: services.editor.loadedValue.service,
      pointer: () => pointers.hover,
      field: () => field.current?.getBoundingClientRect(),
      fit(): void {
        const [box, canvas] = [desk.field(), services.view.canvas.getBoundingClientRect()];
        if (box?.width) editor.camera.value = fitting(editor.settled.peek(), canvas, box);
      },
    }),
    [editor],
  );
  useEditorInput(desk, open, pointers, field);
  const size = useComputed(() => `${editor.settled.value.width} ${editor.settled.value.height}`).value;
  useLayoutEffect(() => {
    // The view stays as it was through a try, and through a phone's keyboard coming and going.
    const refit = (): void => {
      const { clientWidth: width, clientHeight: height } = services.view.canvas;
      const key = `${size} ${width} ${height}`;
      if (editor.fittedTo !== key && desk.field()?.width) desk.fit();
      if (desk.field()?.width) editor.fittedTo = key;
    };
    const watcher = new ResizeObserver(refit);
    if (field.current) watcher.observe(field.current);
    return () => watcher.disconnect();
  }, [desk, size]);
  const picked = (byKeys: boolean): void => {
    field.current?.focus();
    if (byKeys) editor.cursor.value ??= { x: 0, y: 0 };
  };
  return (
    <section class="screen editor" aria-label={t('Level editor')}>
      <FieldOverlay editor={editor} />
      <Toolbar desk={desk} open={open} />
      <Palette editor={editor} picked={picked} />
      <Status open={open} />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: an application takes the keys for itself. */}
      <div class="editor-field" ref={field} role="application" aria-label={t('The level')} tabIndex={0} data-first />
      <TimeSlider desk={desk} />
      <Inspector desk={desk} open={open} />
    </section>
  );
}

/** The key that plays a level, and goes back from it. It is Pause's, but never Escape, which leaves the editor. */
function PlayKey(): VNode {
  const { controls, saves } = useServices();
  const { keys1, keys2, pad } = saves.profile.settings;
  const key = keys1.pause === 'Escape' ? keys2.pause : keys1.pause;
  return <kbd>{controls.device === 'pad' ? padLabel(pad.pause) : controls.keyboard.labels.of(key)}</kbd>;
}

/** Over a try: the way back. */
export function TryOverlay(): VNode | undefined {
  const { editor, runner, controls } = useServices();
  if (!editor.loadedValue.service.isTrying || !runner.isPlaying) return undefined;
  const isTouch = controls.device === 'touch';
  return (
    <section class="editor-return" aria-label={t('Level editor')}>
      <button
        type="button"
        class={`button ${isTouch ? 'small' : 'chip'}`}
        aria-label={t('Edit')}
        tabIndex={-1}
        {...onTap(() => runner.pause(true))}
      >
        {isTouch ? (
          <Strokes path="M4 20 5 15 16 4 20 8 9 19Z M14 6 18 10" />
        ) : (
          <>
            {t('Edit')} <PlayKey />
          </>
        )}
      </button>
    </section>
  );
}
