import type { ReplayIndex } from '../../game/replay/indexer';
import type { Replay } from '../../saves/model/schemas';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import type { ClipRange } from './stretch';

/** Fetches the encoder, and makes a clip of a stretch of a verified replay, or else of its best moment. */
export async function makeClip(
  services: Services,
  replay: Replay,
  index: ReplayIndex,
  first?: ClipRange,
): Promise<void> {
  const { nav, clips, notices, speaker, view } = services;
  const from = nav.top;
  try {
    const { ClipMaker } = await clips.load();
    // The player may have pressed twice, or gone elsewhere, while it came.
    if (nav.top === from) nav.open({ name: 'clip', driver: new ClipMaker(replay, index, view, speaker), first });
  } catch (error) {
    notices.say('bad', t('The clip could not be made. {reason}', { reason: (error as Error).message }));
  }
}
