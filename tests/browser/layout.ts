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
