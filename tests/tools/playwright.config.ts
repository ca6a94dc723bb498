// Not tests: these drive the built game to make the files that the repository keeps.
import config from '../browser/playwright.config';

export default {
  ...config,
  workers: 1,
  use: { ...config.use, scene: 'drawn', deviceScaleFactor: 1, reducedMotion: 'no-preference' },
};
