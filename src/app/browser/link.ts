import type { App } from '../app';
import { newSession, randomSeed } from '../session';

const PARAMETERS = ['mode', 'seed', 'rocks'];

/** What is not a plain number is passed on as it is, for the run's own checks to name. */
function numeric(text: string | null): number | undefined {
  return text === null ? undefined : ((/^-?\d+$/.test(text) ? Number(text) : text) as number);
}

/** Opens the Storm that `?mode=storm&seed=N` shares. It waits for the player, and takes no autosave until they fly. */
export function followLink(app: App, query: URLSearchParams): void {
  if (!query.has('mode')) return;
  try {
    if (query.get('mode') !== 'storm') throw new Error('Only a Storm can be shared by a link: mode must be storm.');
    const run = app.newRun({
      mode: 'storm',
      seed: numeric(query.get('seed')) ?? randomSeed(),
      rocks: numeric(query.get('rocks')),
    });
    app.begin(newSession(run, { loaded: true, clock: 'waiting' }));
  } catch (error) {
    app.open({ name: 'message', title: 'This link does not work', detail: (error as Error).message });
  }
  // Or a reload would start the field afresh, where it should offer to continue.
  const address = new URL(location.href);
  for (const name of PARAMETERS) address.searchParams.delete(name);
  history.replaceState(null, '', address);
}
