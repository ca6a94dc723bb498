import type { MaskedKind, Masks } from '../render/masks';
import { drawMasks } from '../render/masks';
import { namesOf, tabulate } from '../schema/tables';
import type { DebugParts } from './parts';
import { rendererOf } from './parts';

/**
 * The weights of linear red, green and blue in luminance. The last three are through the matrices of Machado, Oliveira and
 * Fernandes (2009), at full severity.
 */
const SIGHTS = {
  normal: [0.2126, 0.7152, 0.0722],
  protanopia: [0.114, 0.783, 0.103],
  deuteranopia: [0.278, 0.667, 0.055],
  tritanopia: [0.211, 0.699, 0.09],
};
const TEXT = '.banner, .notice, .lesson, .callout, .chain, .readout, .counter, .meter, .lives';
/** An effect counts as over a pixel if it changes a colour by this much of 255. */
const CHANGED = 51;
const LINEAR = Array.from({ length: 256 }, (_, at) => (at < 11 ? at / 3294.6 : ((at / 255 + 0.055) / 1.055) ** 2.4));

export interface Clarity {
  /**
   * For each ship, enemy and hostile shot: the ratio of its luminance to that of the ring round it, by the better of its fill
   * and its outline, in normal sight and under each kind of colour blindness.
   */
  things: {
    kind: MaskedKind;
    name: string;
    ratios: Record<keyof typeof SIGHTS, number>;
    fill: number;
    round: number;
  }[];
  /** The share of the most covered ship that is under an effect or text. */
  covered: number;
}

const luminance = (color: number[], weights: number[]): number =>
  color.reduce((sum, part, at) => sum + part * weights[at], 0);

function contrasts({ width, height, picture, things }: Masks): Clarity['things'] {
  const meanOf = (pixels: number[]): number[] =>
    [0, 1, 2].map((part) => pixels.reduce((sum, at) => sum + LINEAR[picture[4 * at + part]], 0) / pixels.length);
  const neighbours = (at: number): number[] =>
    [at % width > 0 ? at - 1 : -1, at % width < width - 1 ? at + 1 : -1, at - width, at + width].filter(
      (other) => other >= 0 && other < width * height,
    );
  const ringWidth = Math.max(3, Math.round(Math.min(width, height) / 120));
  // The next enemy of a swarm is not background.
  const taken = new Set(things.flatMap(({ pixels }) => pixels));
  return things.map(({ kind, name, pixels }) => {
    const seen = new Set(pixels);
    const outline = pixels.filter((at) => neighbours(at).some((other) => !seen.has(other)));
    const edge = new Set(outline);
    // Its outermost pixel is smoothed into what is round it, so the next one in counts as its outline too.
    const inner = pixels.filter((at) => !edge.has(at) && neighbours(at).some((other) => edge.has(other)));
    const ring: number[] = [];
    for (let step = 0, front = outline; step <= ringWidth; step++) {
      front = front.flatMap(neighbours).filter((at) => !seen.has(at) && seen.add(at));
      // The first pixel out is partly the thing's own smoothed edge.
      if (step > 0) ring.push(...front.filter((at) => !taken.has(at)));
    }
    const [fill, ...outlines] = [pixels, outline, inner].filter(({ length }) => length > 0).map(meanOf);
    // One that is wholly among others has nothing round it to stand out from, and counts as lost.
    const round = ring.length > 0 ? meanOf(ring) : fill;
    const ratios = tabulate(namesOf(SIGHTS), (sight) => {
      const [behind, ...own] = [round, fill, ...outlines].map((color) => luminance(color, SIGHTS[sight]) + 0.05);
      return Math.max(...own.flatMap((each) => [each / behind, behind / each]));
    });
    return { kind, name, ratios, fill: luminance(fill, SIGHTS.normal), round: luminance(round, SIGHTS.normal) };
  });
}

function coveredShare({ width, height, picture, plain, things }: Masks, scale: number): number {
  const shown = [...document.querySelectorAll(TEXT)].filter(
    (element) => getComputedStyle(element).visibility !== 'hidden',
  );
  const boxes = shown.map((element) => element.getBoundingClientRect());
  const isCovered = (at: number): boolean => {
    const [x, y] = [(at % width) * scale, (height - 1 - Math.floor(at / width)) * scale];
    const isUnderText = boxes.some(({ left, right, top, bottom }) => x > left && x < right && y > top && y < bottom);
    return isUnderText || [0, 1, 2].some((part) => Math.abs(picture[4 * at + part] - plain[4 * at + part]) > CHANGED);
  };
  const ships = things.filter(({ kind }) => kind === 'ship');
  return Math.max(0, ...ships.map(({ pixels }) => pixels.filter(isCovered).length / pixels.length));
}

export function masksInView(parts: DebugParts): Masks {
  parts.loop.draw(0);
  return drawMasks(rendererOf(parts), parts.loop.driver.viewpoint);
}

/** Of the frame in view. */
export function measureClarity(parts: DebugParts): Clarity {
  const masks = masksInView(parts);
  return { things: contrasts(masks), covered: coveredShare(masks, parts.view.canvas.clientWidth / masks.width) };
}
