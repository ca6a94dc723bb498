/** What sticks out of the window, is cut off, or lies on top of something else. Runs in the page. */
export function layoutFaults() {
  const shown = [
    ...document.querySelectorAll(
      '#ui :is(button, input, h1, h2, h3, dt, dd, p, td, th, .readout, .ship-status, .counters, .radar, .stop, .lesson, .banner)',
    ),
  ].filter(
    (element) =>
      element.checkVisibility({ visibilityProperty: true }) &&
      !element.closest('.unseen, .notices, .start-tag') &&
      // What is only for screen readers is one pixel.
      element.getBoundingClientRect().height > 1,
  );
  const name = (element) => element.getAttribute('aria-label') ?? element.textContent.slice(0, 30);
  const boxes = new Map(shown.map((element) => [element, element.getBoundingClientRect()]));
  const scroller = (element) => element.closest('.body, .title .menu, .strip');
  // A player's own words are in a `bdi`, which may end in an ellipsis. An objective's slanted bar sticks out of it.
  const isCut = (element) =>
    [element, ...element.querySelectorAll('strong, small, .label')].some(
      (part) =>
        !part.matches('bdi, td:has(bdi), input, .link, .room-link, .radar, .stop, .objective') &&
        part.clientWidth > 0 &&
        part.scrollWidth > part.clientWidth + 1,
    );
  return shown.flatMap((element, at) => {
    const box = boxes.get(element);
    const frame = scroller(element)?.getBoundingClientRect() ?? { left: 0, right: innerWidth };
    const outside =
      (!element.closest('.strip, .board .tabs') && (box.left < frame.left - 1 || box.right > frame.right + 1)) ||
      (!scroller(element) && (box.top < 0 || box.bottom > innerHeight + 1));
    const covered = shown.slice(0, at).filter((other) => {
      const { left, right, top, bottom } = boxes.get(other);
      const apart =
        other.contains(element) ||
        scroller(other) !== scroller(element) ||
        (other.closest('.touch-buttons') && element.closest('.touch-buttons'));
      return (
        !apart &&
        Math.min(right, box.right) - Math.max(left, box.left) > 2 &&
        Math.min(bottom, box.bottom) - Math.max(top, box.top) > 2
      );
    });
    return [
      ...(outside ? [`${name(element)} sticks out`] : []),
      ...(isCut(element) ? [`${name(element)} is cut off`] : []),
      ...(matchMedia('(pointer: coarse)').matches && element.matches('button') && box.height < 43.5
        ? [`${name(element)} is too small for a thumb`]
        : []),
      ...covered.map((other) => `${name(element)} covers ${name(other)}`),
    ];
  });
}

/** The page must have been given axe-core. */
export async function faultsOn(page, screen) {
  const { violations } = await page.evaluate(() => axe.run({ resultTypes: ['violations'] }));
  return [
    ...violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 120)}`),
    ...(await page.evaluate(layoutFaults)),
  ].map((fault) => `${screen}: ${fault}`);
}

/** Words of a language with spaces that a line's end has split, a player's own words and links aside. Runs in the page. */
export function brokenWords() {
  const broken = [];
  const texts = document.createTreeWalker(document.getElementById('ui'), NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    if (text.parentElement.closest('bdi, .link, .room-link, .unseen')) continue;
    for (const { 0: word, index } of text.data.matchAll(/[\p{sc=Latin}\p{sc=Cyrillic}]{3,}/gu)) {
      const range = new Range();
      range.setStart(text, index);
      range.setEnd(text, index + word.length);
      if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) broken.push(`“${word}” is split`);
    }
  }
  return broken;
}
