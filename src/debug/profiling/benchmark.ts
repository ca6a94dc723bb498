import { percentile } from '../../math/scalar';
import type { TierName } from '../../render/quality/tiers';
import { TIER_NAMES } from '../../render/quality/tiers';
import { rendererName } from '../../render/scene/stage';
import { RULES_HASH } from '../../schema/build';
import { moments } from '../moments';
import type { DebugParts } from '../parts';
import { rendererOf } from '../parts';
import type { Scene, Theatre } from '../theatre';
import type { PassTimes } from './gpu-timer';
import { totalOf } from './gpu-timer';
import type { Profiler } from './profiler';

/** Each moment is played for this many ticks, of which the first few frames are not counted. */
const TOUR = { ticks: 240, warmFrames: 5 };
const HEADINGS = ['tier', 'scene', 'pixels', 'fps', 'frame p50', 'frame p99', 'script p50', 'GPU', 'draw calls'];

const nextFrame = (): Promise<number> => new Promise(requestAnimationFrame);

function asMarkdown(rows: readonly string[][]): string {
  const widths = HEADINGS.map((_, column) => Math.max(...[HEADINGS, ...rows].map((row) => row[column].length)));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`;
  return [HEADINGS, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

function showResult(text: string): void {
  const dialog = Object.assign(document.createElement('dialog'), { className: 'debug-result' });
  const table = Object.assign(document.createElement('textarea'), {
    value: text,
    readOnly: true,
    ariaLabel: 'Benchmark results',
  });
  const button = (textContent: string, onclick: () => unknown): HTMLElement =>
    Object.assign(document.createElement('button'), { className: 'button', textContent, onclick });
  const copy = (): void => {
    table.select();
    void navigator.clipboard?.writeText(text);
  };
  dialog.append(
    table,
    button('Copy', copy),
    button('Close', () => dialog.remove()),
  );
  // The game's menus must not take these keys.
  dialog.addEventListener('keydown', (event) => event.stopPropagation());
  document.body.append(dialog);
  dialog.showModal();
}

/** Plays the same moments on each tier, and shows a table. Esc ends it early. */
export async function runBenchmark(parts: DebugParts, theatre: Theatre, profiler: Profiler): Promise<void> {
  const { view, quality } = parts;
  const rows: string[][] = [];
  const play = async (tier: TierName, scene: Scene): Promise<boolean> => {
    theatre.show({ ...scene, title: `Benchmark, ${tier} tier: ${scene.title}` });
    for (let left = TOUR.warmFrames; left > 0; left--) await nextFrame();
    const [from, gpuTimes] = [performance.now(), new Set<PassTimes>()];
    const earlier = profiler.gpu?.latest;
    while (theatre.speed > 0) {
      await nextFrame();
      if (profiler.gpu?.latest && profiler.gpu.latest !== earlier) gpuTimes.add(profiler.gpu.latest);
    }
    const frames = profiler.frames.filter(({ start }) => start >= from);
    const at = (field: 'milliseconds' | 'script' | 'drawCalls', share = 0.5): number =>
      percentile(
        frames.map((frame) => frame[field]),
        share,
      );
    if (!theatre.scene || frames.length === 0) return false;
    const times = [at('milliseconds'), at('milliseconds', 0.99), at('script')].map((time) => time.toFixed(1));
    const gpu = gpuTimes.size > 0 ? percentile([...gpuTimes].map(totalOf), 0.5).toFixed(1) : 'n/a';
    const fps = ((1000 * frames.length) / frames.reduce((sum, { milliseconds }) => sum + milliseconds, 0)).toFixed(0);
    rows.push([
      tier,
      scene.title,
      `${view.canvas.width}×${view.canvas.height}`,
      fps,
      ...times,
      gpu,
      String(at('drawCalls')),
    ]);
    return true;
  };
  const scenes = await moments(parts, TOUR.ticks);
  const playAll = async (tier: TierName): Promise<boolean> => {
    for (const scene of scenes) if (!(await play(tier, scene))) return false;
    return true;
  };
  profiler.start();
  profiler.wantsGpu = true;
  for (const tier of TIER_NAMES) if (!(await quality.borrow(tier, () => playAll(tier)))) break;
  profiler.wantsGpu = false;
  theatre.close();
  const gpu = rendererName(rendererOf(parts).stage.context);
  showResult(
    `Asteroids 3D, build ${RULES_HASH}. Times are in ms.\nGPU: ${gpu}\nBrowser: ${navigator.userAgent}\n\n${asMarkdown(rows)}\n`,
  );
}
