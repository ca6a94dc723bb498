import { MODE_IDS, MODES } from '../../game/modes';
import { tabulate } from '../../schema/tables';
import type { App } from '../app';
import { newSession, randomSeed } from '../session';

const LINKABLE = MODE_IDS.filter((id) => MODES[id].linkOptions);
const PARAMETERS = ['mode', 'seed', ...LINKABLE.flatMap((id) => MODES[id].linkOptions ?? [])];

/** What is not a plain number is passed on as it is, for the run's own checks to name. */
function numeric(text: string | null): number | undefined {
  return text === null ? undefined : ((/^-?\d+$/.test(text) ? Number(text) : text) as number);
}

/** Opens the field that `?mode=storm&seed=N` shares. It waits for the player, and takes no autosave until they fly. */
export function followLink(app: App, query: URLSearchParams): void {
  if (!query.has('mode')) return;
  try {
    const mode = LINKABLE.find((id) => id === query.get('mode'));
    if (!mode) throw new Error(`That mode cannot be shared by a link: mode must be ${LINKABLE.join(' or ')}.`);
    const options = tabulate(MODES[mode].linkOptions ?? [], (name) => numeric(query.get(name)));
    const simulation = app.newRun({ ...options, mode, seed: numeric(query.get('seed')) ?? randomSeed() });
    app.begin(newSession(simulation, { loaded: true, clock: 'waiting' }));
  } catch (error) {
    app.open({ name: 'message', title: 'This link does not work', detail: (error as Error).message });
  }
  // Or a reload would start the field afresh, where it should offer to continue.
  const address = new URL(location.href);
  for (const name of PARAMETERS) address.searchParams.delete(name);
  history.replaceState(null, '', address);
}
