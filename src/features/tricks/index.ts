import './menus.css';
import './hud.css';
import './coach.css';
import type { Services } from '../../shell/services';
import { showAuthorsRun } from './flows';
import { TrickService } from './service';

export { enter } from './flows';
export { TrickHud } from './hud';
export { Levels } from './levels';
export { TrickPause } from './pause';
export { TrickResults } from './results';
export { documentOf } from './shipped';

export async function start(services: Services): Promise<TrickService> {
  const { runner, sessions, saves } = services;
  const { service: replays } = await services.replays.load();
  const service = new TrickService({
    runner,
    sessions,
    saves,
    replays,
    showAuthorsRun: () => showAuthorsRun(services),
  });
  runner.observe(service);
  return service;
}
