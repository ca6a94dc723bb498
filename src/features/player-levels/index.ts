import { LevelLibrary } from '../../saves/levels/library';
import type { Services } from '../../shell/services';
import './player-levels.css';

export { LevelCard } from './card';
export { openLevelLink, showLevel } from './flows';
export { GalleryScreen, ReportLevel } from './gallery';
export { LevelPicker, YourLevels } from './lists';
export { ShareLevel } from './share';

/** A level is drawn, played and raced by the parts that ours are. */
export async function start({ saves, tricks }: Services): Promise<LevelLibrary> {
  await tricks.load();
  const library = new LevelLibrary(saves);
  // The lists say for themselves when the storage fails.
  library.dropOrphans().catch(() => {});
  return library;
}
