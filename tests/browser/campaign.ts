// Short cuts through an expedition, which would take minutes to fly.

/** A new one, just before its first dock opens. The next `advance(240)` opens it. */
export function nearDock(page, coins = 1000) {
  return page.evaluate((purse) => {
    asteroids.start({ mode: 'expedition', seed: 1 });
    const run = asteroids.snapshot();
    Object.assign(run.expedition, { phase: 'leaving', coins: purse });
    asteroids.restore(run);
  }, coins);
}

/** Puts a rock on a ship that has no health to spare, and waits for what comes of that. */
export function wreck(page) {
  return page.evaluate(() => {
    const run = asteroids.snapshot();
    const [ship] = run.ships;
    Object.assign(ship, { health: 1, protection: 0 });
    Object.assign(
      run.rocks.find(({ kind }) => kind === 'stone'),
      { x: ship.x + 1, y: ship.y },
    );
    asteroids.restore(run);
    asteroids.advance(130);
  });
}
