/**
 * Runs in the page, on the frame that is on show. For each ship, enemy and hostile shot it gives the ratio of its luminance
 * to that of the ring round it, by the better of its fill and its outline, in normal sight and under each kind of colour
 * blindness. `covered` is the share of the most covered ship that is under an effect or text.
 */
export function measureClarity() {
  // The weights of linear red, green and blue in luminance. The last three are through the matrices of Machado, Oliveira and
  // Fernandes (2009), at full severity.
  const SIGHTS = {
    normal: [0.2126, 0.7152, 0.0722],
    protanopia: [0.114, 0.783, 0.103],
    deuteranopia: [0.278, 0.667, 0.055],
    tritanopia: [0.211, 0.699, 0.09],
  };
  const TEXT = '.banner, .notice, .lesson, .callout, .chain, .readout, .counter, .meter, .lives';
  /** An effect counts as over a pixel if it changes a colour by this much of 255. */
  const CHANGED = 51;
  const { width, height, picture, plain, things } = asteroids.masks();
  const linear = Array.from({ length: 256 }, (_, at) => (at < 11 ? at / 3294.6 : ((at / 255 + 0.055) / 1.055) ** 2.4));
  const meanOf = (pixels) =>
    [0, 1, 2].map((part) => pixels.reduce((sum, at) => sum + linear[picture[4 * at + part]], 0) / pixels.length);
  const neighbours = (at) =>
    [at % width > 0 && at - 1, at % width < width - 1 && at + 1, at - width, at + width].filter(
      (other) => other !== false && other >= 0 && other < width * height,
    );
  const ringWidth = Math.max(3, Math.round(Math.min(width, height) / 120));

  // The next enemy of a swarm is not background.
  const taken = new Set(things.flatMap(({ pixels }) => pixels));

  const measured = things.map(({ kind, name, pixels }) => {
    const seen = new Set(pixels);
    const outline = pixels.filter((at) => neighbours(at).some((other) => !seen.has(other)));
    const edge = new Set(outline);
    // Its outermost pixel is smoothed into what is round it, so the next one in counts as its outline too.
    const inner = pixels.filter((at) => !edge.has(at) && neighbours(at).some((other) => edge.has(other)));
    const ring = [];
    for (let step = 0, front = outline; step <= ringWidth; step++) {
      front = front.flatMap(neighbours).filter((at) => !seen.has(at) && seen.add(at));
      // The first pixel out is partly the thing's own smoothed edge.
      if (step > 0) ring.push(...front.filter((at) => !taken.has(at)));
    }
    const [fill, ...outlines] = [pixels, outline, inner].filter(({ length }) => length > 0).map(meanOf);
    // One that is wholly among others has nothing round it to stand out from, and counts as lost.
    const round = ring.length > 0 ? meanOf(ring) : fill;
    const luminance = (color, weights) => color.reduce((sum, part, at) => sum + part * weights[at], 0);
    const ratioFor = (weights) => {
      const [behind, ...own] = [round, fill, ...outlines].map((color) => luminance(color, weights) + 0.05);
      return Math.max(...own.flatMap((each) => [each / behind, behind / each]));
    };
    const ratios = Object.fromEntries(Object.entries(SIGHTS).map(([sight, weights]) => [sight, ratioFor(weights)]));
    return { kind, name, ratios, fill: luminance(fill, SIGHTS.normal), round: luminance(round, SIGHTS.normal) };
  });

  const scale = innerWidth / width;
  const boxes = [...document.querySelectorAll(TEXT)].map((element) => element.getBoundingClientRect());
  const isCovered = (at) => {
    const [x, y] = [(at % width) * scale, (height - 1 - Math.floor(at / width)) * scale];
    const isUnderText = boxes.some(({ left, right, top, bottom }) => x > left && x < right && y > top && y < bottom);
    return isUnderText || [0, 1, 2].some((part) => Math.abs(picture[4 * at + part] - plain[4 * at + part]) > CHANGED);
  };
  const ships = things.filter(({ kind }) => kind === 'ship');
  return {
    things: measured,
    covered: Math.max(0, ...ships.map(({ pixels }) => pixels.filter(isCovered).length / pixels.length)),
  };
}
