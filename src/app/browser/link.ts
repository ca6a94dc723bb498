import { MODE_IDS, MODES } from '../../game/modes';
import { tabulate } from '../../schema/tables';
import type { App } from '../app';
import type { ReplayDesk } from '../replays/desk';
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

/** Opens the challenge in the address now, and any that is pasted there later. */
export function followChallenges(app: App, replays: () => Promise<ReplayDesk>): void {
  const follow = (): void => {
    const { hash, pathname, search } = location;
    if (!/^#replay/i.test(hash)) return;
    history.replaceState(history.state, '', pathname + search);
    app.pause(true);
    replays()
      .then((desk) => desk.openLink(hash))
      .catch((error: Error) => app.open({ name: 'message', title: 'This link does not work', detail: error.message }));
  };
  window.addEventListener('hashchange', follow);
  follow();
}
