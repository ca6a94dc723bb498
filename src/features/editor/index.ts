import { timeText } from '../../modes/trick/text';
import type { Services } from '../../shell/services';
import { t } from '../../text';
import { causeOf } from '../replays/flows';
import { followTries } from './flows';
import { EditorService } from './service';
import './editor.css';
import './overlay.css';

export { create, edit, remix, reopen } from './flows';
export { EditorScreen, TryOverlay as Overlay } from './screen';

export async function start(services: Services): Promise<EditorService> {
  const { notices, runner } = services;
  const service = new EditorService({
    ...services,
    library: (await services.playerLevels.load()).service,
    forked: () =>
      notices.say('bad', t('Another tab has changed this level too. Both are kept: yours goes on as a copy.')),
    failed: (error) => notices.say('bad', t('The level is not being saved. {reason}', { reason: causeOf(error) })),
    cleared: (ticks) =>
      notices.say('good', t('Cleared in {time}. That is the run to beat.', { time: timeText(ticks) })),
  });
  runner.observe(service);
  followTries(services, service);
  return service;
}
