import type { VNode } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { TICK_SECONDS } from '../../game/time';
import { namesOf } from '../../schema/tables';
import type { Message } from '../../text';
import { msg, t } from '../../text';
import { duration } from '../../ui/format';
import { useServices } from '../../ui/hooks';
import { Button, Chip } from '../../ui/parts/button';
import { Choice } from '../../ui/parts/choice';
import { Panel } from '../../ui/parts/panel';
import { Row } from '../../ui/parts/row';
import { download } from '../saves/download';
import type { Shape } from './maker';
import { type ClipMaker, SHAPES } from './maker';
import type { ClipRange } from './stretch';
import { bestRange, fitted, lastTickOf } from './stretch';
import './clips.css';

const SHAPE_NAMES: Record<Shape, Message> = { wide: msg('Wide'), upright: msg('Upright') };
/** The sliders move by a quarter of a second. */
const STEP = 15;

function Preview({ maker, file }: { maker: ClipMaker; file: File | undefined }): VNode {
  const url = useMemo(() => file && URL.createObjectURL(file), [file]);
  useEffect(() => () => url && URL.revokeObjectURL(url), [url]);
  if (!url) return <div key="frame" class="clip-preview" ref={(box) => void box?.replaceChildren(maker.canvas)} />;
  return (
    <div key="video" class="clip-preview">
      <video src={url} aria-label={t('The clip')} autoplay loop muted playsInline controls />
    </div>
  );
}

/** `first` is the stretch to make at once; by default, the run's best moment. */
export function ClipScreen({ driver: maker, first }: { driver: ClipMaker; first?: ClipRange }): VNode {
  const { windowAspect } = useServices();
  const { replay, index } = maker;
  const best = bestRange(replay, index);
  const [range, setRange] = useState(first ? fitted(replay, first) : best);
  const [shape, setShape] = useState<Shape>(windowAspect() < 1 ? 'upright' : 'wide');
  const state = maker.state.value;
  const file = state.step === 'made' ? state.file : undefined;
  useEffect(() => {
    maker.make(range, shape);
    return () => maker.cancel();
  }, []);
  const choose = (chosen: ClipRange): void => {
    maker.cancel();
    setRange(chosen);
  };
  const slider = (end: keyof ClipRange, label: string): VNode => (
    <Row name={label}>
      <span class="slider">
        <input
          type="range"
          aria-label={label}
          aria-valuetext={duration(range[end])}
          min={replay.from}
          max={lastTickOf(replay)}
          step={STEP}
          value={range[end]}
          style={{ '--filled': `${(100 * (range[end] - replay.from)) / (lastTickOf(replay) - replay.from)}%` }}
          onInput={({ currentTarget }) => choose(fitted(replay, { ...range, [end]: currentTarget.valueAsNumber }, end))}
        />
        <b>{duration(range[end])}</b>
      </span>
    </Row>
  );
  const save = (): void => file && download(file.name, file);
  // An AbortError only means that the player closed the share sheet.
  const share = (): void =>
    void (file && navigator.share({ files: [file] }).catch(({ name }: Error) => name === 'AbortError' || save()));
  const canShare = file && navigator.canShare?.({ files: [file] });
  const footer = (
    <>
      {canShare && <Button key="share" text={t('Share')} kind="primary" first onPress={share} />}
      {file && <Button key="save" text={t('Save file')} kind={canShare ? undefined : 'primary'} first onPress={save} />}
      {state.step === 'making' && <Button key="cancel" text={t('Cancel')} first onPress={() => maker.cancel()} />}
      {!file && state.step !== 'making' && (
        <Button key="make" text={t('Make the clip')} kind="primary" first onPress={() => maker.make(range, shape)} />
      )}
    </>
  );
  return (
    <Panel title={t('Clip')} size="wide" footer={footer}>
      <div class="clip">
        <Preview maker={maker} file={file} />
        <div>
          <p class={state.step === 'failed' ? 'problem' : 'note'} role="status">
            {state.step === 'making' && <progress aria-label={t('Making the clip')} max={1} value={state.done} />}
            {state.step === 'failed' && state.reason}
            {file &&
              t('Ready: {seconds, number, ::.#} seconds, {megabytes, number, ::.#} MB, with sound', {
                seconds: (range.to - range.from) * TICK_SECONDS,
                megabytes: file.size / 1e6,
              })}
          </p>
          <Choice
            label={t('Shape')}
            options={namesOf(SHAPES)}
            value={shape}
            name={(id) => SHAPE_NAMES[id]()}
            onChange={(id) => {
              setShape(id);
              maker.make(range, id);
            }}
          />
          {slider('from', t('From'))}
          {slider('to', t('To'))}
          <Chip
            text={t('Best moment')}
            pressed={range.from === best.from && range.to === best.to}
            onPress={() => choose(best)}
          />
        </div>
      </div>
    </Panel>
  );
}
