import { hasPoints, isTimed } from '../../game/modes';
import { TICK_SECONDS } from '../../game/time';
import type { Viewpoint } from '../../game/viewpoint';
import { briefingOf } from '../../modes';
import { FONT_FAMILY } from '../../render/assets';
import type { Replay } from '../../saves/model/schemas';
import { t } from '../../text';
import { count, stopwatch } from '../../text/format';
import { shownChain } from '../../ui/hud/chain-counter';
import { fieldOf } from '../replays/words';

/** Writes who and what into a frame, since the HUD is not part of the picture. */
export function drawCaption(context: CanvasRenderingContext2D, replay: Replay, viewpoint: Viewpoint): void {
  const { width, height } = context.canvas;
  const { run } = viewpoint;
  const [margin, chain] = [28, shownChain(viewpoint)];
  const write = (text: string, size: number, color: string, align: CanvasTextAlign, y: number): void => {
    Object.assign(context, { font: `700 ${size}px ${FONT_FAMILY}, sans-serif`, textAlign: align, fillStyle: color });
    Object.assign(context, { strokeStyle: '#05070fcc', lineWidth: size / 6, lineJoin: 'round' });
    const [x, room] = [align === 'left' ? margin : width - margin, width * (align === 'left' ? 0.62 : 0.3)];
    context.strokeText(text, x, y, room);
    context.fillText(text, x, y, room);
  };
  const time = stopwatch(Math.min(run.tick, replay.ticks) * TICK_SECONDS);
  const figure = hasPoints(replay.mode)
    ? count(run.score)
    : isTimed(replay.mode)
      ? time
      : (briefingOf(run)?.objective ?? '');
  write(figure, 44, '#fff', 'left', margin + 36);
  if (chain > 1) write(t('Chain {count, number}', { count: chain }), 36, '#ffd98a', 'right', margin + 32);
  write(`${replay.name} · ${fieldOf(replay)}`, 22, '#dfe8f7', 'left', height - margin);
  write('ASTEROIDS 3D', 22, '#6fdcff', 'right', height - margin);
}
